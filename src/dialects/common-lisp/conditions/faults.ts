import type { Fault } from '../../../core/fault';
import { Float, isReal, toDouble } from '../../../core/numbers/tower';
import type { Value } from '../../../core/values/data';
import { list, listFrom } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';
import { STANDARD_CLASSES } from '../objects/standard-classes';
import { isString, stringText } from '../strings';
import { T, sym } from '../symbols';
import { ConditionFault, simple, type Portrait, type ProblemOf } from './portrait';
import { boundsPortrait, indexPortrait, typeError, wrongTypePortrait } from './type-errors';

/** SBCL's own types and texts for the refusals that programs often print, by part of the reason. */
const KNOWN_REFUSALS: readonly (readonly [reason: RegExp, type: string, text?: string])[] = [
  [/needs a value after it/, 'simple-program-error', 'odd number of &KEY arguments'],
  [/is not one of .* keywords/, 'unknown-keyword-argument', 'Unknown &KEY argument: {}'],
  [
    /^no catch is waiting/,
    'simple-control-error',
    'attempt to THROW to a tag that does not exist: {}',
  ],
  [
    /^there is no file/,
    'file-does-not-exist',
    'The file {} does not exist: No such file or directory',
  ],
  [/^there is nothing more to read/, 'end-of-file', 'end of file on {}'],
  [/does not spell an integer/, 'simple-parse-error', 'junk in string {}'],
  [/is a built-in name of Common Lisp/, 'symbol-package-locked-error'],
];

function refusalPortrait({ reason, values, native = 'error' }: ProblemOf<'refused'>): Portrait {
  const known = KNOWN_REFUSALS.find(([pattern]) => pattern.test(reason));
  const type = [`simple-${native}`, native].find((name) => STANDARD_CLASSES.has(name));
  const [first = null] = values;
  const isBlank =
    known?.[1] === 'simple-parse-error' && isString(first) && stringText(first).trim() === '';
  const text = isBlank ? 'no non-whitespace characters in string {}.' : (known?.[2] ?? reason);
  const portrait = simple(known?.[1] ?? type ?? 'simple-error', text, values);
  // Whichever of these slots the type has is about the value that the reason names first.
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

function arithmeticPortrait(type: string, { operator, operands = [] }: Fault): Portrait {
  const operation = operator === undefined ? null : sym(DIVISIONS.has(operator) ? '/' : operator);
  // SBCL has made them all floats of one format by the time that it fails.
  const floats = operands.filter((operand) => operand instanceof Float);
  const single = floats.every((each) => each.single);
  const shown = operands.map((operand) =>
    floats.length > 0 && isReal(operand) ? new Float(toDouble(operand), single) : operand,
  );
  return { type, slots: { operation, operands: listFrom(shown) } };
}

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
      return operator === 'subseq' && operands[1] !== undefined
        ? boundsPortrait(problem.size, operands[1], operands[2] ?? null)
        : indexPortrait(problem, operator);
    case 'missing-key':
      return simple('simple-error', 'There is no key {}.', [problem.key]);
    case 'division-by-zero':
      return arithmeticPortrait(problem.id, fault);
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
      return problem.native?.startsWith('floating-point-')
        ? arithmeticPortrait(problem.native, fault)
        : refusalPortrait(problem);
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
  const prefix = STANDARD_CLASSES.get(type)?.prefix ?? '';
  return `${prefix === 'sb-ext:' ? '' : prefix}${type}`.toUpperCase();
}
