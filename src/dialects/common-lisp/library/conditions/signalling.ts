import { unsupported } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { apply } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import { Str } from '../../../../core/values/string';
import {
  asCondition,
  designatedCondition,
  makeCondition,
  type Condition,
} from '../../conditions/condition';
import { conditionFault } from '../../conditions/portrait';
import { withSimpleRestart } from '../../conditions/restarts';
import { invokeDebugger, signalCondition, signalError } from '../../conditions/signal';
import { specialValue } from '../../globals';
import { slotValue } from '../../objects/slots';
import { printToString } from '../../printer/print';
import { fn, task, variable } from '../../registry';
import { freshLine, outputPort } from '../../streams';
import { sym } from '../../symbols';

variable(
  '*debugger-hook*',
  'A function to call with an error that nothing has handled.',
  () => null,
);

task(
  'make-condition',
  'type &rest initargs',
  'Makes a condition without signalling it.',
  makeCondition,
);

task(
  'error',
  'datum &rest arguments',
  'Signals an error, given a format string or a type of condition. Unless handled, the run stops.',
  function* (datum, args) {
    return yield* signalError(yield* designatedCondition(datum, args, 'simple-error'));
  },
  { operation: 'raise' },
);

task(
  'cerror',
  'continue-text datum &rest arguments',
  'Signals an error from which a handler may continue.',
  function* (text, datum, args) {
    const condition = yield* designatedCondition(datum, args, 'simple-error');
    const report = builtin('%report', 'stream', (stream) =>
      apply(sym('format'), [stream, text, ...args]),
    );
    return withSimpleRestart('continue', report, perform(signalError(condition)));
  },
);

task(
  'signal',
  'datum &rest arguments',
  'Offers a condition to the handlers, and gives nil if none takes it.',
  function* (datum, args) {
    yield* signalCondition(yield* designatedCondition(datum, args, 'simple-condition'));
    return null;
  },
);

function* signalWarning(condition: Condition): Task {
  yield* signalCondition(condition);
  const text = yield* printToString(condition, false);
  const port = outputPort(specialValue('*error-output*'));
  freshLine(port);
  port.write(`${condition.isA('style-warning') ? 'STYLE-' : ''}WARNING: ${text}\n`);
  return null;
}

task(
  'warn',
  'datum &rest arguments',
  'Signals a warning, which is printed unless a handler muffles it.',
  function* (datum, args) {
    const condition = yield* designatedCondition(datum, args, 'simple-warning');
    if (!condition.isA('warning')) {
      const { name } = condition.layout.owner;
      throw conditionFault('{} is not a type of warning', [name], {
        type: 'simple-type-error',
        slots: { datum, 'expected-type': sym('warning') },
        report: { text: '{} does not designate a WARNING class', values: [name] },
      });
    }
    return withSimpleRestart(
      'muffle-warning',
      new Str('Skip warning.'),
      perform(signalWarning(condition)),
    );
  },
);

task(
  'invoke-debugger',
  'condition',
  'Stops the run with a condition, without asking the handlers.',
  (condition) => invokeDebugger(asCondition(condition)),
  { operation: 'raise' },
);

fn(
  'break',
  '&optional format &rest arguments',
  'Would pause in a debugger; use the stepper instead.',
  () => {
    throw unsupported('a debugger for `break` to stop in');
  },
);

const READERS: readonly (readonly [type: string, slot: string, description: string])[] = [
  ['simple-condition', 'format-control', 'The format string of a simple condition.'],
  ['simple-condition', 'format-arguments', 'The arguments for its format string.'],
  ['type-error', 'datum', 'The value that was of the wrong type.'],
  ['type-error', 'expected-type', 'The type that a value should have had.'],
  ['arithmetic-error', 'operation', 'The name of the function whose arithmetic failed.'],
  ['arithmetic-error', 'operands', 'The numbers with which arithmetic failed.'],
  ['cell-error', 'name', 'The name of the variable, function or slot that had no value.'],
  ['unbound-slot', 'instance', 'The object whose slot had no value.'],
  ['file-error', 'pathname', 'The file that an error is about.'],
  ['package-error', 'package', 'The package that an error is about.'],
  ['stream-error', 'stream', 'The stream that an error is about.'],
  ['print-not-readable', 'object', 'The object that could not be printed so as to read back.'],
];

for (const [type, slot, description] of READERS) {
  fn(`${type}-${slot}`, 'condition', description, (condition) =>
    slotValue(asCondition(condition, type), sym(slot)),
  );
}
