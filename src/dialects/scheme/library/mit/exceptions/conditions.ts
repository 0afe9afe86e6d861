import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { call } from '../../../../../core/machine/request';
import type { Task } from '../../../../../core/machine/task';
import { VOID, type Value } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { catching, guard } from '../../../exceptions/catching';
import { FILE_ERROR, READ_ERRORS } from '../../../exceptions/mit-faults';
import { dispatch, raise } from '../../../exceptions/signal';
import { Condition } from '../../../exceptions/types';
import { outputPort } from '../../../ports';
import { numbered } from '../../../printer/appearance';
import { printAs } from '../../../printer/hooks';
import { printToString } from '../../../printer/print';
import { mit } from '../../../registry';
import { asSymbol } from '../../../symbols';
import { RAISES, callWithHandler } from '../../shared/exceptions/raising';

const { fn, task, predicate, alias } = mit;

printAs(Condition, (condition) => numbered('condition', condition, `"${condition.type}"`));

function asCondition(value: Value): Condition {
  if (value instanceof Condition) return value;
  throw wrongType('error object', value);
}

function* reportOf(message: Value, irritants: readonly Value[]): Task<string> {
  const [start, written] =
    message instanceof Str ? [message.text, irritants] : ['', [message, ...irritants]];
  let report = start;
  for (const irritant of written) report += ` ${yield* printToString(irritant, 'write')}`;
  return report;
}

task(
  'error',
  'message &rest irritants',
  'Raises an error object with a message and the values that it is about.',
  function* (message, irritants) {
    const report = yield* reportOf(message, irritants);
    return raise('error', new Condition('simple-error', report, message, listFrom(irritants)));
  },
  RAISES,
);

task(
  'warn',
  'message &rest irritants',
  'Writes a warning, and goes on.',
  function* (message, more) {
    const report = yield* reportOf(message, more);
    const port = outputPort();
    port.write(`${port.column === 0 ? '' : '\n'};Warning: ${report}\n`);
    return VOID;
  },
);

fn(
  'raise-continuable',
  'value',
  'Hands a value to the current handler, and returns what the handler does.',
  (value) => raise('raise-continuable', value, true),
);

fn(
  'with-exception-handler',
  'handler body',
  'Calls body; what it raises goes to the handler, before anything is left.',
  callWithHandler,
);

fn('%guard', 'choose body', '', (choose, body) => guard(choose, call(body)));

fn('ignore-errors', 'body', 'Calls body, and returns the error object if it fails.', (body) =>
  catching(call(body), (raised) =>
    raised.payload instanceof Condition ? raised.payload : dispatch(raised),
  ),
);

predicate(
  'error-object?',
  'value',
  'Whether it is an error object.',
  (value) => value instanceof Condition,
);
alias('error?', 'error-object?');
alias('condition?', 'error-object?');

predicate(
  'read-error?',
  'value',
  'Whether it is an error that read raised.',
  (value) => value instanceof Condition && READ_ERRORS.includes(value.type),
);

predicate(
  'file-error?',
  'value',
  'Whether it is an error in opening a file.',
  (value) => value instanceof Condition && value.type === FILE_ERROR,
);

fn(
  'error-object-message',
  'error',
  'The message of an error object.',
  (error) => asCondition(error).message,
  PURE,
);

fn(
  'error-object-irritants',
  'error',
  'The list of values that an error object is about.',
  (error) => asCondition(error).irritants,
  PURE,
);

fn(
  'condition/report-string',
  'error',
  'The whole message of an error object, with its irritants.',
  (error) => new Str(asCondition(error).report),
  PURE,
);

fn(
  'access-condition',
  'error field',
  "The 'message or the 'irritants of an error object.",
  (error, field) => {
    const { name } = asSymbol(field);
    if (name !== 'message' && name !== 'irritants') throw wrongType('field of the error', field);
    return asCondition(error)[name];
  },
  PURE,
);
