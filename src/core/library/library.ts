import type { BuiltinEntry, Truth } from '../dialect';
import type { Answer } from '../machine/request';
import { perform, type Task } from '../machine/task';
import type { Value } from '../values/data';
import type { Procedure } from '../values/procedure';
import { makeBuiltin, type Implementation, type KeywordRule, type Traits } from './builtin';
import type { Arguments } from './parameters';

/** The traits of a built-in that changes nothing and calls nothing back. */
export const PURE: Traits = { pure: true };

/** The traits of a pure built-in that the compiler and the tutor know by its meaning. */
export const means = (operation: Traits['operation']): Traits => ({ pure: true, operation });

type Define<Returns> = <Parameters extends string>(
  name: string,
  parameters: Parameters,
  description: string,
  implementation: (...args: Arguments<Parameters>) => Returns,
  traits?: Traits,
) => void;

interface Entry extends BuiltinEntry {
  readonly make: () => Value;
  value?: Value;
}

/**
 * The built-ins that are written in TypeScript. They hold no state, so all worlds share them, and
 * each is made when it is first looked up.
 */
export class Library {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly truth: Truth,
    private readonly keywordRule?: KeywordRule,
  ) {}

  /** A function that returns a value, or a request to be done as a tail call. */
  readonly fn: Define<Answer> = (name, parameters, description, implementation, traits) => {
    const make = (): Value =>
      makeBuiltin(name, parameters, implementation as Implementation, traits, this.keywordRule);
    this.add({ name, parameters, description, make });
  };

  /** A function that answers yes or no. It is pure unless its traits say otherwise. */
  readonly predicate: Define<boolean> = (name, parameters, description, test, traits = PURE) => {
    const { yes, no } = this.truth;
    this.fn(name, parameters, description, (...args) => (test(...args) ? yes : no), traits);
  };

  /** A function that calls Lisp or recurs on data, written as a generator. */
  readonly task: Define<Task<Answer>> = (name, parameters, description, start, traits) => {
    const operator = name.startsWith('%') ? undefined : name;
    this.fn(name, parameters, description, (...args) => perform(start(...args), operator), traits);
  };

  readonly constant = (name: string, description: string, value: Value): void => {
    this.add({ name, parameters: '', description, make: () => value });
  };

  /** Another name for the same value. */
  readonly alias = (name: string, original: string): void => {
    const entry = this.entries.get(original);
    if (!entry) throw new Error(`${name} is an alias of ${original}, which is not defined`);
    this.add({ ...entry, name, make: () => this.get(original) as Value });
  };

  get(name: string): Value | undefined {
    const entry = this.entries.get(name);
    if (entry && entry.value === undefined) entry.value = entry.make();
    return entry?.value;
  }

  /** A function that an expander relies on. */
  procedure(name: string): Procedure {
    const value = this.get(name);
    if (value === undefined) throw new Error(`the library has no ${name}`);
    return value as Procedure;
  }

  /** The entries that a learner may use. */
  listing(): BuiltinEntry[] {
    return [...this.entries.values()]
      .filter(({ name }) => !name.startsWith('%'))
      .map(({ name, parameters, description }) => ({ name, parameters, description }));
  }

  private add(entry: Entry): void {
    if (this.entries.has(entry.name)) throw new Error(`${entry.name} is defined twice`);
    this.entries.set(entry.name, entry);
  }
}
