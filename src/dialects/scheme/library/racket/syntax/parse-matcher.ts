import { badSyntax, type Fault } from '../../../../../core/fault';
import { call } from '../../../../../core/machine/request';
import { deep, finished, type Task } from '../../../../../core/machine/task';
import { LispObject, Vector, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { isEqual } from '../../../equality';
import { elementsOf, remainder, type LiteralTest } from '../../../expander/patterns';
import { Syntax, toDatum } from '../../../expander/syntax';
import type { Alternative, Shape } from './parse-patterns';

/** Of all the ways in which a form failed to fit, the one that got furthest is reported. */
export class Failures extends LispObject {
  private furthest = -1;
  private report: ((operator: string) => Fault) | undefined;

  note(progress: number, report: (operator: string) => Fault): void {
    if (progress < this.furthest) return;
    this.furthest = progress;
    this.report = report;
  }

  /** `expected` is a noun phrase. With `isAtEnd`, it was wanted after the last part of `form`. */
  expected(expected: string, form: Syntax, isAtEnd = false): Task<boolean> {
    this.note((isAtEnd ? form.span?.end : form.span?.start) ?? 0, (operator) =>
      badSyntax(operator, expected, toDatum(form), form.span),
    );
    return finished(false);
  }

  fault(operator: string, form: Syntax): Fault {
    return this.report?.(operator) ?? form.misfit(operator, 'a form that fits one of its patterns');
  }

  get noun(): string {
    return 'failures';
  }
}

/** By slot, what the variables have matched so far. */
type Found = readonly (Value | undefined)[];

/** The forms being matched, and the list that they are the parts of. */
interface Input {
  readonly forms: readonly Syntax[];
  readonly whole: Syntax;
}

/** What is still to be matched. When it fails, the shape before it tries its next way to fit. */
type Next = (index: number, found: Found) => Task<boolean>;

/** The turns of an ellipsis so far, the latest first. */
interface Turn {
  readonly alternative: Alternative;
  readonly found: Found;
  readonly earlier: Turn | undefined;
}

function having(found: Found, slot: number | undefined, value: Value | undefined): Found {
  if (slot === undefined) return found;
  const more = [...found];
  more[slot] = value;
  return more;
}

/** One match of a pattern of `syntax-parse`, with backtracking. */
export class Parse {
  constructor(
    private readonly parsers: readonly Value[],
    private readonly failures: Failures,
    private readonly fitsLiteral: LiteralTest,
  ) {}

  *run(shape: Shape, form: Syntax): Task<Found | undefined> {
    let result: Found | undefined;
    yield* this.whole(shape, form, [], (found) => {
      result = found;
      return finished(true);
    });
    return result;
  }

  private whole(
    shape: Shape,
    form: Syntax,
    found: Found,
    next: (found: Found) => Task<boolean>,
  ): Task<boolean> {
    return this.match(shape, { forms: [form], whole: form }, 0, found, (index, more) =>
      index === 1 ? next(more) : finished(false),
    );
  }

  private *match(
    shape: Shape,
    input: Input,
    index: number,
    found: Found,
    next: Next,
  ): Task<boolean> {
    if (shape.kind === 'sequence')
      return yield* deep(this.sequence(shape.parts, input, index, found, next));
    if (shape.kind === 'repeat')
      return yield* deep(this.repeat(shape, input, index, found, undefined, next));
    if (shape.kind === 'and') return yield* deep(this.all(shape.parts, input, index, found, next));
    if (shape.kind === 'class') return yield* deep(this.instance(shape, input, index, found, next));
    if (shape.kind === 'or') {
      for (const part of shape.parts)
        if (yield* deep(this.match(part, input, index, found, next))) return true;
      return false;
    }
    const form = input.forms[index];
    if (!form) return yield* this.failures.expected('more parts', input.whole, true);
    return yield* deep(this.single(shape, form, found, (more) => next(index + 1, more)));
  }

  private *single(
    shape: Shape,
    form: Syntax,
    found: Found,
    next: (found: Found) => Task<boolean>,
  ): Task<boolean> {
    const { failures } = this;
    if (shape.kind === 'term')
      return yield* shape.fits(form.datum)
        ? next(having(found, shape.slot, form))
        : failures.expected(shape.expected, form);
    if (shape.kind === 'literal') {
      const expected = `the name ${shape.identifier.symbol?.name ?? ''}`;
      return yield* this.fitsLiteral(shape.identifier, form)
        ? next(found)
        : failures.expected(expected, form);
    }
    if (shape.kind === 'datum')
      return yield* isEqual(shape.value, toDatum(form))
        ? next(found)
        : failures.expected('the literal of its pattern', form);
    if (shape.kind === 'not') {
      const fits = shape.parts[0] && (yield* this.run(shape.parts[0], form));
      return yield* fits ? failures.expected('something else', form) : next(found);
    }
    if (shape.kind !== 'list' || shape.isVector !== form.datum instanceof Vector)
      return yield* failures.expected('a list', form);
    const { parts, end } = elementsOf(form);
    if (end === form && !shape.end) return yield* failures.expected('a list in brackets', form);
    return yield* this.sequence(
      shape.parts,
      { forms: parts, whole: form },
      0,
      found,
      (at, more) => {
        if (shape.end)
          return this.whole(shape.end, remainder(parts.slice(at), end, form), more, next);
        const extra = parts[at] ?? end;
        return extra ? failures.expected('no more parts', extra) : next(more);
      },
    );
  }

  private sequence(
    parts: readonly Shape[],
    input: Input,
    index: number,
    found: Found,
    next: Next,
  ): Task<boolean> {
    const [first, ...rest] = parts;
    if (!first) return next(index, found);
    return this.match(first, input, index, found, (at, more) =>
      this.sequence(rest, input, at, more, next),
    );
  }

  /** The first part settles which forms are meant, and the others must fit the same ones. */
  private all(
    [first, ...rest]: readonly Shape[],
    input: Input,
    index: number,
    found: Found,
    next: Next,
  ): Task<boolean> {
    if (!first) return next(index + 1, found);
    return this.match(first, input, index, found, (end, settled) => {
      const same = { ...input, forms: input.forms.slice(0, end) };
      const others = ([shape, ...later]: readonly Shape[], more: Found): Task<boolean> =>
        shape
          ? this.match(shape, same, index, more, (at, most) =>
              at === end ? others(later, most) : finished(false),
            )
          : next(end, more);
      return others(rest, settled);
    });
  }

  /** A class's function gives #f, or a list of the forms that it left over and its attributes. */
  private *instance(
    shape: Shape & { kind: 'class' },
    input: Input,
    index: number,
    found: Found,
    next: Next,
  ): Task<boolean> {
    const { isSplicing, description } = shape.of;
    const form = isSplicing
      ? remainder(input.forms.slice(index), undefined, input.whole)
      : input.forms[index];
    if (!form) return yield* this.failures.expected(description, input.whole, true);
    const result = yield call(this.parsers[shape.parser] as Value, form, this.failures);
    if (result === false)
      return yield* this.failures.expected(description, input.forms[index] ?? input.whole);
    const [left, ...values] = toArray(result);
    const end = left instanceof Syntax ? input.forms.length - left.split().parts.length : index + 1;
    const matched = isSplicing
      ? remainder(input.forms.slice(index, end), undefined, input.whole)
      : form;
    const more = shape.attributes.reduce(
      (sofar, slot, at) => having(sofar, slot, values[at]),
      found,
    );
    return yield* deep(next(end, having(more, shape.slot, matched)));
  }

  private *repeat(
    shape: Shape & { kind: 'repeat' },
    input: Input,
    index: number,
    found: Found,
    last: Turn | undefined,
    next: Next,
  ): Task<boolean> {
    for (const alternative of index < input.forms.length ? shape.alternatives : []) {
      const again: Next = (at, own) =>
        at > index
          ? this.repeat(shape, input, at, found, { alternative, found: own, earlier: last }, next)
          : finished(false);
      if (yield* deep(this.match(alternative.shape, input, index, [], again))) return true;
    }
    const turns: Turn[] = [];
    for (let turn = last; turn; turn = turn.earlier) turns.push(turn);
    if (turns.length < shape.min)
      return (
        index >= input.forms.length &&
        (yield* this.failures.expected('more parts', input.whole, true))
      );
    turns.reverse();
    let more = found;
    for (const alternative of shape.alternatives) {
      const own = turns.filter((turn) => turn.alternative === alternative);
      if (own.length < alternative.min || own.length > alternative.max)
        return yield* this.failures.expected(
          'each option as often as its pattern allows',
          input.whole,
          true,
        );
      for (const slot of alternative.slots) {
        const matches = own.map(({ found }) => (found[slot] === undefined ? false : found[slot]));
        more = having(more, slot, alternative.isSingle ? matches[0] : listFrom(matches));
      }
    }
    return yield* deep(next(index, more));
  }
}
