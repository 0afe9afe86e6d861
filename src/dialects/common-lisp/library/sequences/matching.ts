/** What `:test`, `:test-not` and `:key` mean, and the three forms in which a search comes. */
import { refused } from '../../../../core/fault';
import type { Keywords } from '../../../../core/library/parameters';
import { call, type Answer, type Request } from '../../../../core/machine/request';
import type { Task } from '../../../../core/machine/task';
import type { Value } from '../../../../core/values/data';
import { IDENTITY, isSameAtom, type Equivalence } from '../../../../core/values/equality';
import type { Procedure } from '../../../../core/values/procedure';
import { EQL, EQUAL, EQUALP, isEqual, isEqualp } from '../../equality';
import { asFunction } from '../../globals';
import { fn, library } from '../../registry';
import { isGiven } from '../../symbols';
import type { Cursor } from './cursor';

/** One of the four standard tests, which can be made without calling Lisp. */
export interface Sameness {
  readonly rules: Equivalence;
  readonly holds: (left: Value, right: Value) => boolean;
}

export function samenessOf(test: Procedure | undefined): Sameness | undefined {
  const name = test ? test.info.name : 'eql';
  if (test && (name === undefined || library.get(name) !== test)) return undefined;
  if (name === 'eql') return { rules: EQL, holds: isSameAtom };
  if (name === 'eq') return { rules: IDENTITY, holds: (left, right) => left === right };
  if (name === 'equal') return { rules: EQUAL, holds: isEqual };
  return name === 'equalp' ? { rules: EQUALP, holds: isEqualp } : undefined;
}

export const optionalFunction = (designator: Value | undefined): Procedure | undefined =>
  isGiven(designator) ? asFunction(designator) : undefined;

/** Decides about one element. `ask` answers there and then, or says what to call to find out. */
export interface Matcher {
  readonly key: Procedure | undefined;
  /** Whether a true result of the call makes a match, or a false one. */
  readonly wanted: boolean;
  ask(key: Value): boolean | Request;
}

/** How two elements are compared. */
export class Comparison {
  readonly key: Procedure | undefined;
  readonly sameness: Sameness | undefined;
  readonly wanted: boolean;
  private readonly test: Procedure | undefined;

  constructor({ key, test, 'test-not': opposite }: Keywords) {
    if (isGiven(test) && isGiven(opposite)) throw refused('it takes :test or :test-not, not both');
    this.key = optionalFunction(key);
    this.wanted = !isGiven(opposite);
    this.test = optionalFunction(this.wanted ? test : opposite);
    this.sameness = this.wanted ? samenessOf(this.test) : undefined;
  }

  ask(left: Value, right: Value): boolean | Request {
    return this.sameness ? this.sameness.holds(left, right) : call(this.test ?? null, left, right);
  }

  /** Compares two values to which the key has been applied already. */
  *holds(left: Value, right: Value): Task<boolean> {
    const asked = this.ask(left, right);
    return typeof asked === 'boolean' ? asked : ((yield asked) !== null) === this.wanted;
  }

  matcherFor(item: Value): Matcher {
    return { key: this.key, wanted: this.wanted, ask: (key) => this.ask(item, key) };
  }
}

export function* matches(matcher: Matcher, element: Value): Task<boolean> {
  const asked = matcher.ask(matcher.key ? yield call(matcher.key, element) : element);
  return typeof asked === 'boolean' ? asked : ((yield asked) !== null) === matcher.wanted;
}

/** Moves a cursor on to the next match, and says whether there was one. */
export function* seek(cursor: Cursor, matcher: Matcher): Task<boolean> {
  const { key, wanted } = matcher;
  // This is `matches` written out, since a generator for each element would double the cost.
  while (cursor.next()) {
    const asked = matcher.ask(key ? yield call(key, cursor.value) : cursor.value);
    if (typeof asked === 'boolean' ? asked : ((yield asked) !== null) === wanted) return true;
  }
  return false;
}

export interface Search {
  readonly name: string;
  /** The parameter before the item, if it has one, and the one after it. */
  readonly before?: string;
  readonly within: string;
  /** Its keywords, beside `key`, `test` and `test-not`. */
  readonly keys?: string;
  /** The `{}` in it stands for a clause such as "passes a test". */
  readonly description: string;
}

export interface Query {
  readonly name: string;
  readonly before: Value;
  readonly matcher: Matcher;
  readonly within: Value;
  readonly keys: Keywords;
}

const FORMS = [
  { suffix: '', target: 'item', tests: 'test test-not', clause: 'matches an item' },
  { suffix: '-if', target: 'predicate', tests: '', clause: 'passes a test' },
  { suffix: '-if-not', target: 'predicate', tests: '', clause: 'fails a test' },
];

function predicateMatcher(designator: Value, wanted: boolean, { key }: Keywords): Matcher {
  const predicate = asFunction(designator);
  return { key: optionalFunction(key), wanted, ask: (value) => call(predicate, value) };
}

/** Defines `name`, `name-if` and `name-if-not`. */
export function defineSearch(search: Search, run: (query: Query) => Answer): void {
  const skipped = search.before ? 1 : 0;
  for (const { suffix, target, tests, clause } of FORMS) {
    const name = search.name + suffix;
    const words = [search.before, target, search.within, '&key key', tests, search.keys];
    const implementation = (...args: unknown[]): Answer => {
      const [wanted, within] = [args[skipped] as Value, args[skipped + 1] as Value];
      const keys = args[skipped + 2] as Keywords;
      const matcher =
        suffix === ''
          ? new Comparison(keys).matcherFor(wanted)
          : predicateMatcher(wanted, suffix === '-if', keys);
      return run({ name, before: args[0] as Value, matcher, within, keys });
    };
    const parameters = words.filter(Boolean).join(' ');
    fn(name, parameters, search.description.replace('{}', clause), implementation);
  }
}
