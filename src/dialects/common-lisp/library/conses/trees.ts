import { PURE } from '../../../../core/library/library';
import { call } from '../../../../core/machine/request';
import { deep, perform, type Task } from '../../../../core/machine/task';
import { Cons, type Value } from '../../../../core/values/data';
import { listFrom, splitList } from '../../../../core/values/lists';
import { task } from '../../registry';
import { truthValue } from '../../symbols';
import { PATIENCE, circularList, isCircular } from '../sequences/cursor';
import { Comparison, defineSearch, matches } from '../sequences/matching';
import { findPair } from './tables';

function* copyTree(tree: Value): Task {
  const { items, end } = splitList(tree);
  for (const [index, item] of items.entries()) {
    if (item instanceof Cons) items[index] = yield* deep(copyTree(item));
  }
  return listFrom(items, end);
}

task('copy-tree', 'tree', 'Copies every cell of a nested list.', copyTree, PURE);

function* areEqualTrees(first: Value, second: Value, comparison: Comparison): Task<boolean> {
  let [left, right] = [first, second];
  for (let count = 1; left instanceof Cons && right instanceof Cons; count++) {
    if (count === PATIENCE && isCircular(left) && isCircular(right)) throw circularList();
    if (!(yield* deep(areEqualTrees(left.car, right.car, comparison)))) return false;
    [left, right] = [left.cdr, right.cdr];
  }
  if (left instanceof Cons || right instanceof Cons) return false;
  return yield* comparison.holds(left, right);
}

task(
  'tree-equal',
  'tree1 tree2 &key test test-not',
  'Whether two trees have one shape and the same leaves.',
  function* (first, second, keys) {
    return truthValue(yield* areEqualTrees(first, second, new Comparison(keys)));
  },
);

/** What to put in place of a subtree, or `undefined` to look inside it. */
type Replacer = (subtree: Value) => Task<Value | undefined>;

/** Unless `inPlace`, it copies the cells that lead to a change and shares all the others. */
function* rewrite(tree: Value, replacer: Replacer, inPlace: boolean): Task {
  const passed: [cell: Cons, car: Value][] = [];
  let rest = tree;
  let replacement = yield* replacer(rest);
  while (replacement === undefined && rest instanceof Cons) {
    if (passed.length === PATIENCE && isCircular(rest)) throw circularList();
    passed.push([rest, yield* deep(rewrite(rest.car, replacer, inPlace))]);
    rest = rest.cdr;
    replacement = yield* replacer(rest);
  }
  let result = replacement === undefined ? rest : replacement;
  for (const [cell, car] of passed.reverse()) {
    if (inPlace && cell.car !== car) cell.setCar(car);
    if (inPlace && cell.cdr !== result) cell.setCdr(result);
    result = cell.car === car && cell.cdr === result ? cell : new Cons(car, result);
  }
  return result;
}

for (const inPlace of [false, true]) {
  const [prefix, verb] = inPlace ? ['n', 'Changes'] : ['', 'Copies'];

  const description = `${verb} a tree, with a new value for each part that {}.`;
  defineSearch(
    { name: `${prefix}subst`, before: 'new', within: 'tree', description },
    ({ name, before, matcher, within }) => {
      function* replacer(subtree: Value): Task<Value | undefined> {
        return (yield* matches(matcher, subtree)) ? before : undefined;
      }
      return perform(rewrite(within, replacer, inPlace), name);
    },
  );

  task(
    `${prefix}sublis`,
    'alist tree &key key test test-not',
    `${verb} a tree, with each key of an association list replaced by its value.`,
    (alist, tree, keys) => {
      const comparison = new Comparison(keys);
      function* replacer(subtree: Value): Task<Value | undefined> {
        const key = comparison.key ? yield call(comparison.key, subtree) : subtree;
        const pair = yield* findPair(alist, 'car', {
          ...comparison.matcherFor(key),
          key: undefined,
        });
        return pair instanceof Cons ? pair.cdr : undefined;
      }
      return rewrite(tree, replacer, inPlace);
    },
  );
}
