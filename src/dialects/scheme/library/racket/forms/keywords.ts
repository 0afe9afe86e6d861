import { refused, wrongType } from '../../../../../core/fault';
import type { Keywords } from '../../../../../core/library/parameters';
import { apply } from '../../../../../core/machine/request';
import { type Sym, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { ANY_KEYWORDS, applyWithKeywords, standingFor } from '../../../keywords';
import { racket } from '../../../registry';
import { isKeyword, keyword } from '../../../symbols';

const { fn } = racket;

const keywordList = (names: readonly string[]): Value => listFrom(names.toSorted().map(keyword));

fn(
  'keyword-apply',
  'function keywords values argument &rest more',
  'Like apply, with keyword arguments from a list of keywords and a list of their values.',
  (callee, keywords, keyValues, first, more) => {
    const [keys, items, args] = [toArray(keywords), toArray(keyValues), [first, ...more]];
    if (!keys.every(isKeyword)) throw wrongType('list of keywords', keywords);
    if (keys.length !== items.length) throw refused('it needs one value for each keyword');
    const given = Object.create(null) as Keywords;
    keys.forEach((key, index) => (given[(key as Sym).name] = items[index]));
    return applyWithKeywords(callee, args.slice(0, -1).concat(toArray(args.at(-1) ?? null)), given);
  },
);

fn(
  'make-keyword-procedure',
  'function &optional plain',
  'Makes a function that takes any keywords, and passes them and their values on as two lists.',
  (callee, plain) =>
    standingFor({ name: undefined, min: 0, max: Infinity, keys: ANY_KEYWORDS }, (args, given) => {
      const names = Object.keys(given).sort();
      if (names.length === 0 && plain !== undefined) return apply(plain, args);
      const items = listFrom(names.map((name) => given[name] as Value));
      return apply(callee, [keywordList(names), items, ...args]);
    }),
);
