import { Cons, Sym, type Value } from '../../../core/values/data';
import { allDefinitions, libraryName } from '../globals';
import { COMMON_LISP, standardRoles } from '../symbols';
import { FILL, LINEAR, MISER, indent, newline, type Mark } from './marks';

/** How one element of a list is placed. */
export interface Slot {
  /** What stands between it and the element before. */
  readonly gap: readonly (string | Mark)[];
  /** Its own shape, if it is a list that has a meaning from its place. */
  readonly shape?: Shape;
}

/** Where the lines of a list may break. These follow SBCL's layout of data and of code. */
export type Shape = (index: number, element: Value) => Slot;

const FORCED = newline('mandatory');
const ALIGN = indent('current', 0);
const BODY = indent('block', 1);
const HEADER = indent('block', 3);

const spaced = (...marks: Mark[]): Slot => ({ gap: [' ', ...marks] });
const holding = (shape: Shape, slot: Slot): Slot => ({ ...slot, shape });
const FIRST: Slot = { gap: [] };

/** The last slot serves for all the remaining elements. */
const slots =
  (...all: Slot[]): Shape =>
  (index) =>
    all[Math.min(index, all.length - 1)] ?? FIRST;

const form = (...operands: Slot[]): Shape => slots(FIRST, ...operands);
const each = (shape: Shape, slot: Slot): Shape =>
  slots(holding(shape, FIRST), holding(shape, slot));

const STATEMENT = spaced(BODY, LINEAR);
export const DATA = form(spaced(FILL));
const COLUMN = form(spaced(LINEAR));
const CALL = form(spaced(FILL, ALIGN), spaced(FILL));
const SPREAD_CALL = form(spaced(FILL, ALIGN), spaced(FORCED));

const nameOf = (value: Value): string => (value instanceof Sym ? value.name : '');

const LAMBDA_LIST: Shape = (index, element) => {
  const isMarker = /^&(OPTIONAL|KEY|AUX|REST|BODY)$/.test(nameOf(element));
  return { gap: [index === 0 ? '' : ' ', isMarker ? LINEAR : FILL], shape: COLUMN };
};

const TAG = spaced(indent('block', 0), LINEAR);

/** A form whose body may hold tags, which stand out to the left. */
const tagged =
  (...header: Slot[]): Shape =>
  (index, element) =>
    index === 0 ? FIRST : (header[index - 1] ?? (element instanceof Cons ? STATEMENT : TAG));

const binder = (binding: Shape): Shape =>
  form(holding(each(binding, spaced(LINEAR)), spaced(MISER)), { gap: [BODY, FORCED] }, STATEMENT);

const selector = (clause: Shape): Shape => form(spaced(HEADER, FILL), holding(clause, STATEMENT));

const LOCAL_FUNCTION = form(
  holding(LAMBDA_LIST, spaced(HEADER, FILL)),
  { gap: [BODY, FORCED] },
  STATEMENT,
);
const DEFINITION = form(spaced(MISER, ALIGN), holding(LAMBDA_LIST, spaced(FILL)), STATEMENT);
const QUALIFIED = form(
  spaced(MISER, ALIGN),
  spaced(),
  holding(LAMBDA_LIST, spaced(FILL)),
  STATEMENT,
);
const STEPPERS = each(form(spaced(MISER, ALIGN), spaced(LINEAR)), { gap: [FORCED] });
const PACKAGE_OPTION = form(spaced(ALIGN, MISER), spaced(LINEAR));

/** Each place starts a line at `column`, and a value that does not fit beside it goes under it. */
const assignment =
  (column: number): Shape =>
  (index) => {
    if (index < 2) return index === 0 ? FIRST : spaced();
    if (index % 2 === 0) return spaced(indent('block', column + 2), FILL);
    return spaced(indent('block', column), FORCED);
  };

const LOOP_CLAUSE =
  /^(AND|WITH|FOR|INITIALLY|FINALLY|DO|DOING|(COLLECT|APPEND|NCONC|COUNT)(ING)?|SUM|SUMMING|M(AX|IN)IMIZ(E|ING)|IF|WHEN|UNLESS|END|WHILE|UNTIL|REPEAT|ALWAYS|NEVER|THEREIS)$/;

const EXTENDED_LOOP: Shape = (index, element) => {
  if (index < 2) return index === 0 ? FIRST : spaced(ALIGN);
  return LOOP_CLAUSE.test(nameOf(element)) ? spaced(FORCED) : spaced();
};

