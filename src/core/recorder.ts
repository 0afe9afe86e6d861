import { limitReached } from './fault';
import type { Lambda, Node, Origin, Variable } from './ir';
import { assign, type Watcher } from './meter';
import type { Span } from './source';
import type { Cons, Value } from './values/data';

/** A variable in sight, with those bound before it. */
export class Scope {
  constructor(
    readonly outer: Scope | undefined,
    readonly variable: Variable,
    public value: Value | undefined,
  ) {}

  set(value: Value): void {
    assign<Scope, 'value'>(this, 'value', value);
  }
}

export interface Step {
  /** Starting on an expression, getting its value, or arriving in a function's body. */
  readonly kind: 'enter' | 'value' | 'call';
  readonly node: Node;
  readonly span: Span;
  readonly scope: Scope | undefined;
  /** The step that entered the expression which is waiting for this one. */
  readonly waiting: Step | undefined;
  readonly value: Value | undefined;
  /** How many cells had been made, changes done and characters written by then. */
  readonly made: number;
  readonly changes: number;
  readonly written: number;
}

export interface Change {
  readonly target: object;
  readonly slot: string | number;
  readonly swap: () => void;
}

/**
 * Keeps the steps of a run and every change to the heap. `seek` undoes or redoes changes, so at any
 * step the values are the real ones as they were then, and the ordinary printer can print them.
 */
export class Recorder implements Watcher {
  readonly steps: Step[] = [];
  readonly changes: Change[] = [];
  output = '';
  /** The step that waits for the function about to be called. Compiled code sets it. */
  caller: Step | undefined = undefined;
  /** While it is off, the program runs as usual and leaves no steps. */
  active = true;
  private readonly serials = new Map<Cons, number>();
  private applied = 0;

  constructor(readonly maxSteps: number) {}

  enter(node: Node, scope: Scope | undefined, waiting: Step | undefined): Step | undefined {
    return this.add('enter', node, node.origin, scope, waiting, undefined);
  }

  value(node: Node, scope: Scope | undefined, waiting: Step | undefined, value: Value): void {
    this.add('value', node, node.origin, scope, waiting, value);
    this.caller = waiting;
  }

  called(lambda: Lambda, origin: Origin, scope: Scope | undefined): void {
    this.add('call', lambda, origin, scope, this.caller, undefined);
  }

  bind(outer: Scope | undefined, variable: Variable, value: Value | undefined): Scope {
    return new Scope(outer, variable, value);
  }

  made(cell: Cons): void {
    if (this.active) this.serials.set(cell, this.serials.size);
  }

  changed(target: object, slot: string | number, swap: () => void): void {
    if (this.active) this.applied = this.changes.push({ target, slot, swap });
  }

  wrote(text: string): void {
    if (this.active) this.output += text;
  }

  /** How many cells were made before this one, or `undefined` if it was there from the start. */
  serialOf(cell: Cons): number | undefined {
    return this.serials.get(cell);
  }

  /** Puts the heap as it was after a number of changes. The run must be over. */
  seek(changes: number): void {
    while (this.applied > changes) this.changes[--this.applied]?.swap();
    while (this.applied < changes) this.changes[this.applied++]?.swap();
  }

  private add(
    kind: Step['kind'],
    node: Node,
    origin: Origin | undefined,
    scope: Scope | undefined,
    waiting: Step | undefined,
    value: Value | undefined,
  ): Step | undefined {
    if (!this.active || !origin) return undefined;
    if (this.steps.length >= this.maxSteps) throw limitReached('steps', this.maxSteps);
    const step = {
      kind,
      node,
      span: origin.span,
      scope,
      waiting,
      value,
      made: this.serials.size,
      changes: this.changes.length,
      written: this.output.length,
    };
    this.steps.push(step);
    return step;
  }
}
