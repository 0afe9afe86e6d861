import type { Lambda } from '../ir';
import { meter } from '../meter';
import type { Operation } from '../operations';
import { LispObject, type Value } from './data';

/**
 * What code returns in place of a value, for one of two reasons: the stack is being moved to the
 * heap, or the machine holds several values. A caller asks the machine which.
 */
export const SPILL = undefined;
export type Result = Value | typeof SPILL;

/** `depth` is the room left on the JavaScript stack, and `count` the number of arguments. */
export type Code = (depth: number, count: number, ...args: Value[]) => Result;

export interface Signature {
  readonly name: string | undefined;
  readonly min: number;
  readonly max: number;
}

/** What is known of a function without calling it. */
export interface ProcedureInfo extends Signature {
  /** Present when it was compiled from Lisp. */
  readonly lambda?: Lambda;
  /** What a built-in means, in terms that the compiler and the tutor share across dialects. */
  readonly operation?: Operation;
  /** It changes nothing, calls nothing back, and returns unless its arguments are wrong. */
  readonly pure?: boolean;
  /** The names of its keyword parameters, when it has some and they are known. */
  readonly keys?: readonly string[];
}

export class Procedure extends LispObject {
  constructor(
    public code: Code,
    readonly info: ProcedureInfo,
  ) {
    super();
    if ((meter.room -= 3) < 0) meter.audit();
  }

  get noun(): string {
    return 'function';
  }
}

/** JavaScript passes arguments on its stack, so those past this many travel in one `Overflow`. */
export const MAX_DIRECT_ARGUMENTS = 250;

class Overflow extends LispObject {
  constructor(readonly items: readonly Value[]) {
    super();
  }

  get noun(): string {
    return 'arguments';
  }
}

export function invoke(code: Code, depth: number, args: readonly Value[]): Result {
  const count = args.length;
  if (count === 1) return code(depth, 1, args[0] as Value);
  if (count === 2) return code(depth, 2, args[0] as Value, args[1] as Value);
  if (count <= MAX_DIRECT_ARGUMENTS) return code(depth, count, ...args);
  const direct = args.slice(0, MAX_DIRECT_ARGUMENTS);
  return code(depth, count, ...direct, new Overflow(args.slice(MAX_DIRECT_ARGUMENTS)));
}

/** The true arguments, from the JavaScript rest parameter of code that takes any number. */
export function gather(count: number, args: Value[]): Value[] {
  if (count <= MAX_DIRECT_ARGUMENTS) return args;
  return args.slice(0, -1).concat((args.at(-1) as Overflow).items);
}
