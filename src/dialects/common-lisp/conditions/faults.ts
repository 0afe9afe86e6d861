import type { Fault, Problem } from '../../../core/fault';
import { Cons, type Value } from '../../../core/values/data';
import { list, listFrom } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';
import { STANDARD_CLASSES } from '../objects/standard-classes';
import { COMMON_LISP, T, sym } from '../symbols';
import { typeOf } from '../types/type-of';
import { ConditionFault, type Portrait, type Report } from './portrait';

type Of<Id extends Problem['id']> = Extract<Problem, { id: Id }>;

/** A condition whose report is also its format control, in case its type has that slot. */
function simple(type: string, text: string, values: readonly Value[] = []): Portrait {
  const control = new Str(text.replaceAll('~', '~~').replaceAll('{}', '~S'));
  const slots = { 'format-control': control, 'format-arguments': listFrom(values) };
  return { type, slots, report: { text, values } };
}

const typeError = (
  datum: Value,
  expected: Value,
  type = 'type-error',
  report?: Report,
): Portrait => ({
  type,
  slots: { datum, 'expected-type': expected },
  report,
});

/** The types for the nouns that are not simply their names. */
const TYPES_BY_NOUN = new Map([
  ['proper list', 'list'],
  ['association list', 'list'],
  ['property list', 'list'],
  ['non-empty list', 'cons'],
  ['real number', 'real'],
  ['rational number', 'rational'],
  ['floating-point number', 'float'],
  ['non-negative integer', 'unsigned-byte'],
]);

const COMPARISONS = new Set([
  '<',
  '>',
  '<=',
  '>=',
  'min',
  'max',
  'plusp',
  'minusp',
  'mod',
  'rem',
  'floor',
  'ceiling',
  'round',
  'truncate',
]);

function wrongTypePortrait({ expected, value, native }: Of<'wrong-type'>, operator = ''): Portrait {
  if (native !== undefined) return typeError(value, native);
  if (expected === 'number' && COMPARISONS.has(operator)) return typeError(value, sym('real'));
  const name = TYPES_BY_NOUN.get(expected) ?? expected.replaceAll(' ', '-');
  const type = COMMON_LISP.symbols.get(name.toUpperCase());
  let datum = value;
  // SBCL names the end of a dotted list. The bound is for a circular one.
  for (let count = 0; name === 'list' && datum instanceof Cons && count < 1e6; count++)
    datum = datum.cdr;
  if (type) return typeError(datum instanceof Cons || datum === null ? value : datum, type);
  const text = `{} is not a${/^[aeiou]/.test(expected) ? 'n' : ''} ${expected}.`;
  const { slots, report } = simple('simple-type-error', text, [value]);
  return {
    type: 'simple-type-error',
    slots: { ...slots, datum: value, 'expected-type': T },
    report,
  };
}

function indexPortrait(
  { index, size, container }: Of<'index-out-of-range'>,
  operator?: string,
): Portrait {
  const expected = list(sym('integer'), 0, list(size));
  if (container === null || container instanceof Cons) {
    const text = `The index {} is too large for a list of length ${size}.`;
    return typeError(index, expected, 'index-too-large-error', { text, values: [index] });
  }
  const type = operator?.includes('elt') ? 'index-too-large-error' : 'invalid-array-index-error';
  return typeError(index, expected, type, {
    text: `Invalid index {} for {}, should be a non-negative integer below ${size}.`,
    values: [index, typeOf(container)],
  });
}

/** SBCL's own types and texts for the refusals that programs often print, by part of the reason. */
const KNOWN_REFUSALS: readonly (readonly [reason: RegExp, type: string, text?: string])[] = [
  [/needs a value after it/, 'simple-program-error', 'odd number of &KEY arguments'],
  [/is not one of .* keywords/, 'unknown-keyword-argument', 'Unknown &KEY argument: {}'],
  [
    /^no catch is waiting/,
    'simple-control-error',
    'attempt to THROW to a tag that does not exist: {}',
  ],
  [/does not fit the pattern/, 'arg-count-error'],
  [/is a built-in name of Common Lisp/, 'symbol-package-locked-error'],
];

