import type { PrintStyle } from '../../../core/dialect';
import type { Task } from '../../../core/machine/task';
import { StringPort, type OutputPort } from '../../../core/text/ports';
import { Cons, LispObject, type Value } from '../../../core/values/data';
import { findSharing } from '../../../core/values/sharing';
import { Structure } from '../../../core/values/structure';
import { atomText } from './atoms';
import { appearanceOf, type Appearance } from './hooks';
import { Excerpt, Labels, Nesting } from './nesting';
import { Printer } from './printer';
import { STANDARD_SETTINGS, currentSettings } from './settings';

/** Writes as `prin1` does, as `princ` does if `escape` is false, or as `write` does without it. */
export const writeObject = (port: OutputPort, value: Value, escape?: boolean): Task<void> =>
  new Printer(port, currentSettings(escape)).writeTask(value);

/** Writes an object in a given way, as the built-in methods of `print-object` must. */
export const writeAs = (port: OutputPort, value: LispObject, looks: Appearance): Task<void> =>
  new Printer(port, currentSettings()).writeAs(value, looks);

/** The text of a value, as `prin1` writes it or, without `escape`, as `princ` does. */
export function* printToString(value: Value, escape?: boolean): Task<string> {
  const port = new StringPort();
  yield* writeObject(port, value, escape);
  return port.text;
}

function partsOf(value: Value, limit: number): readonly Value[] | undefined {
  if (value instanceof Cons) return [value.car, value.cdr];
  if (value instanceof Structure) return value.slots;
  if (!(value instanceof LispObject) || atomText(value, STANDARD_SETTINGS) !== undefined) {
    return undefined;
  }
  const looks = appearanceOf(value, true);
  if (looks.kind === 'structure') return looks.slots.map(([, content]) => content);
  if (looks.kind !== 'array') return undefined;
  const size = looks.dimensions.reduce((product, each) => product * each, 1);
  return Array.from({ length: Math.min(size, limit) }, (_, index) => looks.at(index));
}

/** One line, whatever the program has done to the `*print-…*` variables. */
export function* printForTutor(value: Value, style: PrintStyle, maxLength: number): Task<string> {
  // Each part takes a character at least, so a cycle that closes later than this is never shown.
  let unseen = 2 * maxLength + 2;
  const { circular } = findSharing(value, (part) => {
    const parts = unseen > 0 ? partsOf(part, maxLength) : undefined;
    if (parts) unseen--;
    return parts;
  });
  const excerpt = new Excerpt(maxLength);
  const nesting = Object.assign(new Nesting(), { excerpt, labels: Labels.of(circular) });
  const settings = { ...STANDARD_SETTINGS, escape: style !== 'display' };
  yield* new Printer(excerpt, settings, nesting).writeTask(value);
  return excerpt.text;
}
