import type { Scope } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { racket } from '../../../registry';

/** How a loop goes through one sequence. */
export interface Pass {
  /** Bindings to make in turn before the loop starts. */
  readonly setup: Template[];
  readonly start: Template;
  readonly hasItem: Template;
  readonly item: Template;
  readonly next: Template;
  /** Finding out whether it has an element may read one, so the other passes are asked first. */
  readonly mayRead?: boolean;
}

/** `at` names the position, and with a suffix anything else that the pass needs. */
type Planner = (at: string, operands: readonly Syntax[]) => Pass | undefined;

const literalInteger = (operand: Syntax | number): number | undefined =>
  typeof operand === 'number'
    ? operand
    : typeof operand.datum === 'number'
      ? operand.datum
      : undefined;

function countUp(
  who: string,
  at: string,
  [from, to, by = 1]: readonly [Syntax | number, Syntax, (Syntax | number)?],
): Pass {
  const setup: Template[] = [];
  const [start, end, step] = [from, to, by].map((operand, index) => {
    const literal = literalInteger(operand);
    if (literal === undefined)
      setup.push([`${at}-${index}`, ['%as-real', ['quote', who], operand]]);
    return literal ?? `${at}-${index}`;
  }) as [Template, Template, Template];
  const orEqual = who === 'in-inclusive-range' ? '=' : '';
  const [rising, falling] = [
    [`<${orEqual}`, at, end],
    [`>${orEqual}`, at, end],
  ];
  const hasItem =
    typeof step !== 'number'
      ? ['if', ['<', step, 0], falling, rising]
      : step < 0
        ? falling
        : rising;
  return { setup, start, hasItem, item: at, next: ['+', at, step] };
}

const range =
  (who: string): Planner =>
  (at, [first, end, step, extra]) => {
    if (!first || extra || (!end && who === 'in-inclusive-range')) return undefined;
    return countUp(who, at, end ? [first, end, step] : [0, first]);
  };

const container =
  (type: string): Planner =>
  (at, [operand, extra]) =>
    operand && !extra
      ? {
          setup: [
            [`${at}-items`, [`%as-${type}`, ['quote', `in-${type}`], operand]],
            [`${at}-size`, [`${type}-length`, `${at}-items`]],
          ],
          start: 0,
          hasItem: ['<', at, `${at}-size`],
          item: [`${type}-ref`, `${at}-items`, at],
          next: ['+', at, 1],
        }
      : undefined;

const list: Planner = (at, [operand, extra]) =>
  operand && !extra
    ? {
        setup: [[`${at}-items`, operand]],
        start: [
          'if',
          ['list?', `${at}-items`],
          `${at}-items`,
          ['%check-list', ['quote', 'in-list'], `${at}-items`],
        ],
        hasItem: ['pair?', at],
        item: ['car', at],
        next: ['cdr', at],
      }
    : undefined;

const naturals: Planner = (at, [start, extra]) =>
  extra
    ? undefined
    : {
        setup: [[`${at}-start`, start ? ['%as-natural', ['quote', 'in-naturals'], start] : 0]],
        start: `${at}-start`,
        hasItem: true,
        item: at,
        next: ['+', at, 1],
      };

const PLANNERS: readonly (readonly [name: string, Planner])[] = [
  ['in-range', range('in-range')],
  ['range', range('range')],
  ['in-inclusive-range', range('in-inclusive-range')],
  ['in-naturals', naturals],
  ['in-list', list],
  ['in-vector', container('vector')],
  ['in-string', container('string')],
];

/** A list, or a number to count up to, is gone through without a call. */
function anySequence(operator: string, at: string, sequence: Syntax): Pass {
  const [given, limit, walker] = [`${at}-given`, `${at}-limit`, `${at}-walker`];
  const choose = (onPair: Template, onCount: Template, otherwise: string): Template => [
    'if',
    ['pair?', at],
    onPair,
    ['if', limit, onCount, [otherwise, walker, at]],
  ];
  return {
    setup: [
      [given, sequence],
      [walker, ['%walker', ['quote', operator], given]],
      [limit, ['and', ['exact-integer?', given], given]],
    ],
    start: ['%start', walker],
    hasItem: choose(true, ['<', at, limit], '%has-item?'),
    item: choose(['car', at], at, '%item'),
    next: choose(['cdr', at], ['+', at, 1], '%next'),
    mayRead: true,
  };
}

/** A sequence whose kind can be seen in the clause is never made; the loop just counts or steps. */
export function planPass(operator: string, at: string, sequence: Syntax, scope: Scope): Pass {
  if ((literalInteger(sequence) ?? -1) >= 0) return countUp('in-range', at, [0, sequence]);
  const meaning = scope.meaningOf(sequence.head);
  const planner =
    meaning?.kind === 'constant' && PLANNERS.find(([name]) => racket.get(name) === meaning.value);
  return (
    (planner && planner[1](at, sequence.parts(planner[0]).slice(1))) ||
    anySequence(operator, at, sequence)
  );
}
