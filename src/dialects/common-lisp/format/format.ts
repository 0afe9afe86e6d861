import { wrongType } from '../../../core/fault';
import { apply } from '../../../core/machine/request';
import type { Task } from '../../../core/machine/task';
import { spend } from '../../../core/meter';
import { StringPort, type OutputPort } from '../../../core/text/ports';
import { Cons, type Value } from '../../../core/values/data';
import { listLength } from '../../../core/values/lists';
import { Procedure } from '../../../core/values/procedure';
import { isString, stringText } from '../strings';
import { handlerOf } from './directives';
import { parseControl, type Piece } from './parse';
import { Arguments, Parameters, type Escape, type Run } from './run';

export function* runPieces(run: Run, pieces: readonly Piece[]): Task<Escape> {
  spend(pieces.length + 1);
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      run.port.write(piece);
      continue;
    }
    const outcome = handlerOf(piece)(run, piece, new Parameters(run, piece));
    const escape = typeof outcome === 'object' ? yield* outcome : outcome;
    if (escape) return escape;
  }
  return undefined;
}

/** Runs a control string, or a function such as `formatter` makes, on the arguments of `run`. */
export function* runControl(run: Omit<Run, 'control'>, control: string | Value): Task<Escape> {
  if (control instanceof Procedure) {
    const { port, args } = run;
    const left = yield apply(control, [port as Value].concat(args.items.slice(args.index)));
    args.index = Math.max(0, args.items.length - (left instanceof Cons ? listLength(left) : 0));
    return undefined;
  }
  if (typeof control !== 'string' && !isString(control)) throw wrongType('format string', control);
  const text = typeof control === 'string' ? control : stringText(control);
  const { port, args, rounds } = run;
  return yield* runPieces({ control: text, port, args, rounds }, parseControl(text));
}

export const formatTo = (
  port: OutputPort,
  control: string | Value,
  args: readonly Value[],
): Task<unknown> => runControl({ port, args: new Arguments(args) }, control);

export function* formatToString(control: string | Value, args: readonly Value[]): Task<string> {
  const port = new StringPort();
  yield* formatTo(port, control, args);
  return port.text;
}
