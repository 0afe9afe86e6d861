import type { Fault } from '../../../core/fault';
import { Cons, type Value } from '../../../core/values/data';
import { measure } from '../../../core/values/lists';
import { conditionFault } from './portrait';

function expectation(min: number, max: number): string {
  if (min === max) return `exactly ${min}`;
  return max === Infinity ? `at least ${min}` : `between ${min} and ${max}`;
}

/** What is wrong with the elements, and what was found. */
function diagnosis(value: Value, min: number): [string, string] {
  const size = measure(value);
  if (size?.end === null) return [size.length < min ? 'too few' : 'too many', `${size.length}`];
  return ['invalid number of', value instanceof Cons ? 'an improper list' : 'a non-list'];
}

/** A value does not fit a pattern that takes from `min` to `max` elements. */
export function misfitFault(value: Value, pattern: Value, min: number, max: number): Fault {
  const [flaw, found] = diagnosis(value, min);
  const lines = [
    'Error while parsing arguments to DESTRUCTURING-BIND:',
    `  ${flaw} elements in`,
    '    {}',
    '  to satisfy lambda list',
    '    {}:',
    `  ${expectation(min, max)} expected, but got ${found}`,
  ];
  const text = lines.map((line) => line.replace(/(?<=\S) /g, '~')).join('\n');
  const values = [value, pattern];
  return conditionFault('{} does not fit the pattern {}', values, {
    type: 'arg-count-error',
    report: { text, values, isBlock: true },
  });
}
