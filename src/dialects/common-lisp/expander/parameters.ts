import * as ir from '../../../core/build';
import { Fault, refused } from '../../../core/fault';
import type { Node, Variable } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { PURE, means } from '../../../core/library/library';
import { deep, type Task } from '../../../core/machine/task';
import { listSpans } from '../../../core/source';
import { Cons, MISSING, Sym, Vector, type Value } from '../../../core/values/data';
import { listLength, measure, toArray } from '../../../core/values/lists';
import type { Procedure } from '../../../core/values/procedure';
import { misfitFault } from '../conditions/misfits';
import { library } from '../registry';
import { T, keyword } from '../symbols';
import type { Binder } from './binder';
import { expand } from './expand';
import type { Form } from './form';
import { parseLambdaList, type LambdaList, type Parameter } from './lambda-list';

function findKey(plist: Value, key: Value): Value {
  for (let rest = plist; rest instanceof Cons && rest.cdr instanceof Cons; rest = rest.cdr.cdr) {
    if (rest.car === key) return rest.cdr.car;
  }
  return MISSING;
}

const keyArgument = builtin('%key-argument', 'plist key', findKey, PURE);

const ALLOW_OTHER_KEYS = keyword('allow-other-keys');

const checkKeys = builtin(
  '%check-keys',
  'plist known',
  (plist, known) => {
    if (listLength(plist) % 2 === 1)
      throw refused(
        'the keyword {} needs a value after it',
        toArray(plist).slice(-1),
        'program-error',
      );
    if (!(known instanceof Vector)) return null;
    for (let rest = plist; rest instanceof Cons; rest = (rest.cdr as Cons).cdr) {
      if (known.items.includes(rest.car) || rest.car === ALLOW_OTHER_KEYS) continue;
      const allowed = findKey(plist, ALLOW_OTHER_KEYS);
      if (allowed !== MISSING && allowed !== null) break;
      throw refused("{} is not one of this function's keywords", [rest.car], 'program-error');
    }
    return null;
  },
  PURE,
);

/** A check that a list fits a pattern. If `call` is a macro's call, the fault is laid to that. */
function shapeChecker(operator: string, list: LambdaList, pattern: Value): Procedure {
  const { required, optional, rest, keys } = list;
  const min = required.length;
  const max = rest || keys ? Infinity : min + optional.length;
  const check = (value: Value, call: Value): Value => {
    const { length, end } = measure(value) ?? { length: Infinity, end: null };
    if (length >= min && length <= max && (end === null || rest)) return value;
    const isCall = call instanceof Cons;
    const fault =
      isCall && call.cdr === value && end === null
        ? new Fault({ id: 'argument-count', callee: { name: operator, min, max }, given: length })
        : misfitFault(value, pattern, min, max);
    fault.operator = operator;
    fault.span = isCall ? listSpans.get(call) : undefined;
    throw fault;
  };
  return builtin('%check-shape', 'value call', check, PURE);
}

const firstOrMissing = builtin(
  '%first',
  'list',
  (list) => (list instanceof Cons ? list.car : MISSING),
  means('car'),
);
const restOrSame = builtin(
  '%rest',
  'list',
  (list) => (list instanceof Cons ? list.cdr : list),
  means('cdr'),
);

const isMissing = (value: Node): Node =>
  ir.callBuiltin(library.procedure('eq'), value, ir.constant(MISSING));

/** Binds the parameters of one lambda list, after the required ones of a function. */
export class ParameterBinder {
  constructor(
    private readonly operator: string,
    private readonly binder: Binder,
    private readonly destructuring: boolean,
    private readonly macroCall?: Variable,
  ) {}

  /** Binds a parameter whose argument may be `MISSING`. */
  *optional({ target, initial, supplied }: Parameter, argument: () => Node): Task<void> {
    const fallback = initial ? yield* expand(initial, this.binder.environment) : ir.constant(null);
    yield* this.target(target, ir.branch(isMissing(argument()), fallback, argument()));
    if (supplied)
      this.binder.bind(
        supplied,
        ir.branch(isMissing(argument()), ir.constant(null), ir.constant(T)),
      );
  }

  /** Binds all that follows the optional parameters, given the remaining arguments. */
  *tail(list: LambdaList, remaining: () => Node): Task<void> {
    const { binder } = this;
    if (list.rest) yield* this.target(list.rest, remaining());
    if (list.keys) {
      const known = list.allowsOtherKeys ? T : new Vector(list.keys.map((key) => key.keyword));
      binder.hold(ir.callBuiltin(checkKeys, remaining(), ir.constant(known)));
    }
    for (const key of list.keys ?? []) {
      yield* this.optional(
        key,
        binder.hold(ir.callBuiltin(keyArgument, remaining(), ir.constant(key.keyword))),
      );
    }
    for (const { target, initial } of list.auxiliary) {
      binder.bind(target, initial ? yield* expand(initial, binder.environment) : ir.constant(null));
    }
  }

  /** Takes `value` apart by a pattern. `&whole` is left to the caller. */
  *destructure(list: LambdaList, pattern: Form, value: Node): Task<void> {
    const { binder } = this;
    const { required, optional } = list;
    const checker = shapeChecker(this.operator, list, pattern.value);
    const call = this.macroCall ? ir.local(this.macroCall) : ir.constant(null);
    let remaining = binder.hold(ir.callBuiltin(checker, value, call));
    const next = (): (() => Node) => {
      const item = binder.hold(ir.callBuiltin(firstOrMissing, remaining()));
      remaining = binder.hold(ir.callBuiltin(restOrSame, remaining()));
      return item;
    };
    for (const target of required) yield* this.target(target, next()());
    for (const parameter of optional) yield* this.optional(parameter, next());
    yield* this.tail(list, remaining);
  }

  /** Binds a name, or a pattern where those are allowed. */
  *target(form: Form, value: Node): Task<void> {
    if (!this.destructuring || form.value instanceof Sym) return this.binder.bind(form, value);
    if (form.value !== null && !(form.value instanceof Cons))
      throw form.misfit(this.operator, 'a name or a pattern');
    const list = parseLambdaList(this.operator, form, true);
    const whole = this.binder.hold(value);
    if (list.whole) yield* deep(this.target(list.whole, whole()));
    yield* deep(this.destructure(list, form, whole()));
  }
}
