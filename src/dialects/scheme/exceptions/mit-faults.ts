/** The condition that MIT Scheme signals for each of the core's faults. */
import type { Fault, Problem } from '../../../core/fault';
import type { Task } from '../../../core/machine/task';
import type { Value } from '../../../core/values/data';
import type { Signature } from '../../../core/values/procedure';
import { numbered } from '../printer/appearance';
import { printForError } from '../printer/print';
import { fillReason, plainReason } from './reasons';
import { Condition } from './types';

const WRONG_TYPE = ['wrong-type-argument', 'The object is not the correct type'] as const;
const BAD_RANGE = ['bad-range-argument', 'The object is not in the correct range'] as const;
const UNBOUND = ['unbound-variable', 'Unbound variable'] as const;
const INAPPLICABLE = ['inapplicable-object', 'The object is not applicable'] as const;
const PREMATURE = ['premature-eof', 'Premature EOF'] as const;

/** The name of each fault's condition type, and the words that its report is known by. */
const KINDS: Partial<Record<Problem['id'], readonly [type: string, words: string]>> = {
  'unclosed-list': PREMATURE,
  'unclosed-text': PREMATURE,
  'unexpected-close': ['unbalanced-close', 'Unbalanced close parenthesis'],
  unreadable: ['parse-error', 'Ill-formed special form'],
  'unbound-variable': UNBOUND,
  'undefined-function': UNBOUND,
  'used-before-definition': ['unassigned-variable', 'Unassigned variable'],
  'not-a-function': INAPPLICABLE,
  'illegal-call': INAPPLICABLE,
  'argument-count': ['wrong-number-of-arguments', 'wrong-number-of-arguments'],
  'value-count': ['wrong-number-of-arguments', 'wrong-number-of-arguments'],
  'wrong-type': WRONG_TYPE,
  'circular-list': WRONG_TYPE,
  'index-out-of-range': BAD_RANGE,
  'missing-key': BAD_RANGE,
  'dead-exit': BAD_RANGE,
  'division-by-zero': ['divide-by-zero', 'Division by zero'],
  'bad-syntax': ['ill-formed-special-form', 'Ill-formed special form'],
};

export const READ_ERRORS = ['premature-eof', 'unbalanced-close', 'parse-error'];
export const FILE_ERROR = 'file-operation-error';

function kindOf(problem: Problem): readonly [type: string, words: string] | undefined {
  if (problem.id !== 'refused') return KINDS[problem.id];
  return problem.native?.startsWith('exn:fail:filesystem')
    ? [FILE_ERROR, 'Unable to open file']
    : BAD_RANGE;
}

/** The primitives behind generic arithmetic, which are what the reports name. */
const PRIMITIVES = new Map(
  Object.entries({
    '+': 'integer-add',
    '-': 'integer-subtract',
    '*': 'integer-multiply',
    '=': 'integer-equal?',
    '<': 'integer-less?',
    '>': 'integer-less?',
    modulo: 'integer-remainder',
    remainder: 'integer-remainder',
    quotient: 'integer-quotient',
    'zero?': 'integer-zero?',
  }),
);

const ORDINALS = ['first', 'second', 'third'];

/** Only a primitive's report says which argument it was. */
const IS_PRIMITIVE = /^(integer-.*|(set-)?c[ad]r!?|vector-(ref|set!|length))$/;

function* objectReport(
  value: Value,
  { operator, operands }: Fault,
  complaint: string,
): Task<string> {
  const shown = yield* printForError(value);
  if (operator === undefined) return `The object ${shown} is not ${complaint}.`;
  const callee = PRIMITIVES.get(operator) ?? operator;
  const position = (operator === '>' ? operands?.toReversed() : operands)?.indexOf(value) ?? -1;
  const ordinal = IS_PRIMITIVE.test(callee) ? ORDINALS[position] : undefined;
  const role = ordinal ? `the ${ordinal} argument` : 'an argument';
  return `The object ${shown}, passed as ${role} to ${callee}, is not ${complaint}.`;
}

const argumentCount = (count: number): string => `${count} argument${count === 1 ? '' : 's'}`;

function arityReport(callee: Signature, given: number): string {
  const { name, min, max } = callee;
  const shown = numbered(
    'lambda' in callee ? 'compound-procedure' : 'compiled-procedure',
    callee,
    name,
  );
  const range = min === max ? 'exactly' : max === Infinity ? 'at least' : `between ${min} and`;
  const required = `${range} ${argumentCount(max === Infinity ? min : max)}`;
  return `The procedure ${shown} has been called with ${argumentCount(given)}; it requires ${required}.`;
}

function* reportOf(fault: Fault): Task<string> {
  const { problem, operator } = fault;
  const who = operator === undefined ? '' : `${operator}: `;
  switch (problem.id) {
    case 'unbound-variable':
    case 'undefined-function':
    case 'used-before-definition':
      return `${mitName(problem)}: ${yield* printForError(problem.name)}`;
    case 'not-a-function':
      return `The object ${yield* printForError(problem.value)} is not applicable.`;
    case 'argument-count':
      return arityReport(problem.callee, problem.given);
    case 'wrong-type':
      return yield* objectReport(problem.value, fault, 'the correct type');
    case 'index-out-of-range':
      return yield* objectReport(problem.index, fault, 'in the correct range');
    case 'missing-key':
      return yield* objectReport(problem.key, fault, 'in the correct range');
    case 'division-by-zero':
      if (PRIMITIVES.has(operator ?? ''))
        return yield* objectReport(0, fault, 'in the correct range');
      return `Division by zero signalled by ${operator ?? '/'}.`;
    case 'refused':
      return who + (yield* fillReason(problem));
    default:
      return who + plainReason(problem);
  }
}

export function* mitCondition(fault: Fault): Task {
  return new Condition(kindOf(fault.problem)?.[0] ?? 'simple-error', yield* reportOf(fault));
}

export const mitName = (problem: Problem): string | undefined =>
  problem.id === 'raised' ? problem.native : kindOf(problem)?.[1];
