import { wrongType } from '../../../core/fault';
import { binding } from '../../../core/machine/extent';
import type { Task } from '../../../core/machine/task';
import { Char, type Value } from '../../../core/values/data';
import { characterText } from '../printer/atoms';
import { printToString } from '../printer/print';
import { Printer } from '../printer/printer';
import { currentSettings, printCell } from '../printer/settings';
import { characterName } from '../reader/characters';
import { freshLine } from '../streams';
import { T } from '../symbols';
import { formatError, type Directive } from './parse';
import { nextArgument, repeated, widthOf, type Handler, type Parameters, type Run } from './run';

function* writePadded(
  run: Run,
  { colon, at }: Directive,
  parameters: Parameters,
  value: Value,
  escape: boolean,
): Task<void> {
  const text = colon && value === null ? '()' : yield* printToString(value, escape);
  const step = parameters.integer(1) ?? 1;
  if (step < 1) throw formatError(run.control, 'pads in steps of less than one column');
  const least = Math.max(parameters.integer(2) ?? 0, 0);
  const short = Math.max((parameters.integer(0) ?? 0) - widthOf(text) - least, 0);
  const padding = repeated(parameters.character(3) ?? ' ', least + Math.ceil(short / step) * step);
  run.port.write(at ? padding + text : text + padding);
}

function printing(escape: boolean): Handler {
  return (run, directive, parameters) => {
    const value = nextArgument(run);
    if (parameters.values.length > 0 || (directive.colon && value === null)) {
      return writePadded(run, directive, parameters, value, escape);
    }
    return new Printer(run.port, currentSettings(escape)).write(value);
  };
}

export const aesthetic = printing(false);
export const standard = printing(true);

export const written: Handler = (run, { colon, at }) => {
  const value = nextArgument(run);
  function* write(): Task<void> {
    yield* new Printer(run.port, currentSettings()).writeTask(value);
  }
  const pretty = colon ? [[printCell('pretty'), T] as const] : [];
  const unlimited = at ? ['level', 'length'].map((name) => [printCell(name), null] as const) : [];
  return binding([...pretty, ...unlimited], write());
};

export const character: Handler = (run, { colon, at }) => {
  const value = nextArgument(run);
  if (!(value instanceof Char)) throw wrongType('character', value);
  if (colon) run.port.write(characterName(value.code) ?? value.text);
  else run.port.write(at ? characterText(value) : value.text);
};

export const plural: Handler = (run, { colon, at }) => {
  if (colon) run.args.moveTo(run.args.index - 1, run.control);
  const [one, many] = at ? ['y', 'ies'] : ['', 's'];
  run.port.write(nextArgument(run) === 1 ? one : many);
};

export const freshLines: Handler = ({ port }, _, parameters) => {
  const count = parameters.integer(0) ?? 1;
  if (count > 0) freshLine(port);
  if (count > 1) port.write(repeated('\n', count - 1));
};
