import { wrongType, type Fault } from '../../../core/fault';
import type { Task } from '../../../core/machine/task';
import { Sym, type Value } from '../../../core/values/data';
import { listFrom } from '../../../core/values/lists';
import { Procedure } from '../../../core/values/procedure';
import { Instance, LispClass } from '../objects/class';
import { findClass, standardClass } from '../objects/classes';
import { fillSlots, withDefaults } from '../objects/initialization';
import { isSubclass, layoutOf } from '../objects/layout';
import { isString } from '../strings';
import { isSymbol, keyword, sym } from '../symbols';
import { conditionFault, type Portrait, type Report } from './portrait';

export class Condition extends Instance {
  /** The fault that it was made of, with which the run ends if nothing handles it. */
  fault: Fault | undefined = undefined;
  /** It takes the place of the report of its class. */
  report: Report | undefined = undefined;

  isA(standardName: string): boolean {
    return isSubclass(this.layout.owner, standardClass(standardName));
  }
}

export function asCondition(value: Value, type = 'condition'): Condition {
  if (value instanceof Condition && value.isA(type)) return value;
  throw wrongType(type === 'condition' ? type : `${type} condition`, value, sym(type));
}

export function* makeCondition(designator: Value, initargs: readonly Value[]): Task<Condition> {
  const type = designator instanceof Sym ? findClass(designator) : designator;
  if (!(type instanceof LispClass) || type.kind !== 'condition') {
    throw conditionFault('{} is not the name of a type of condition', [designator], {
      type: 'simple-type-error',
      slots: { datum: designator, 'expected-type': sym('condition') },
      report: { text: '{} does not designate a condition class.', values: [designator] },
    });
  }
  const condition = new Condition(layoutOf(type));
  yield* fillSlots(condition, 'all', yield* withDefaults(condition.layout, initargs));
  return condition;
}

export function* conditionFrom({ type, slots = {}, report }: Portrait): Task<Condition> {
  const initargs = Object.entries(slots).flatMap(([name, value]) =>
    value === undefined ? [] : [keyword(name), value],
  );
  const condition = yield* makeCondition(standardClass(type), initargs);
  condition.report = report;
  return condition;
}

/** The condition that the arguments of `error` and its like stand for. */
export function* designatedCondition(
  datum: Value,
  args: readonly Value[],
  simpleType: string,
): Task<Condition> {
  if (datum instanceof Condition) return datum;
  if (isSymbol(datum) || datum instanceof LispClass) return yield* makeCondition(datum, args);
  if (!isString(datum) && !(datum instanceof Procedure)) {
    const types = ['or', 'string', 'function', 'symbol', 'condition'].map(sym);
    throw wrongType('format string or condition', datum, listFrom(types));
  }
  const slots = { 'format-control': datum, 'format-arguments': listFrom(args) };
  return yield* conditionFrom({ type: simpleType, slots });
}