/** A call of a macro whose body starts after `count` other operands. */
const macroCall =
  (count: number): Shape =>
  (index) => {
    if (index === 0) return FIRST;
    if (index > count) return { gap: [index === 1 ? ' ' : '', BODY, FORCED] };
    return index === 1 ? spaced() : { gap: [HEADER, FORCED] };
  };

const OPERATORS: readonly (readonly [string, Shape])[] = [
  ['locally progn step time with-standard-io-syntax', COLUMN],
  [
    `block catch return-from throw eval-when multiple-value-call multiple-value-prog1 prog1 when
     unless unwind-protect defconstant defparameter defstruct defvar multiple-value-setq
     pprint-logical-block print-unreadable-object with-compilation-unit with-simple-restart
     with-hash-table-iterator with-package-iterator with-input-from-string with-output-to-string
     with-open-file with-open-stream`,
    form(spaced(HEADER, FILL), STATEMENT),
  ],
  ['multiple-value-bind prog2', form(spaced(HEADER, FILL), spaced(LINEAR), STATEMENT)],
  ['progv', form(spaced(HEADER, LINEAR), spaced(LINEAR), STATEMENT)],
  ['prog prog*', tagged(holding(DATA, spaced(MISER)))],
  ['tagbody', tagged()],
  [
    'dolist dotimes do-symbols do-all-symbols do-external-symbols',
    tagged(holding(form(spaced(FILL, ALIGN), spaced(LINEAR)), spaced(HEADER, FILL))),
  ],
  ['do do*', tagged(holding(STEPPERS, spaced(ALIGN)), holding(COLUMN, spaced(LINEAR)))],
  ['loop', EXTENDED_LOOP],
  [
    'destructuring-bind',
    form(holding(LAMBDA_LIST, spaced(HEADER, LINEAR)), spaced(LINEAR), STATEMENT),
  ],
  ['defpackage', form(spaced(HEADER, FILL), holding(PACKAGE_OPTION, { gap: [BODY, FORCED] }))],
  ['defun defmacro defmethod deftype defsetf define-modify-macro define-setf-expander', DEFINITION],
  ['case ccase ecase', selector(slots(holding(DATA, FIRST), spaced(LINEAR)))],
  ['typecase ctypecase etypecase', selector(COLUMN)],
  ['setq setf', assignment('setq '.length)],
  ['psetq psetf', assignment('psetq '.length)],
  ['let let* symbol-macrolet', binder(COLUMN)],
  ['flet labels macrolet', binder(LOCAL_FUNCTION)],
  ['if', form(spaced(ALIGN), spaced(FORCED))],
  ['declare declaim', SPREAD_CALL],
  ['lambda', form(holding(LAMBDA_LIST, spaced(HEADER, FILL)), STATEMENT)],
  ['quote function', DATA],
  ['handler-bind restart-bind restart-case define-method-combination', macroCall(1)],
  [
    'with-slots with-accessors with-condition-restarts defgeneric define-compiler-macro',
    macroCall(2),
  ],
  ['define-condition', macroCall(3)],
];

const SHAPES = new Map(
  OPERATORS.flatMap(([names, shape]) => names.split(/\s+/).map((name) => [name, shape] as const)),
);

function standardShape(name: string, operands: Value): Shape | undefined {
  const shape = SHAPES.get(name);
  if (!(operands instanceof Cons)) return shape;
  const { car: first, cdr: more } = operands;
  if (name === 'loop' && first instanceof Cons) return SPREAD_CALL;
  if (name === 'defmethod' && !(more instanceof Cons && more.car instanceof Cons)) return QUALIFIED;
  return more === null && /^(flet|labels|macrolet)$/.test(name) ? CALL : shape;
}

/** A list that starts with the name of a function or a macro is laid out as code. */
export function shapeOf({ car: head, cdr: operands }: Cons): Shape {
  if (!(head instanceof Sym)) return DATA;
  if (head.home === COMMON_LISP) {
    const name = libraryName(head) ?? '';
    const isOperator = standardRoles.get(head)?.includes('f');
    return standardShape(name, operands) ?? (isOperator ? CALL : DATA);
  }
  const definitions = allDefinitions().get(head);
  if (definitions?.macro)
    return definitions.bodyPosition === undefined ? CALL : macroCall(definitions.bodyPosition);
  return definitions?.function.value === undefined ? DATA : CALL;
}
