import { call } from '../../../../../core/machine/request';
import { deep, finished, type Task } from '../../../../../core/machine/task';
import { compare } from '../../../../../core/numbers/arithmetic';
import { asReal, isInteger, isReal } from '../../../../../core/numbers/tower';
import { type Value } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { printToString } from '../../../printer/print';
import { racket } from '../../../registry';
import { sym } from '../../../symbols';
import {
  asContract,
  contractOf,
  flat,
  literalText,
  nameOf,
  nameText,
  valueOf,
  type Contract,
  type Name,
} from './contract';

const { fn, task, predicate, constant } = racket;

const simple = (name: Name, test: (value: Value) => boolean, expected?: string): Value =>
  valueOf(flat(name, (value) => finished(test(value)), expected));

constant(
  'any/c',
  'The contract that every value keeps.',
  simple('any/c', () => true),
);
constant(
  'none/c',
  'The contract that no value keeps.',
  simple('none/c', () => false),
);
constant('false/c', 'The contract that only #f keeps.', false);
constant(
  'natural-number/c',
  'The contract for exact integers that are not negative.',
  simple('natural-number/c', (value) => isInteger(value) && value >= 0),
);

function* firstPassed(contracts: readonly Contract[], value: Value): Task<Contract | undefined> {
  for (const contract of contracts) if (yield* deep(contract.passes(value))) return contract;
  return undefined;
}

for (const word of ['or/c', 'first-or/c', 'one-of/c', 'symbols']) {
  fn(
    word,
    '&rest contracts',
    'The contract for values that keep one of some contracts.',
    (given) => {
      const parts = given.map(asContract);
      const name = nameOf('or/c', parts);
      return valueOf({
        name,
        isFlat: parts.every(({ isFlat }) => isFlat),
        *passes(value) {
          return (yield* firstPassed(parts, value)) !== undefined;
        },
        *apply(value, blame) {
          const chosen = yield* firstPassed(parts, value);
          if (!chosen) return yield* blame.fail(nameText(name), value);
          return chosen.isFlat
            ? value
            : yield* chosen.apply(value, blame.within('a part of the or/c of'));
        },
      });
    },
  );
}

fn(
  'and/c',
  '&rest contracts',
  'The contract for values that keep all of some contracts.',
  (given) => {
    const parts = given.map(asContract);
    return valueOf({
      name: nameOf('and/c', parts),
      isFlat: parts.every(({ isFlat }) => isFlat),
      *passes(value) {
        for (const part of parts) if (!(yield* deep(part.passes(value)))) return false;
        return true;
      },
      *apply(value, blame) {
        let result = value;
        for (const part of parts)
          result = yield* deep(part.apply(result, blame.within('an and/c case of')));
        return result;
      },
    });
  },
);

fn('not/c', 'contract', 'The contract for values that fail another.', (given) => {
  const inner = asContract(given);
  return valueOf(
    flat(['not/c', inner.name], function* (value) {
      return !(yield* inner.passes(value));
    }),
  );
});

const COMPARISONS: [string, string, (order: number) => boolean][] = [
  ['=/c', 'equal to', (order) => order === 0],
  ['</c', 'strictly less than', (order) => order < 0],
  ['>/c', 'strictly greater than', (order) => order > 0],
  ['<=/c', 'at most', (order) => order <= 0],
  ['>=/c', 'at least', (order) => order >= 0],
];
for (const [word, relation, holds] of COMPARISONS) {
  fn(word, 'bound', `The contract for real numbers ${relation} a bound.`, (given) => {
    const [bound, text] = [asReal(given), literalText(given)];
    const expected = relation.startsWith('strictly') ? `a number ${relation} ${text}` : undefined;
    return simple([word, text], (value) => isReal(value) && holds(compare(value, bound)), expected);
  });
}

const RANGES = [
  ['between/c', isReal],
  ['real-in', isReal],
  ['integer-in', isInteger],
] as const;
for (const [word, isKind] of RANGES) {
  fn(
    word,
    'low high',
    'The contract for numbers from one bound to another, both included.',
    (low, high) => {
      const [least, most] = [low, high].map((bound) =>
        bound === false ? undefined : asReal(bound),
      );
      return simple(
        [word, literalText(low), literalText(high)],
        (value) =>
          isKind(value) &&
          compare(value, least ?? value) >= 0 &&
          compare(value, most ?? value) <= 0,
      );
    },
  );
}

fn('string-len/c', 'limit', 'The contract for strings shorter than a limit.', (given) => {
  const limit = asReal(given);
  return simple(
    ['string-len/c', literalText(given)],
    (value) => value instanceof Str && compare(value.length, limit) < 0,
  );
});

fn('flat-contract', 'predicate', 'The contract that a predicate stands for.', (test) =>
  valueOf(asContract(test)),
);
fn('flat-contract-predicate', 'contract', 'The predicate of a flat contract.', (test) =>
  valueOf(asContract(test)),
);

task(
  'flat-named-contract',
  'name predicate',
  'A contract with a name of its own for error messages.',
  function* (name, test) {
    const inner = asContract(test);
    return valueOf(flat(yield* printToString(name, 'write'), (value) => inner.passes(value)));
  },
);

/** The function is called only once a value is checked, so the contract can refer to itself. */
fn('%delayed-contract', 'name function', '', (name, make) => {
  let found: Contract | undefined;
  function* force(): Task<Contract> {
    return (found ??= asContract(yield call(make)));
  }
  return valueOf({
    name: literalText(name).replace(/^'/, ''),
    isFlat: true,
    *passes(value) {
      return yield* deep((yield* force()).passes(value));
    },
    *apply(value, blame) {
      return yield* deep((yield* force()).apply(value, blame));
    },
  });
});

const nameDatum = (name: Name): Value =>
  typeof name === 'string' ? sym(name) : listFrom(name.map(nameDatum));

fn('contract-name', 'contract', 'How a contract is written, as data.', (given) =>
  nameDatum(asContract(given).name),
);
predicate(
  'contract?',
  'value',
  'Whether it can be used as a contract.',
  (value) => !!contractOf(value),
);
predicate(
  'flat-contract?',
  'value',
  'Whether it is a contract that can be checked at once.',
  (value) => !!contractOf(value)?.isFlat,
);
