import { builtin } from '../../../../core/library/builtin';
import { perform, type Task } from '../../../../core/machine/task';
import type { Value } from '../../../../core/values/data';
import { listFrom } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { formatTo, formatToString, runControl } from '../../format/format';
import { parseControl } from '../../format/parse';
import { Arguments } from '../../format/run';
import { fn, task } from '../../registry';
import { FillingPort, outputPort } from '../../streams';
import { isString, stringText } from '../../strings';
import { T } from '../../symbols';

task(
  'format',
  'destination control &rest arguments',
  'Writes text with the arguments in place of its ~ directives: to the screen for t, to a new string for nil.',
  function* (destination, control, args) {
    if (destination === null) return new Str(yield* formatToString(control, args));
    const port = isString(destination)
      ? new FillingPort(destination)
      : outputPort(destination === T ? null : destination);
    yield* formatTo(port, control, args);
    return null;
  },
  { operation: 'print' },
);

function* formatSome(stream: Value, control: string, items: Value[]): Task {
  const args = new Arguments(items);
  yield* runControl({ port: outputPort(stream), args }, control);
  return listFrom(items, null, args.index);
}

fn('%formatter', 'control', 'Does the work of `formatter`.', (control) => {
  const text = stringText(control);
  parseControl(text);
  return builtin('formatter', 'stream &rest arguments', (stream, args) =>
    perform(formatSome(stream, text, args), 'format'),
  );
});
