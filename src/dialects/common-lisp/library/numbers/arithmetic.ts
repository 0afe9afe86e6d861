import { means } from '../../../../core/library/library';
import {
  add,
  areEqualNumbers,
  compare,
  divide,
  holdsInTurn,
  multiply,
  negate,
  subtract,
} from '../../../../core/numbers/arithmetic';
import { asNumeric, asReal } from '../../../../core/numbers/tower';
import { fn, predicate } from '../../registry';

fn(
  '+',
  '&rest numbers',
  'Adds numbers.',
  (numbers) => numbers.map(asNumeric).reduce(add, 0),
  means('add'),
);
fn(
  '*',
  '&rest numbers',
  'Multiplies numbers.',
  (numbers) => numbers.map(asNumeric).reduce(multiply, 1),
  means('multiply'),
);
fn(
  '-',
  'number &rest more',
  'Subtracts the others from the first, or negates one number.',
  (first, more) =>
    more.length === 0
      ? negate(asNumeric(first))
      : more.map(asNumeric).reduce(subtract, asNumeric(first)),
  means('subtract'),
);
fn(
  '/',
  'number &rest more',
  'Divides the first by the others, or 1 by one number.',
  (first, more) =>
    more.length === 0
      ? divide(1, asNumeric(first))
      : more.map(asNumeric).reduce(divide, asNumeric(first)),
  { pure: true },
);
fn(
  '1+',
  'number',
  'The number plus one.',
  (number) => add(asNumeric(number), 1),
  means('increment'),
);
fn(
  '1-',
  'number',
  'The number minus one.',
  (number) => subtract(asNumeric(number), 1),
  means('decrement'),
);

predicate(
  '=',
  'number &rest more',
  'Whether the numbers are all equal.',
  (first, more) => holdsInTurn([first, ...more].map(asNumeric), areEqualNumbers),
  means('equal-numbers'),
);
predicate(
  'zerop',
  'number',
  'Whether it is zero.',
  (number) => areEqualNumbers(asNumeric(number), 0),
  means('is-zero'),
);

const ORDERINGS = [
  ['<', 'less', 'rise', (order: number) => order < 0],
  ['>', 'greater', 'fall', (order: number) => order > 0],
  ['<=', 'at-most', 'never fall', (order: number) => order <= 0],
  ['>=', 'at-least', 'never rise', (order: number) => order >= 0],
] as const;

for (const [name, operation, trend, holds] of ORDERINGS) {
  predicate(
    name,
    'number &rest more',
    `Whether the numbers ${trend}.`,
    (first, more) => holdsInTurn([first, ...more].map(asReal), (a, b) => holds(compare(a, b))),
    means(operation),
  );
}
