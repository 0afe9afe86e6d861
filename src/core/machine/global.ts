import { Fault } from '../fault';
import { assign } from '../meter';
import { LispObject, type Value } from '../values/data';
import { Procedure, gather, invoke, type Code } from '../values/procedure';
import { codeOf, machine } from './machine';

/** A top-level variable or function name in one world. A dynamic binding swaps its value. */
export class Global extends LispObject {
  /** Change it with `set`. */
  value: Value | undefined = undefined;
  /** What a call through this name runs, so that such a call needs no check. */
  code: Code;
  /** The program has announced it, though it may have no value yet. */
  declared = false;
  private readonly fallback: Code;

  /** `unbound` is the problem that using it raises while it has no value. */
  constructor(
    readonly name: Value,
    readonly unbound:
      'unbound-variable' | 'undefined-function' | 'used-before-definition' = 'unbound-variable',
    initial?: Value,
  ) {
    super();
    this.fallback = (depth, count, ...args) =>
      this.value === undefined
        ? machine().fail(this.fault())
        : invoke(codeOf(this.value), depth, gather(count, args));
    this.value = initial;
    this.code = initial instanceof Procedure ? initial.code : this.fallback;
  }

  set(value: Value | undefined): void {
    assign<Global, 'value'>(this, 'value', value);
    this.code = value instanceof Procedure ? value.code : this.fallback;
  }

  get(): Value {
    if (this.value === undefined) throw this.fault();
    return this.value;
  }

  fault(): Fault {
    return new Fault({ id: this.unbound, name: this.name });
  }

  get noun(): string {
    return 'variable';
  }
}