function refusalPortrait({ reason, values, native = 'error' }: Of<'refused'>): Portrait {
  const known = KNOWN_REFUSALS.find(([pattern]) => pattern.test(reason));
  if (known) return simple(known[1], known[2] ?? reason, values);
  const type = [`simple-${native}`, native].find((name) => STANDARD_CLASSES.has(name));
  const portrait = simple(type ?? 'simple-error', reason, values);
  // Whichever of these slots the type has is about the value that the reason names first.
  const [first = null] = values;
  const about = {
    datum: first,
    name: first,
    object: first,
    package: first,
    pathname: first,
    stream: first,
  };
  return { ...portrait, slots: { ...portrait.slots, ...about, 'expected-type': T } };
}

const compileError = (form: Value, text: string): Portrait => ({
  type: 'compiled-program-error',
  report: {
    text: `Execution of a form compiled with errors.\nForm:\n  {}\nCompile-time error:\n  ${text}`,
    values: [form],
  },
});

/** The operators that SBCL reports as `/` when they divide by zero. */
const DIVISIONS = new Set(['/', 'mod', 'rem', 'floor', 'ceiling', 'round', 'truncate']);

export function portraitOf(fault: Fault): Portrait {
  if (fault instanceof ConditionFault) return fault.portrait;
  const { problem, operator, operands = [] } = fault;
  switch (problem.id) {
    case 'unbound-variable':
    case 'used-before-definition':
      return { type: 'unbound-variable', slots: { name: problem.name } };
    case 'undefined-function':
      return { type: 'undefined-function', slots: { name: problem.name } };
    case 'not-a-function':
      return typeError(problem.value, list(sym('or'), sym('function'), sym('symbol')));
    case 'illegal-call':
      return compileError(problem.head, 'illegal function call');
    case 'bad-syntax':
      return compileError(
        problem.found ?? null,
        `${operator ?? 'the form'} expected ${problem.expected}`,
      );
    case 'argument-count':
    case 'value-count':
      return simple('simple-program-error', 'invalid number of arguments: {}', [problem.given]);
    case 'wrong-type':
      return wrongTypePortrait(problem, operator);
    case 'index-out-of-range':
      return indexPortrait(problem, operator);
    case 'missing-key':
      return simple('simple-error', 'There is no key {}.', [problem.key]);
    case 'division-by-zero': {
      const name = operator && (DIVISIONS.has(operator) ? '/' : operator);
      return {
        type: problem.id,
        slots: { operation: name ? sym(name) : null, operands: listFrom(operands) },
      };
    }
    case 'circular-list':
      return simple('simple-type-error', 'The list is circular.');
    case 'dead-exit':
      return simple(
        'simple-control-error',
        'attempt to RETURN-FROM a block or GO to a tag that no longer exists',
      );
    case 'unclosed-list':
    case 'unclosed-text':
      return { ...simple('end-of-file', 'end of file'), slots: { stream: null } };
    case 'unexpected-close':
      return simple('simple-reader-error', 'unmatched close parenthesis');
    case 'unreadable':
      return simple('simple-reader-error', problem.reason);
    case 'refused':
      return refusalPortrait(problem);
    case 'raised':
      return { type: 'simple-error', report: { text: '{a}', values: [new Str(problem.message)] } };
    case 'unsupported':
    case 'limit':
    case 'internal':
      throw fault;
  }
}

/** The limits that SBCL has too, in its own way. */
const EXHAUSTIONS = new Map([
  ['depth', 'SB-KERNEL::CONTROL-STACK-EXHAUSTED'],
  ['nesting', 'SB-KERNEL::CONTROL-STACK-EXHAUSTED'],
  ['memory', 'SB-KERNEL::HEAP-EXHAUSTED-ERROR'],
]);

/** The type that SBCL's debugger names. It has none for a gap in Conslab or an endless loop. */
export function nativeName(fault: Fault): string | undefined {
  const { problem } = fault;
  if (problem.id === 'raised') return problem.native;
  if (fault.fatal) return problem.id === 'limit' ? EXHAUSTIONS.get(problem.limit) : undefined;
  const { type } = portraitOf(fault);
  return `${STANDARD_CLASSES.get(type)?.prefix ?? ''}${type}`.toUpperCase();
}
