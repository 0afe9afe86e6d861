import { Fault } from '../../../../../core/fault';
import type { Span } from '../../../../../core/source';
import { Sym } from '../../../../../core/values/data';
import { makeException } from '../../../exceptions/types';
import { Syntax, toDatum } from '../../../expander/syntax';
import { printForError } from '../../../printer/print';
import { racket } from '../../../registry';
import { asString } from '../../../strings';

/** A syntax error in the words of the macro's writer. */
export function syntaxError(operator: string, text: string, span: Span | undefined): Fault {
  const [native, message] = ['exn:fail:syntax', `${operator}: ${text}`];
  const fault = new Fault(
    { id: 'raised', payload: makeException(native, message), message, native },
    span,
  );
  fault.operator = 'raise-syntax-error';
  return fault;
}

racket.task(
  'raise-syntax-error',
  'name message &optional form part others',
  'Reports that a macro was used wrongly, pointing at a form or a part of it.',
  function* (name, message, form = false, part = false) {
    let { text } = asString(message);
    if (part !== false) text += `\n  at: ${yield* printForError(toDatum(part), 'write')}`;
    if (form !== false) text += `\n  in: ${yield* printForError(toDatum(form), 'write')}`;
    const [whole, blamed] = [form, part].map((each) => (each instanceof Syntax ? each : undefined));
    const operator = name instanceof Sym ? name : (whole?.head ?? whole)?.symbol;
    throw syntaxError(operator?.name ?? '?', text, blamed?.span ?? whole?.span);
  },
  { operation: 'raise' },
);
