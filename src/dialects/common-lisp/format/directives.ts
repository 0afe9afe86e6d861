import { changeCase, choose, escapeEarly, indirect, iterate, jump, callFunction } from './control';
import { exponential, fixed, general, monetary } from './floats';
import { inBase, radix } from './integers';
import { bracket, conditionalNewline, indentation, tabulate } from './layout';
import { formatError, type Directive } from './parse';
import { repeated, type Handler } from './run';
import { aesthetic, character, freshLines, plural, standard, written } from './text';

const repeating =
  (text: string): Handler =>
  ({ port }, _, parameters) =>
    port.write(repeated(text, parameters.integer(0) ?? 1));

/** Each directive's handler, and the most parameters that it takes. */
const makeTable = (): Map<string, readonly [Handler, number]> =>
  new Map(
    Object.entries({
      a: [aesthetic, 4],
      s: [standard, 4],
      w: [written, 0],
      c: [character, 0],
      p: [plural, 0],
      d: [inBase(10), 4],
      b: [inBase(2), 4],
      o: [inBase(8), 4],
      x: [inBase(16), 4],
      r: [radix, 5],
      f: [fixed, 5],
      e: [exponential, 7],
      g: [general, 7],
      $: [monetary, 4],
      '%': [repeating('\n'), 1],
      '|': [repeating('\f'), 1],
      '~': [repeating('~'), 1],
      '&': [freshLines, 1],
      t: [tabulate, 2],
      _: [conditionalNewline, 0],
      i: [indentation, 1],
      '<': [bracket, 4],
      '*': [jump, 1],
      '?': [indirect, 0],
      '^': [escapeEarly, 3],
      '(': [changeCase, 0],
      '[': [choose, 1],
      '{': [iterate, 1],
      '/': [callFunction, Infinity],
    } satisfies Record<string, readonly [Handler, number]>),
  );

/** Made on first use, because the handlers' modules and this one import each other. */
let table: ReturnType<typeof makeTable> | undefined;

const overloaded: Handler = ({ control }, { name }) => {
  throw formatError(control, `gives \`~${name}\` too many parameters`);
};

export function handlerOf({ name, parameters }: Directive): Handler {
  const entry = (table ??= makeTable()).get(name);
  return entry && parameters.length <= entry[1] ? entry[0] : overloaded;
}
