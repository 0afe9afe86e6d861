/** Contracts on values that hold others. */
import { badSyntax, refused } from '../../../../../core/fault';
import { call } from '../../../../../core/machine/request';
import { deep, mapTask, type Task } from '../../../../../core/machine/task';
import { Cons, Vector, type Value } from '../../../../../core/values/data';
import { isProperList, listFrom, toArray } from '../../../../../core/values/lists';
import { Box } from '../../../boxes';
import { racket } from '../../../registry';
import { structInfoOf } from '../../../struct-info';
import type { StructType } from '../../../structures';
import { asContract, nameOf, satisfies, valueOf, type Contract } from './contract';

const { fn } = racket;

/** A part of a value, with its contract and the phrase for where it is. */
type Part = readonly [Value, Contract, string];

interface Container {
  /** The parts of a value, or the name of what it should have been. */
  open(value: Value): Task<Part[] | string> | Part[] | string;
  /** Puts checked parts together again. Without it, functions inside are not wrapped. */
  rebuild?(parts: Value[]): Value;
}

function container(word: string, contracts: readonly Contract[], shape: Container): Value {
  const isFlat = contracts.every((contract) => contract.isFlat);
  function* open(value: Value): Task<Part[] | string> {
    const parts = shape.open(value);
    return typeof parts === 'string' || Array.isArray(parts) ? parts : yield* parts;
  }
  return valueOf({
    name: nameOf(word, contracts),
    isFlat,
    *passes(value) {
      const parts = yield* open(value);
      if (typeof parts === 'string') return false;
      for (const [part, contract] of parts) if (!(yield* deep(contract.passes(part)))) return false;
      return true;
    },
    *apply(value, blame) {
      const parts = yield* open(value);
      if (typeof parts === 'string') return yield* blame.fail(parts, value);
      const checked = yield* mapTask(parts, ([part, contract, place]) =>
        deep(contract.apply(part, blame.within(place))),
      );
      return isFlat || !shape.rebuild ? value : shape.rebuild(checked);
    },
  });
}

export function ordinal(index: number): string {
  const count = index + 1;
  const isTeen = count % 100 > 10 && count % 100 < 14;
  return `${count}${(!isTeen && ['th', 'st', 'nd', 'rd'][count % 10]) || 'th'}`;
}

const alike = (items: readonly Value[], contract: Contract): Part[] =>
  items.map((item) => [item, contract, 'an element of']);
const inTurn = (items: readonly Value[], contracts: readonly Contract[]): Part[] =>
  contracts.map((contract, index) => [
    items[index] as Value,
    contract,
    `the ${ordinal(index)} element of`,
  ]);

fn('listof', 'contract', 'The contract for lists whose elements keep a contract.', (given) => {
  const element = asContract(given);
  return container('listof', [element], {
    open: (value) => (isProperList(value) ? alike(toArray(value), element) : 'list?'),
    rebuild: (items) => listFrom(items),
  });
});

fn('non-empty-listof', 'contract', 'Like listof, for lists with at least one element.', (given) => {
  const element = asContract(given);
  return container('non-empty-listof', [element], {
    open: (value) =>
      value !== null && isProperList(value)
        ? alike(toArray(value), element)
        : '(and/c list? pair?)',
    rebuild: (items) => listFrom(items),
  });
});

fn(
  'list/c',
  '&rest contracts',
  'The contract for lists with one element for each contract.',
  (given) => {
    const parts = given.map(asContract);
    return container('list/c', parts, {
      open(value) {
        if (!isProperList(value)) return 'a list';
        const items = toArray(value);
        return items.length === parts.length
          ? inTurn(items, parts)
          : `a list of ${parts.length} elements`;
      },
      rebuild: (items) => listFrom(items),
    });
  },
);

fn(
  'cons/c',
  'first rest',
  'The contract for pairs whose two halves keep two contracts.',
  (first, rest) => {
    const [car, cdr] = [asContract(first), asContract(rest)];
    return container('cons/c', [car, cdr], {
      open: (value) =>
        value instanceof Cons
          ? [
              [value.car, car, 'the car of'],
              [value.cdr, cdr, 'the cdr of'],
            ]
          : 'pair?',
      rebuild: ([head = null, tail = null]) => new Cons(head, tail),
    });
  },
);

fn(
  'vectorof',
  'contract',
  'The contract for vectors whose present elements keep a contract.',
  (given) => {
    const element = asContract(given);
    return container('vectorof', [element], {
      open: (value) => (value instanceof Vector ? alike(value.items, element) : 'a vector'),
    });
  },
);

fn(
  'vector/c',
  '&rest contracts',
  'The contract for vectors with one element for each contract.',
  (given) => {
    const parts = given.map(asContract);
    return container('vector/c', parts, {
      open: (value) =>
        value instanceof Vector && value.items.length === parts.length
          ? inTurn(value.items, parts)
          : `a vector of ${parts.length} elements`,
    });
  },
);

fn(
  'box/c',
  'contract',
  'The contract for boxes whose present content keeps a contract.',
  (given) => {
    const content = asContract(given);
    return container('box/c', [content], {
      open: (value) =>
        value instanceof Box ? [[value.value, content, 'the content of']] : 'a box',
    });
  },
);

fn(
  'hash/c',
  'key value &key immutable flat?',
  'The contract for hash tables whose present keys and values keep two contracts.',
  (keys, values) => {
    const [key, item] = [asContract(keys), asContract(values)];
    return container('hash/c', [key, item], {
      *open(value) {
        if (!(yield* satisfies(racket.procedure('hash?'), value))) return 'a hash';
        const entries = toArray(yield call(racket.procedure('hash->list'), value)) as Cons[];
        return entries.flatMap(({ car, cdr }): Part[] => [
          [car, key, 'the keys of'],
          [cdr, item, 'the values of'],
        ]);
      },
    });
  },
);

fn('%struct/c', 'name type &rest contracts', '', (name, given, contracts) => {
  const [type, parts] = [given as StructType, contracts.map(asContract)];
  if (parts.length !== type.fields.length)
    throw refused('struct/c needs one contract for each field of {}', [name]);
  return container(`struct/c ${type.name}`, parts, {
    open: (value) =>
      type.has(value)
        ? parts.map((part, index) => [
            value.slots[index] as Value,
            part,
            `the ${ordinal(index)} field of`,
          ])
        : `${type.name}?`,
  });
});

racket.macro(
  'struct/c',
  'name contract ...',
  'The contract for structures whose present fields keep some contracts.',
  (form, scope) => {
    const [, name, ...contracts] = form.parts('struct/c');
    const info = structInfoOf(name, scope);
    if (!name || !info) throw badSyntax('struct/c', "a structure type's name");
    return ['%struct/c', ['quote', name], info.type, ...contracts];
  },
);
