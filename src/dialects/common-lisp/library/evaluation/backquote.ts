import { badSyntax } from '../../../../core/fault';
import { deep, type Task } from '../../../../core/machine/task';
import { Cons, Vector, type Value } from '../../../../core/values/data';
import { list, listFrom, toArray } from '../../../../core/values/lists';
import { fn, macro } from '../../registry';
import { sym } from '../../symbols';

const [QUASIQUOTE, UNQUOTE, SPLICE] = [sym('quasiquote'), sym('unquote'), sym('unquote-splicing')];

/** The operand of `(marker operand)`, or `undefined` if the value is anything else. */
function operandOf(value: Value, marker: Value): Value | undefined {
  if (!(value instanceof Cons && value.car === marker && value.cdr instanceof Cons))
    return undefined;
  return value.cdr.cdr === null ? value.cdr.car : undefined;
}

const isMarked = (value: Value): boolean =>
  [QUASIQUOTE, UNQUOTE, SPLICE].some((marker) => operandOf(value, marker) !== undefined);

const quote = (value: Value): Value => list(sym('quote'), value);

/** The code that builds a template, or `undefined` if it is a constant. Inner backquotes go first. */
function* build(template: Value): Task<Value | undefined> {
  if (template instanceof Vector) {
    const items = yield* deep(build(listFrom(template.items)));
    return items === undefined ? undefined : list(sym('%list-to-vector'), items);
  }
  if (!(template instanceof Cons)) return undefined;
  const inner = operandOf(template, QUASIQUOTE);
  if (inner !== undefined) return yield* deep(build(yield* deep(codeFor(inner))));
  if (operandOf(template, SPLICE) !== undefined) throw badSyntax(',@', 'to stand inside a list');
  return isMarked(template) ? operandOf(template, UNQUOTE) : yield* buildList(template);
}

function* codeFor(template: Value): Task {
  const code = yield* deep(build(template));
  return code === undefined ? quote(template) : code;
}

function* buildList(template: Cons): Task<Value | undefined> {
  const segments: Value[] = [];
  let run: Value[] = [];
  let isConstant = true;
  const endRun = (): void => {
    if (run.length > 0) segments.push(listFrom([sym('list'), ...run]));
    run = [];
  };
  let rest: Value = template;
  for (; rest instanceof Cons && !isMarked(rest); rest = rest.cdr) {
    const spliced = operandOf(rest.car, SPLICE);
    const code = spliced === undefined ? yield* deep(build(rest.car)) : spliced;
    isConstant &&= code === undefined;
    if (spliced === undefined) run.push(code === undefined ? quote(rest.car) : code);
    else {
      endRun();
      segments.push(spliced);
    }
  }
  const tail = yield* deep(build(rest));
  if (isConstant && tail === undefined) return undefined;
  if (segments.length === 0 && rest === null) return listFrom([sym('list'), ...run]);
  endRun();
  if (rest !== null) segments.push(tail === undefined ? quote(rest) : tail);
  return listFrom([sym('append'), ...segments]);
}

macro(
  'quasiquote',
  'template',
  'Builds a list from a template, evaluating what follows each comma.',
  (form) => codeFor(operandOf(form, QUASIQUOTE) ?? null),
);

fn(
  '%list-to-vector',
  'list',
  'A vector of the elements of a list.',
  (items) => new Vector(toArray(items)),
);
