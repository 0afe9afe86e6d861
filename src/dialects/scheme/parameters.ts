import { wrongCount } from '../../core/compiler/runtime';
import { wrongType } from '../../core/fault';
import { withBindings } from '../../core/machine/extent';
import { Global } from '../../core/machine/global';
import { after, answer, call, type Answer, type Request } from '../../core/machine/request';
import { VOID, type Value } from '../../core/values/data';
import { Procedure, type Code } from '../../core/values/procedure';
import { perWorld } from '../../core/world';
import { sym } from './symbols';

/** A function that gives the value of a dynamic variable or, with an argument, sets it. */
export class Parameter extends Procedure {
  /** `guard` is a function that each new value passes through. */
  constructor(
    name: string,
    readonly cell: () => Global,
    readonly guard?: Value,
  ) {
    const info = { name, min: 0, max: 1 };
    const store = (value: Value): Value => {
      cell().set(value);
      return VOID;
    };
    const code: Code = (depth, count, value) => {
      if (count > 1) return wrongCount(info, count);
      if (count === 0) return cell().get();
      return answer(depth, guard === undefined ? store(value) : after(call(guard, value), store));
    };
    super(code, info);
  }

  get value(): Value {
    return this.cell().get();
  }

  /** Does `body` with another value, which the guard does not see. */
  holding(value: Value, body: Request): Request {
    return withBindings([[this.cell(), value]], body);
  }

  override get noun(): string {
    return 'parameter';
  }
}

export function makeParameter(name: string, initial: Value, guard?: Value): Parameter {
  const cell = new Global(sym(name), undefined, initial);
  return new Parameter(name, () => cell, guard);
}

/** A parameter of the library. All worlds share it, and each has its own value. */
export const builtinParameter = (name: string, initial: () => Value, guard?: Value): Parameter =>
  new Parameter(
    name,
    perWorld(() => new Global(sym(name), undefined, initial())),
    guard,
  );

export function asParameter(value: Value): Parameter {
  if (value instanceof Parameter) return value;
  throw wrongType('parameter', value);
}

/** Does `body` with each parameter bound to what its guard makes of the value that follows it. */
export function parameterize(settings: readonly Value[], body: Request): Answer {
  const bindFrom = (index: number, bindings: readonly (readonly [Global, Value])[]): Answer => {
    if (index >= settings.length) return withBindings(bindings, body);
    const { cell, guard } = asParameter(settings[index] as Value);
    const given = settings[index + 1] as Value;
    const next = (value: Value): Answer => bindFrom(index + 2, [...bindings, [cell(), value]]);
    return guard === undefined ? next(given) : after(call(guard, given), next);
  };
  return bindFrom(0, []);
}
