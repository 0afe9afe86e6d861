import type { Task } from '../../../core/machine/task';
import type { OutputPort } from '../../../core/text/ports';
import type { LispObject, Sym, Value } from '../../../core/values/data';

/** How an object of a class that the printer does not know is to be shown. */
export type Appearance =
  /** Exactly this text. */
  | { readonly kind: 'text'; readonly text: string }
  /** `#<part part {identity}>`. A string stands as it is, and a value is printed as by `prin1`. */
  | {
      readonly kind: 'unreadable';
      readonly parts: readonly (string | Value)[];
      readonly identity?: boolean;
    }
  /** `#S(name :slot value …)`. Each slot's name is printed as a keyword. */
  | {
      readonly kind: 'structure';
      readonly name: Value;
      readonly slots: readonly (readonly [name: Sym, value: Value])[];
    }
  /** `#(…)` or `#2A(…)`. `at` takes a row-major index. */
  | {
      readonly kind: 'array';
      readonly dimensions: readonly number[];
      readonly at: (index: number) => Value;
    }
  /** Whatever `write` sends to the stream. It may run Lisp, such as a `print-object` method. */
  | { readonly kind: 'custom'; readonly write: (port: OutputPort) => Task<unknown> };

/** It must change nothing, since it may be asked twice. `undefined` leaves it to the superclass. */
export type AppearanceOf<T> = (value: T, escape: boolean) => Appearance | undefined;

const hooks = new Map<unknown, AppearanceOf<never>>();

/** Says how the instances of a class, and of its subclasses, are printed. Call it at module level. */
export function definePrinter<T extends LispObject>(
  type: { readonly prototype: T },
  appearance: AppearanceOf<T>,
): void {
  hooks.set(type.prototype, appearance);
}

export function appearanceOf(value: LispObject, escape: boolean): Appearance {
  for (let type: unknown = value; type !== null; type = Object.getPrototypeOf(type)) {
    const appearance = hooks.get(type)?.(value as never, escape);
    if (appearance) return appearance;
  }
  const name = value.noun.toUpperCase().replaceAll(' ', '-');
  return { kind: 'unreadable', parts: [name], identity: true };
}
