import { PURE } from '../../../../../core/library/library';
import { allocate } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import { Cons, type Value } from '../../../../../core/values/data';
import { listFrom, listLength, toArray } from '../../../../../core/values/lists';
import { racket } from '../../../registry';

const { fn } = racket;

/** Fails at once if there is no room for so many results. */
function reserve(count: number): void {
  allocate(Math.ceil(Math.min(count, Number.MAX_SAFE_INTEGER)));
}

function binomial(total: number, size: number): number {
  let count = size > total ? 0 : 1;
  for (let taken = 0; taken < Math.min(size, total - size); taken++)
    count *= (total - taken) / (taken + 1);
  return count;
}

/** In Racket's order: that of the reversed lists, with the last element ranking first. */
export function* permutationsOf(items: readonly Value[]): Generator<Value, void, undefined> {
  const backwards = items.toReversed();
  const order = items.map((_, index) => index);
  const at = (index: number): number => order[index] as number;
  for (;;) {
    yield order.reduce<Value>((tail, index) => new Cons(backwards[index] as Value, tail), null);
    const pivot = order.findLastIndex((each, index) => each < at(index + 1));
    if (pivot < 0) return;
    const next = order.findLastIndex((each) => each > at(pivot));
    [order[pivot], order[next]] = [at(next), at(pivot)];
    for (const each of order.splice(pivot + 1).reverse()) order.push(each);
  }
}

function* subsets(items: readonly Value[]): Generator<Value, void, undefined> {
  const chosen = items.map(() => false);
  for (;;) {
    yield listFrom(items.filter((_, index) => chosen[index]));
    const carry = chosen.indexOf(false);
    if (carry < 0) return;
    chosen.fill(false, 0, carry)[carry] = true;
  }
}

function* choices(items: readonly Value[], size: number): Generator<Value, void, undefined> {
  if (size > items.length) return;
  const chosen = Array.from({ length: size }, (_, index) => index);
  for (;;) {
    yield listFrom(chosen.map((index) => items[index] as Value));
    const moving = chosen.findLastIndex((each, index) => each < items.length - size + index);
    if (moving < 0) return;
    const shift = (chosen[moving] as number) + 1 - moving;
    for (let index = moving; index < size; index++) chosen[index] = index + shift;
  }
}

export const combinationsOf = (list: Value, size?: Value): Generator<Value, void, undefined> =>
  size === undefined || size === false
    ? subsets(toArray(list))
    : choices(toArray(list), asNatural(size));

fn(
  'permutations',
  'list',
  'A list of all the orders of the elements.',
  (list) => {
    const items = toArray(list);
    reserve(items.reduce((count: number, _, index) => count * (index + 1), 1));
    return listFrom([...permutationsOf(items)]);
  },
  PURE,
);

fn(
  'combinations',
  'list &optional size',
  'A list of all the selections of elements, or of those with one size.',
  (list, size = false) => {
    const total = listLength(list);
    reserve(size === false ? 2 ** total : binomial(total, asNatural(size)));
    return listFrom([...combinationsOf(list, size)]);
  },
  PURE,
);

fn(
  'cartesian-product',
  '&rest lists',
  'A list of all the ways to take one element from each list.',
  (lists) => {
    let rows: Value[] = [null];
    for (const items of lists.map(toArray).reverse()) {
      const tails = rows;
      allocate(Math.floor((items.length * tails.length) / 4));
      rows = items.flatMap((item) => tails.map((tail) => new Cons(item, tail)));
    }
    return listFrom(rows);
  },
  PURE,
);
