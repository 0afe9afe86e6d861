import type { Traits } from '../../../../core/library/builtin';
import type { Keywords } from '../../../../core/library/parameters';
import { binding, type DynamicBindings } from '../../../../core/machine/extent';
import { call, type Answer } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import type { OutputPort } from '../../../../core/text/ports';
import { values, type Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { checkUnreadableAllowed, identityText } from '../../printer/objects';
import { printToString, writeObject } from '../../printer/print';
import { Printer } from '../../printer/printer';
import { currentSettings, printCell } from '../../printer/settings';
import { fn, task } from '../../registry';
import { outputPort } from '../../streams';
import { T, sym } from '../../symbols';

const PRINTS: Traits = { operation: 'print' };

/** An atom is written with no task, since programs print a great many. */
function output(name: string, object: Value, port: OutputPort, escape: boolean, end = ''): Answer {
  const rest = new Printer(port, currentSettings(escape)).write(object);
  const finish = (): Value => {
    if (end) port.write(end);
    return object;
  };
  function* writeRest(writing: Task<void>): Task {
    yield* writing;
    return finish();
  }
  return rest ? perform(writeRest(rest), name) : finish();
}

fn(
  'print',
  'object &optional stream',
  'Writes a newline, the object as it would be read, and a space.',
  (object, stream) => {
    const port = outputPort(stream);
    port.write('\n');
    return output('print', object, port, true, ' ');
  },
  PRINTS,
);

fn(
  'prin1',
  'object &optional stream',
  'Writes the object as it would be read.',
  (object, stream) => output('prin1', object, outputPort(stream), true),
  PRINTS,
);

fn(
  'princ',
  'object &optional stream',
  'Writes the object for people, with no quotes.',
  (object, stream) => output('princ', object, outputPort(stream), false),
  PRINTS,
);

/** Reads the printer's variables only once it is started, and so after they are bound. */
function* writeLater(port: OutputPort, object: Value, escape?: boolean): Task<void> {
  yield* writeObject(port, object, escape);
}

task(
  'pprint',
  'object &optional stream',
  'Writes a newline and then the object, laid out over lines.',
  function* (object, stream) {
    const port = outputPort(stream);
    port.write('\n');
    yield* binding([[printCell('pretty'), T]], writeLater(port, object, true));
    return values();
  },
  PRINTS,
);

const OPTIONS =
  'array base case circle escape gensym length level lines miser-width pprint-dispatch pretty radix readably right-margin';

const bindingsFor = (options: Keywords): DynamicBindings =>
  OPTIONS.split(' ')
    .filter((name) => options[name] !== undefined)
    .map((name) => [printCell(name), options[name]]);

task(
  'write',
  `object &key stream ${OPTIONS}`,
  'Writes the object. Each keyword stands in for a *print-…* variable.',
  function* (object, options) {
    yield* binding(bindingsFor(options), writeLater(outputPort(options.stream), object));
    return object;
  },
  PRINTS,
);

task(
  'write-to-string',
  `object &key ${OPTIONS}`,
  'The text that `write` would write.',
  function* (object, options) {
    return new Str(yield* binding(bindingsFor(options), printToString(object)));
  },
);

task('prin1-to-string', 'object', 'The text that `prin1` would write.', function* (object) {
  return new Str(yield* printToString(object, true));
});

task('princ-to-string', 'object', 'The text that `princ` would write.', function* (object) {
  return new Str(yield* printToString(object, false));
});

task(
  '%print-unreadable',
  'object stream type identity body',
  'Does the work of `print-unreadable-object`.',
  function* (object, stream, type, identity, body) {
    const settings = currentSettings();
    checkUnreadableAllowed(object, settings.readably);
    const whole = { ...settings, circle: false, level: Infinity, length: Infinity };
    const printer = new Printer(outputPort(stream), whole);
    printer.open('#<', '>');
    if (type !== null) {
      yield* printer.writeTask(yield call(sym('type-of'), object));
      printer.port.write(' ');
    }
    if (body !== null) yield call(body);
    if (identity !== null) {
      printer.port.write((body !== null || type === null ? ' ' : '') + identityText(object));
    }
    printer.close('>');
    return null;
  },
);
