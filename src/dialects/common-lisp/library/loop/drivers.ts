/** The `for` clauses, each of which says how a variable gets its value for each turn. */
import { Sym, type Value } from '../../../../core/values/data';
import { quoted, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { keyword, sym } from '../../symbols';
import { assignPattern, assignTogether, zeroOf } from './patterns';
import { END_BLOCK, finishIf, type Plan } from './plan';
import type { Words } from './words';

/** Its parts run in this order, each beside the same part of the clauses that `and` joins it to. */
interface Driver {
  readonly before?: Code;
  readonly step?: { readonly target: Value; readonly first?: Code; readonly later: Code };
  readonly test?: Code;
  readonly fetch?: Code[];
}

interface Subject {
  readonly pattern: Form;
  readonly type: Form | undefined;
}

const PREPOSITIONS = {
  from: { role: 'start' },
  upfrom: { role: 'start', direction: 'up' },
  downfrom: { role: 'start', direction: 'down' },
  to: { role: 'limit' },
  upto: { role: 'limit', direction: 'up' },
  below: { role: 'limit', direction: 'up' },
  downto: { role: 'limit', direction: 'down' },
  above: { role: 'limit', direction: 'down' },
  by: { role: 'step' },
} as Record<string, { role: string; direction?: string }>;
const COUNTING_WORDS = Object.keys(PREPOSITIONS);

function counting(words: Words, plan: Plan, { pattern, type }: Subject): Driver {
  const given = new Map<string, Code>();
  let direction: string | undefined;
  let isExclusive = false;
  const bindCounter = (start: Code): Value => {
    if (pattern.value === null) return plan.hold(start);
    plan.bind(pattern, start);
    return pattern.value;
  };
  for (let { word } = words; COUNTING_WORDS.includes(word); { word } = words) {
    const { role = '', direction: implied = direction } = PREPOSITIONS[word] ?? {};
    if (given.has(role)) throw words.misfit(`only one ${role} for each variable`);
    if (direction && implied !== direction) throw words.misfit(`a word for counting ${direction}`);
    direction = implied;
    isExclusive ||= word === 'below' || word === 'above';
    words.accept(word);
    const form = words.form('a number');
    const isSafe = typeof form.value === 'number' && (role !== 'step' || form.value > 0);
    const checked = isSafe ? form : [role === 'step' ? '%loop-step' : '%loop-number', form];
    if (role === 'start') given.set(role, bindCounter(checked));
    else given.set(role, isSafe ? form.value : plan.hold(checked));
  }
  const isDown = direction === 'down';
  if (isDown && !given.has('start'))
    throw pattern.misfit('loop', 'a number to count down from, after `from`');
  const counter = (given.get('start') ?? bindCounter(zeroOf(type?.value) ?? 0)) as Value;
  const limit = given.get('limit');
  const comparison = `${isDown ? '<' : '>'}${isExclusive ? '=' : ''}`;
  return {
    step: { target: counter, later: [isDown ? '-' : '+', counter, given.get('step') ?? 1] },
    test: limit === undefined ? undefined : finishIf([comparison, counter, limit]),
  };
}

/** Reads `by`, and gives the code for the rest of a list. */
const restOf = (words: Words, plan: Plan, list: Value): Code =>
  words.accept('by')
    ? ['funcall', plan.evaluateOnce(words.form('a function')), list]
    : ['cdr', list];

/** Walks the list in the variable `rest`, giving each element to a pattern. */
const walking = (pattern: Value, rest: Value, next: Code = ['cdr', rest]): Driver => ({
  before: [
    'if',
    ['atom', rest],
    ['return-from', END_BLOCK, ['%end-of-list', rest, quoted('loop')]],
  ],
  fetch: [assignPattern(pattern, ['car', rest]), ['setq', rest, next]],
});

function tails(words: Words, plan: Plan, { pattern, type }: Subject): Driver {
  const list = words.form('a list');
  const isName = pattern.value instanceof Sym;
  if (isName) plan.bind(pattern, list);
  else plan.bindPattern(pattern, type);
  const rest = isName ? pattern.value : plan.hold(list);
  return {
    step: { target: rest, later: restOf(words, plan, rest) },
    test: finishIf(['atom', rest]),
    fetch: isName ? [] : [assignPattern(pattern.value, rest)],
  };
}

function across(words: Words, plan: Plan, pattern: Value): Driver {
  const [vector, index, size] = [plan.hold(words.form('a vector')), plan.hold(0), plan.hold(0)];
  const measure = ['if', ['vectorp', vector], ['length', vector], ['%loop-no-vector', vector]];
  plan.afterBindings(['setq', size, measure]);
  return {
    before: finishIf(['>=', index, size]),
    fetch: [assignPattern(pattern, ['aref', vector, index]), ['setq', index, ['1+', index]]],
  };
}

function hashEntries(words: Words, plan: Plan, pattern: Value, byKey: boolean): Driver {
  words.expect('`of` and a hash table', 'of', 'in');
  const entries = plan.hold(['%loop-entries', words.form('a hash table')]);
  let other: Value = null;
  if (words.accept('using')) {
    const word = byKey ? 'hash-value' : 'hash-key';
    const expected = `\`(${word} name)\` after \`using\``;
    const phrase = words.form(expected);
    const [head, name, extra] = phrase.parts('loop', expected);
    const fits = head?.value instanceof Sym && head.value.name === word.toUpperCase();
    if (!fits || !name || extra) throw phrase.misfit('loop', expected);
    plan.bindPattern(name);
    other = name.value;
  }
  const [key, value] = byKey ? [pattern, other] : [other, pattern];
  return {
    before: finishIf(['atom', entries]),
    fetch: [
      assignPattern(key, ['car', entries]),
      assignPattern(value, ['cadr', entries]),
      ['setq', entries, ['cddr', entries]],
    ],
  };
}

const PATHS = ['hash-key', 'hash-value', 'symbol', 'present-symbol', 'external-symbol', 'element'];

function being(words: Words, plan: Plan, pattern: Value): Driver {
  words.expect('`the` or `each` after `being`', 'the', 'each');
  const spellings = PATHS.flatMap((name) => [name, `${name}s`]);
  const path = words.expect('`hash-keys`, `hash-values` or `symbols`', ...spellings);
  if (path.startsWith('hash')) return hashEntries(words, plan, pattern, path.includes('key'));
  if (path.startsWith('element')) {
    words.expect('`of` and a sequence', 'of', 'in');
    return walking(pattern, plan.hold(['concatenate', quoted('list'), words.form('a sequence')]));
  }
  const home = words.accept('of', 'in') ? words.form('a package') : sym('*package*');
  const kind = keyword(/^(present|external)/.exec(path)?.[0] ?? 'accessible');
  return walking(pattern, plan.hold(['%package-symbols', home, kind]));
}

function parseDriver(words: Words, plan: Plan): Driver {
  const subject = { pattern: words.form("a variable's name"), type: words.type() };
  if (COUNTING_WORDS.includes(words.word)) return counting(words, plan, subject);
  if (words.accept('on')) return tails(words, plan, subject);
  const expected = '`in`, `from`, `=`, `across`, `on` or `being` after the variable';
  const word = words.expect(expected, 'in', '=', 'across', 'being');
  plan.bindPattern(subject.pattern, subject.type);
  const target = subject.pattern.value;
  if (word === 'across') return across(words, plan, target);
  if (word === 'being') return being(words, plan, target);
  if (word === 'in') {
    const rest = plan.hold(words.form('a list'));
    return walking(target, rest, restOf(words, plan, rest));
  }
  const first = words.form();
  return { step: { target, first, later: words.accept('then') ? words.form() : first } };
}

export function parseFor(words: Words, plan: Plan): void {
  plan.openScope();
  const drivers = [parseDriver(words, plan)];
  while (words.accept('and')) {
    words.accept('for', 'as');
    drivers.push(parseDriver(words, plan));
  }
  const steps = drivers.flatMap(({ step }) => step ?? []);
  const onLater = assignTogether(steps.map(({ target, later }) => [target, later]));
  const onFirst = assignTogether(
    steps.flatMap(({ target, first }) => (first === undefined ? [] : [[target, first] as const])),
  );
  plan.everyTurn(drivers.flatMap(({ before }) => (before ? [before] : [])));
  if (steps.every(({ first, later }) => first === later)) plan.everyTurn(onLater, true);
  else plan.firstAndLaterTurns(onFirst, onLater);
  plan.everyTurn(drivers.flatMap(({ test }) => (test ? [test] : [])));
  plan.everyTurn(drivers.flatMap(({ fetch = [] }) => fetch));
}
