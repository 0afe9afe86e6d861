import { badSyntax, type Fault } from '../../../core/fault';
import { elementSpans, listSpans, type Span } from '../../../core/source';
import { Cons, Sym, type Value } from '../../../core/values/data';
import { measure } from '../../../core/values/lists';

/** A piece of code and, if the learner wrote it, where. */
export class Form {
  /** `operator` is the macro that the learner called, when this is its expansion. */
  constructor(
    readonly value: Value,
    readonly span: Span | undefined = value instanceof Cons ? listSpans.get(value) : undefined,
    readonly operator?: string,
  ) {}

  /** The elements of a list that may be dotted, and its end. */
  split(): { parts: Form[]; end: Value } {
    if (!measure(this.value)) throw badSyntax('eval', 'code that is not circular');
    const parts: Form[] = [];
    let end = this.value;
    for (; end instanceof Cons; end = end.cdr) parts.push(new Form(end.car, elementSpans.get(end)));
    return { parts, end };
  }

  /** The elements of a proper list. Otherwise `operator` reports that it expected `expected`. */
  parts(operator = 'eval', expected = 'a list with no dot in it'): Form[] {
    const { parts, end } = this.split();
    if (end !== null) throw this.misfit(operator, expected);
    return parts;
  }

  /** The symbol that it is, which `operator` needs as a name. */
  name(operator: string, expected = 'a name'): Sym {
    if (this.value instanceof Sym) return this.value;
    throw this.misfit(operator, expected);
  }

  startsWith(head: Value): boolean {
    return this.value instanceof Cons && this.value.car === head;
  }

  misfit(operator: string, expected: string): Fault {
    return badSyntax(operator, expected, this.value, this.span);
  }
}

/** Reports the first name that is there twice. */
export function checkDistinct(operator: string, what: string, names: readonly Form[]): void {
  const seen = new Set<Value>();
  for (const name of names) {
    if (seen.has(name.value)) throw name.misfit(operator, `a different name for each ${what}`);
    if (name.value instanceof Sym) seen.add(name.value);
  }
}

/** Bounds the walks below, since a macro may be given or may return circular data. */
const MAX_CELLS = 5_000;

function walkCells(root: Value, visit: (cell: Cons) => boolean): void {
  const pending = [root];
  for (let count = 0; count < MAX_CELLS && pending.length > 0; count++) {
    const cell = pending.pop();
    if (cell instanceof Cons && visit(cell)) pending.push(cell.cdr, cell.car);
  }
}

/** Expansions whose makers have put each span where it belongs. */
export const exactExpansions = new WeakSet<Cons>();

/**
 * A list keeps its span through a macro, but a symbol that is moved to a new cell does not. This
 * gives such a symbol the span of its first appearance in the macro's arguments.
 */
export function carrySpans(call: Cons, expansion: Value): void {
  if (expansion instanceof Cons && exactExpansions.has(expansion)) return;
  const kept = new Set<Cons>();
  const bare: Cons[] = [];
  walkCells(expansion, (cell) => {
    const isWritten =
      listSpans.has(cell) ||
      (elementSpans.has(cell) && cell.car instanceof Cons && cell.cdr === null);
    if (isWritten) kept.add(cell);
    else if (cell.car instanceof Sym && !elementSpans.has(cell)) bare.push(cell);
    return !isWritten;
  });
  const spans = new Map<Value, Span | undefined>();
  walkCells(call.cdr, (cell) => {
    if (!kept.has(cell) && !spans.has(cell.car)) spans.set(cell.car, elementSpans.get(cell));
    return !kept.has(cell);
  });
  for (const cell of bare) {
    const span = spans.get(cell.car);
    if (span) elementSpans.set(cell, span);
  }
}
