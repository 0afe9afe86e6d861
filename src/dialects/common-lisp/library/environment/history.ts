import * as ir from '../../../../core/build';
import { Variable, type Node } from '../../../../core/ir';
import { builtin } from '../../../../core/library/builtin';
import { valuesOf, type Value } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import { specialCell } from '../../globals';
import { variable } from '../../registry';

const AGES = ['the last entry', 'the entry before last', 'the third entry back'];

for (const [mark, what] of [
  ['*', 'The value'],
  ['/', 'A list of all the values'],
  ['+', 'The form'],
] as const) {
  AGES.forEach((age, index) =>
    variable(mark.repeat(index + 1), `${what} of ${age} at the REPL.`, () => null),
  );
}
variable('-', 'The entry that the REPL is evaluating.', () => null);

function record(mark: string, latest: Value): void {
  for (let age = AGES.length; age > 1; age--)
    specialCell(mark.repeat(age)).set(specialCell(mark.repeat(age - 1)).value);
  specialCell(mark).set(latest);
}

const remember = builtin('%remember', 'form results', (form, results) => {
  const items = toArray(results);
  record('+', form);
  record('/', results);
  record('*', items[0] ?? null);
  return valuesOf(items);
});

/** Makes the node of a REPL entry keep its form and values in `+`, `*` and `/`. */
export function remembering(form: Value, value: Node): Node {
  if (value.kind === 'invalid') return value;
  specialCell('-').set(form);
  const rest = new Variable();
  const body = ir.callBuiltin(remember, ir.constant(form), ir.local(rest));
  return { kind: 'receive', variables: [], rest, strict: false, value, body };
}
