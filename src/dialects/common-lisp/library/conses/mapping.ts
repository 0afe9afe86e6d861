import type { Fault } from '../../../../core/fault';
import { addCommonCase } from '../../../../core/library/common-case';
import { Frame } from '../../../../core/machine/frame';
import { NATIVE_WORDS, machine } from '../../../../core/machine/machine';
import { Request, apply } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import { meter } from '../../../../core/meter';
import { Cons, Values, type Value } from '../../../../core/values/data';
import { listFrom } from '../../../../core/values/lists';
import { Procedure, SPILL, type Result } from '../../../../core/values/procedure';
import { asFunction } from '../../globals';
import { fn, library } from '../../registry';
import {
  Abreast,
  ListCursor,
  PATIENCE,
  circularList,
  isCircular,
  notProper,
} from '../sequences/cursor';
import { Splicer } from './lists';

const firstValue = (value: Value): Value =>
  value instanceof Values ? (value.items[0] ?? null) : value;

/** `mapcar` over one list. It is so common that it calls directly, where others use a task. */
class Mapping extends Request {
  private rest: Value;
  private count = 0;
  private first: Cons | null = null;
  private last: Cons | null = null;

  constructor(
    private readonly callee: Procedure,
    private readonly list: Value,
  ) {
    super();
    this.rest = list;
  }

  run(depth: number): Result {
    for (let cell = this.rest; cell !== null; cell = this.rest) {
      if (!(cell instanceof Cons)) return this.fail(notProper(this.list));
      if (++this.count === PATIENCE && isCircular(cell)) return this.fail(circularList());
      const { car } = cell;
      const result =
        --meter.fuel < 0 || depth < 0
          ? machine().spill((fresh) => this.callee.code(fresh, 1, car))
          : this.callee.code(depth - NATIVE_WORDS, 1, car);
      const value = result === SPILL ? machine().takeValues() : result;
      if (value === SPILL) return machine().save(new MappingFrame(this));
      this.accept(value);
    }
    return this.first;
  }

  accept(value: Value): void {
    const cell = new Cons(firstValue(value), null);
    if (this.last) this.last.cdr = cell;
    else this.first = cell;
    this.last = cell;
    this.rest = (this.rest as Cons).cdr;
  }

  private fail(fault: Fault): Result {
    fault.operator = 'mapcar';
    fault.operands = [this.callee, this.list];
    return machine().fail(fault);
  }
}

class MappingFrame extends Frame {
  constructor(private readonly mapping: Mapping) {
    super();
  }

  resume(depth: number, result: Result): Result {
    this.mapping.accept(result === SPILL ? (machine().takeValues() as Values) : result);
    return this.mapping.run(depth);
  }
}

type Gathering = 'list' | 'join' | 'drop';

function* mapLists(
  callee: Procedure,
  lists: Value[],
  onTails: boolean,
  gathering: Gathering,
): Task {
  const cursors = lists.map((list) => new ListCursor(list));
  const abreast = new Abreast(lists, cursors);
  const results: Value[] = [];
  const splicer = new Splicer();
  for (let items = abreast.next(); items; items = abreast.next()) {
    const result = yield apply(callee, onTails ? cursors.map(({ cell }) => cell ?? null) : items);
    if (gathering === 'list') results.push(result);
    else if (gathering === 'join') splicer.add(result);
  }
  if (gathering === 'drop') return lists[0] ?? null;
  return gathering === 'list' ? listFrom(results) : splicer.result;
}

const MAPPERS: [name: string, onTails: boolean, gathering: Gathering, outcome: string][] = [
  ['mapcar', false, 'list', 'and lists the results'],
  ['mapc', false, 'drop', 'for its effects'],
  ['mapcan', false, 'join', 'and joins the resulting lists in place'],
  ['maplist', true, 'list', 'and lists the results'],
  ['mapl', true, 'drop', 'for its effects'],
  ['mapcon', true, 'join', 'and joins the resulting lists in place'],
];

for (const [name, onTails, gathering, outcome] of MAPPERS) {
  const description = `Calls a function on each ${onTails ? 'tail' : 'element'}, ${outcome}.`;
  fn(name, 'function list &rest more-lists', description, (designator, list, more) => {
    const callee = asFunction(designator);
    return perform(mapLists(callee, [list, ...more], onTails, gathering), name);
  });
}

addCommonCase(library.procedure('mapcar'), (count, callee, list) =>
  count === 2 && callee instanceof Procedure ? new Mapping(callee, list) : undefined,
);
