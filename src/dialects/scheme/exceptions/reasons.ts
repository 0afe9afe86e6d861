/** Wording for the faults whose real messages Conslab does not copy. */
import type { Problem } from '../../../core/fault';
import type { Task } from '../../../core/machine/task';
import { printForError } from '../printer/print';

/** A refusal's reason with its values in their places. */
export function* fillReason({ reason, values }: Problem & { id: 'refused' }): Task<string> {
  const [first = '', ...rest] = reason.split('{}');
  let text = first;
  for (const [index, piece] of rest.entries()) {
    const value = values[index];
    text += (value === undefined ? '{}' : yield* printForError(value)) + piece;
  }
  return text;
}

export function plainReason(problem: Problem): string {
  switch (problem.id) {
    case 'unclosed-list':
      return 'expected a `)` to close `(`';
    case 'unclosed-text':
      return `the text ends inside a ${problem.what}`;
    case 'unexpected-close':
      return `unexpected \`${problem.found}\``;
    case 'unreadable':
      return problem.reason;
    case 'bad-syntax':
      return `bad syntax; expected ${problem.expected}`;
    case 'value-count':
      return `expected ${problem.expected} values, but received ${problem.given}`;
    case 'raised':
      return problem.message;
    default:
      return problem.id.replaceAll('-', ' ');
  }
}
