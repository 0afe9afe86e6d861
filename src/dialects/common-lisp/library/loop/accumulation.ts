import type { Value } from '../../../../core/values/data';
import type { Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { T } from '../../symbols';
import { zeroOf } from './patterns';
import type { Plan } from './plan';
import type { Words } from './words';

type Verb = 'collect' | 'append' | 'nconc' | 'sum' | 'count' | 'maximize' | 'minimize';
type Kind = 'list' | 'total' | 'extreme';

const VERBS: [Verb, string, Kind][] = [
  ['collect', 'collecting', 'list'],
  ['append', 'appending', 'list'],
  ['nconc', 'nconcing', 'list'],
  ['sum', 'summing', 'total'],
  ['count', 'counting', 'total'],
  ['maximize', 'maximizing', 'extreme'],
  ['minimize', 'minimizing', 'extreme'],
];

interface Accumulator {
  readonly kind: Kind;
  add(verb: Verb, item: Code): Code;
}

/** The lists and numbers that one loop builds up, by the name after `into`. */
export class Accumulators {
  private readonly known = new Map<Value, Accumulator>();

  constructor(
    private readonly words: Words,
    private readonly plan: Plan,
  ) {}

  /** The code of the accumulating clause that stands next, if one does. */
  parse(readItem: () => Code): Code | undefined {
    const { words } = this;
    const entry = VERBS.find(([plain, gerund]) => words.word === plain || words.word === gerund);
    if (!entry) return undefined;
    const [verb, , kind] = entry;
    const clause = words.form();
    const item = readItem();
    const name = words.accept('into') && words.form("a variable's name");
    const zero = (kind === 'list' ? undefined : zeroOf(words.type()?.value)) ?? 0;
    const key = name?.value ?? null;
    let accumulator = this.known.get(key);
    if (name && accumulator && accumulator.kind !== kind)
      throw name.misfit('loop', 'a different name for each kind of result');
    if (accumulator?.kind !== kind) {
      this.plan.openScope();
      accumulator =
        kind === 'list' ? this.list(name, clause) : this.number(kind, zero, name, clause);
      this.known.set(key, accumulator);
    }
    return accumulator.add(verb, item);
  }

  private list(name: Form | undefined, clause: Form): Accumulator {
    const { plan } = this;
    const head = plan.hold(['list', null]);
    plan.openScope();
    const tail = plan.hold(head);
    if (name) plan.bind(name, null);
    else plan.decideResult('list', ['cdr', head], clause);
    return {
      kind: 'list',
      add(verb, item) {
        const addition = ['setq', tail, [`%loop-${verb}`, tail, item]];
        return name ? [...addition, name.value, ['cdr', head]] : addition;
      },
    };
  }

  private number(kind: Kind, zero: Value, name: Form | undefined, clause: Form): Accumulator {
    const { plan } = this;
    const result = name ? name.value : plan.hold(zero);
    if (name) plan.bind(name, zero);
    else plan.decideResult(kind, result, clause);
    if (kind === 'total') {
      const add = (amount: Code): Code => ['setq', result, ['+', result, amount]];
      return { kind, add: (verb, item) => (verb === 'sum' ? add(item) : ['if', item, add(1)]) };
    }
    const [isEmpty, latest] = [plan.hold(T), plan.hold(null)];
    return {
      kind,
      add: (verb, item) => [
        'if',
        ['or', [verb === 'maximize' ? '>' : '<', ['setq', latest, item], result], isEmpty],
        ['setq', isEmpty, null, result, latest],
      ],
    };
  }
}
