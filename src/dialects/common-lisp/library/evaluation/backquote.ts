import { badSyntax } from '../../../../core/fault';
import { deep, type Task } from '../../../../core/machine/task';
import { Cons, Vector, type Value } from '../../../../core/values/data';
import { list, listFrom, toArray } from '../../../../core/values/lists';
import { fn, macro } from '../../registry';
import { sym } from '../../symbols';

const [QUASIQUOTE, UNQUOTE, SPLICE] = [sym('quasiquote'), sym('unquote'), sym('unquote-splicing')];

/** The operand of `(marker operand)`, or `undefined` if the value is anything else. */
function operandOf(value: Value, marker: Value): Value | undefined {
  if (!(value instanceof Cons && value.car === marker && value.cdr instanceof Cons))
    return undefined;
  return value.cdr.cdr === null ? value.cdr.car : undefined;
}

const isMarked = (value: Value): boolean =>
  [QUASIQUOTE, UNQUOTE, SPLICE].some((marker) => operandOf(value, marker) !== undefined);

const quote = (value: Value): Value => list(sym('quote'), value);

/** Code for one element of a list, or for any number of them if it `splices`. */
interface Piece {
  readonly code: Value;
  readonly splices: boolean;
}

/**
 * `depth` counts the inner backquotes around a template. They and their commas are kept, so that
 * the expansion of a macro that writes a macro reads as it was written. A constant has no piece.
 */
function* buildPiece(template: Value, depth: number): Task<Piece | undefined> {
  if (template instanceof Vector) {
    const items = yield* deep(build(listFrom(template.items), depth));
    if (items === undefined) return undefined;
    return { code: list(sym('%list-to-vector'), items), splices: false };
  }
  if (!(template instanceof Cons)) return undefined;
  if (!isMarked(template)) {
    const code = yield* buildList(template, depth);
    return code === undefined ? undefined : { code, splices: false };
  }
  const marker = template.car;
  const operand = operandOf(template, marker) ?? null;
  if (depth === 0 && marker !== QUASIQUOTE) return { code: operand, splices: marker === SPLICE };
  const inner = yield* deep(buildPiece(operand, marker === QUASIQUOTE ? depth + 1 : depth - 1));
  if (!inner) return undefined;
  const maker = sym(inner.splices ? '%mark-each' : 'list');
  return { code: list(maker, quote(marker), inner.code), splices: inner.splices };
}

/** The code that builds a template, or `undefined` if it is a constant. */
function* build(template: Value, depth: number): Task<Value | undefined> {
  if (depth === 0 && operandOf(template, SPLICE) !== undefined)
    throw badSyntax(',@', 'to stand inside a list');
  const piece = yield* deep(buildPiece(template, depth));
  return piece?.splices ? list(sym('%only-element'), piece.code) : piece?.code;
}

function* codeFor(template: Value): Task {
  const code = yield* build(template, 0);
  return code === undefined ? quote(template) : code;
}

function* buildList(template: Cons, depth: number): Task<Value | undefined> {
  const segments: Value[] = [];
  let run: Value[] = [];
  let isConstant = true;
  const endRun = (): void => {
    if (run.length > 0) segments.push(listFrom([sym('list'), ...run]));
    run = [];
  };
  let rest: Value = template;
  for (; rest instanceof Cons && !isMarked(rest); rest = rest.cdr) {
    const piece = yield* deep(buildPiece(rest.car, depth));
    isConstant &&= piece === undefined;
    if (piece?.splices) {
      endRun();
      segments.push(piece.code);
    } else run.push(piece ? piece.code : quote(rest.car));
  }
  const tail = yield* deep(build(rest, depth));
  if (isConstant && tail === undefined) return undefined;
  if (segments.length === 0 && rest === null) return listFrom([sym('list'), ...run]);
  endRun();
  if (rest !== null) segments.push(tail === undefined ? quote(rest) : tail);
  return listFrom([sym('append'), ...segments]);
}

macro(
  'quasiquote',
  'template',
  'Builds a list from a template, evaluating what follows each comma.',
  (form) => codeFor(operandOf(form, QUASIQUOTE) ?? null),
);

fn(
  '%list-to-vector',
  'list',
  'A vector of the elements of a list.',
  (items) => new Vector(toArray(items)),
);

fn('%mark-each', 'marker forms', 'Puts a comma or a backquote before each form.', (marker, forms) =>
  listFrom(toArray(forms).map((form) => list(marker, form))),
);

fn(
  '%only-element',
  'forms',
  'The one form that is spliced where no list can take more.',
  (forms) => {
    if (forms instanceof Cons && forms.cdr === null) return forms.car;
    throw badSyntax(',@', 'to give exactly one form here');
  },
);
