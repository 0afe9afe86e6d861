import { wrongType } from '../../../core/fault';
import type { Task } from '../../../core/machine/task';
import { allocate } from '../../../core/meter';
import type { OutputPort } from '../../../core/text/ports';
import { Char, type Value } from '../../../core/values/data';
import { formatError, type Directive } from './parse';

/** The arguments that a control string works through. */
export class Arguments {
  index = 0;

  /** With `cut`, more follow that are not to be printed. Asking for one throws `cut`. */
  constructor(
    readonly items: readonly Value[],
    private readonly cut?: Error,
  ) {}

  get remaining(): number {
    return this.items.length - this.index + (this.cut ? 1 : 0);
  }

  next(control: string): Value {
    const value = this.items[this.index];
    if (value === undefined && this.cut) throw this.cut;
    if (value === undefined) throw formatError(control, 'needs more arguments than it was given');
    this.index++;
    return value;
  }

  moveTo(index: number, control: string): void {
    if (index < 0 || index > this.items.length) {
      throw formatError(control, 'moves to an argument that is not there');
    }
    this.index = index;
  }
}

/** A control string at work. */
export interface Run {
  readonly control: string;
  readonly port: OutputPort;
  readonly args: Arguments;
  /** Inside `~:{`, the list of argument lists. */
  readonly rounds?: Arguments;
}

export const nextArgument = ({ args, control }: Run): Value => args.next(control);

/** How `~^` ends things early: `round` for one turn of a loop, `all` for `~:^`. */
export type Escape = 'round' | 'all' | undefined;

/** A directive's parameters, with `v` and `#` filled in. */
export class Parameters {
  readonly values: readonly Value[];

  constructor(run: Run, { parameters }: Directive) {
    this.values = parameters.map((parameter) => {
      if (parameter === 'argument') return nextArgument(run);
      return parameter === 'remaining' ? run.args.remaining : (parameter ?? null);
    });
  }

  integer(index: number): number | undefined {
    const value = this.values[index] ?? undefined;
    if (value === undefined || typeof value === 'number') return value;
    throw wrongType('integer', value);
  }

  character(index: number): string | undefined {
    const value = this.values[index] ?? undefined;
    if (value === undefined || value instanceof Char) return value?.text;
    throw wrongType('character', value);
  }
}

/** Does a directive there and then, or gives the task that does it. */
export type Handler = (
  run: Run,
  directive: Directive,
  parameters: Parameters,
) => Task<Escape | void> | Escape | void;

/** A program chooses the count, so it is held against the memory limit. */
export function repeated(text: string, count: number): string {
  if (count <= 0) return '';
  allocate(Math.floor(count / 32));
  return text.repeat(count);
}

/** The number of characters, as Lisp counts them. */
export const widthOf = (text: string): number =>
  /[\ud800-\udbff]/.test(text) ? Array.from(text).length : text.length;

export const padLeft = (text: string, width = 0, padding = ' '): string =>
  repeated(padding, width - widthOf(text)) + text;
