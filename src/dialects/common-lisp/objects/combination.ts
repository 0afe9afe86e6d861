import { refused, type Fault } from '../../../core/fault';
import { builtin } from '../../../core/library/builtin';
import { NATIVE_WORDS } from '../../../core/machine/machine';
import { after, allValues, apply, call, type Answer } from '../../../core/machine/request';
import { perform, type Task } from '../../../core/machine/task';
import type { Value } from '../../../core/values/data';
import { listFrom } from '../../../core/values/lists';
import { Procedure, gather, invoke, type Code } from '../../../core/values/procedure';
import { conditionFault } from '../conditions/portrait';
import { functionNameValue } from '../globals';
import { T, keyword, sym } from '../symbols';
import { Constantly } from './code';
import type { GenericFunction } from './generic';
import { strangeKeys } from './initialization';
import type { Method } from './method';
import { standardGeneric } from './standard-generics';

/** A method combination that hands the values of all the primary methods to an operator. */
export interface Combination {
  /** The qualifier of its primary methods. */
  readonly name: Value;
  readonly operator: Value;
  /** With one method, the operator is not called. */
  readonly isIdentityWithOne: boolean;
  readonly isReversed?: boolean;
}

const anyArguments = (run: (args: Value[]) => Answer): Procedure =>
  builtin('%method', '&rest arguments', run);

const CALL_NEXT = { name: 'call-next-method', min: 0, max: Infinity };

/** The function of a method, in which `call-next-method` calls `next`. */
function link(generic: GenericFunction, method: Method, next?: Procedure): Procedure {
  if (!method.usesNext) return method.body;
  const hasNext = new Constantly(next ? T : null);
  const following =
    next ??
    anyArguments((args) => apply(standardGeneric('no-next-method'), [generic, method, ...args]));
  return anyArguments((args) => {
    const code: Code = (depth, count, ...given) =>
      invoke(following.code, depth - NATIVE_WORDS, count === 0 ? args : gather(count, given));
    const making = call(method.body, new Procedure(code, CALL_NEXT), hasNext);
    return after(making, (made) => apply(made, args));
  });
}

const chain = (generic: GenericFunction, methods: readonly Method[], last?: Procedure): Procedure =>
  methods.reduceRight((next, method) => link(generic, method, next), last) as Procedure;

function standardCore(primary: Procedure, befores: Procedure[], afters: Procedure[]): Procedure {
  function* run(args: Value[]): Task<Answer> {
    for (const method of befores) yield apply(method, args);
    if (afters.length === 0) return apply(primary, args);
    const results = yield allValues(apply(primary, args));
    for (const method of afters) yield apply(method, args);
    return results;
  }
  return befores.length + afters.length === 0
    ? primary
    : anyArguments((args) => perform(run(args)));
}

function operatorCore(
  { operator, isIdentityWithOne }: Combination,
  methods: Procedure[],
): Procedure {
  if (isIdentityWithOne && methods.length === 1) return methods[0] as Procedure;
  const [isAnd, isOr] = [operator === sym('and'), operator === sym('or')];
  const endsInLast = isAnd || isOr || operator === sym('progn');
  function* run(args: Value[]): Task<Answer> {
    const results: Value[] = [];
    for (const [index, method] of methods.entries()) {
      if (endsInLast && index === methods.length - 1) return apply(method, args);
      const result = yield apply(method, args);
      if (result === null ? isAnd : isOr) return result;
      results.push(result);
    }
    return apply(operator, results);
  }
  return anyArguments((args) => perform(run(args)));
}

/** The fault for a call that finds no method of some sort: "applicable" or "primary". */
export function noMethod(sort: string, generic: GenericFunction, args: readonly Value[]): Fault {
  const given = listFrom(args);
  const reason = `{} has no ${sort === 'primary' ? 'primary ' : ''}method for the arguments {}`;
  return conditionFault(reason, [functionNameValue(generic.symbol), given], {
    type: `no-${sort}-method-error`,
    report: {
      text: `There is no ${sort} method for the generic function\n  {}\nwhen called with arguments\n  {}.`,
      values: [generic, given],
      isBlock: true,
      references: [sort === 'primary' ? 'Section 7.6.6.2' : 'Section 7.6.6'],
    },
  });
}

function combine(generic: GenericFunction, methods: readonly Method[]): Procedure {
  const { combination } = generic.options;
  const placed = new Set<Method>();
  const group = (qualifier: Value | undefined): Method[] => {
    const found = methods.filter(
      ({ qualifiers }) => qualifiers.length < 2 && qualifiers[0] === qualifier,
    );
    found.forEach((method) => placed.add(method));
    return found;
  };
  const alone = (members: Method[]): Procedure[] => members.map((method) => link(generic, method));
  const [arounds, primaries] = [group(keyword('around')), group(combination?.name)];
  const befores = combination ? [] : group(keyword('before'));
  const afters = combination ? [] : group(keyword('after'));
  const stray = methods.find((method) => !placed.has(method));
  if (stray) {
    throw refused('a method of {} cannot have the qualifiers {}', [
      functionNameValue(generic.symbol),
      listFrom(stray.qualifiers),
    ]);
  }
  if (primaries.length === 0) {
    return anyArguments((args) => {
      throw noMethod('primary', generic, args);
    });
  }
  const core = combination
    ? operatorCore(combination, alone(combination.isReversed ? primaries.reverse() : primaries))
    : standardCore(chain(generic, primaries), alone(befores), alone(afters.reverse()));
  return chain(generic, arounds, core);
}

/** What a call runs, given the methods that apply to it, the most specific first. */
export function effectiveMethod(generic: GenericFunction, methods: readonly Method[]): Procedure {
  if (methods.length === 0) {
    return anyArguments((args) =>
      apply(standardGeneric('no-applicable-method'), [generic, ...args]),
    );
  }
  const combined = combine(generic, methods);
  const shapes = [generic.shape, ...methods.map(({ shape }) => shape)];
  if (shapes.every(({ keys }) => !keys) || shapes.some((shape) => shape.allowsOtherKeys))
    return combined;
  // A method accepts any keyword, since it may be meant for another. So the call checks them all.
  const known = new Set(shapes.flatMap(({ keys }) => keys ?? []));
  return anyArguments((args) => {
    const [stranger] = strangeKeys(
      args.slice(generic.shape.required + generic.shape.optional),
      known,
    );
    if (stranger === undefined) return apply(combined, args);
    throw refused("{} is not one of this function's keywords", [stranger], 'program-error');
  });
}
