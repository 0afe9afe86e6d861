import { badSyntax } from '../../../../../core/fault';
import { VOID } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import type { Scope } from '../../../expander/scope';
import { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { racket } from '../../../registry';
import { parseBindings } from '../../shared/forms/bindings';
import { keywordName } from '../structs/options';
import { Nest, type Accumulation } from './nest';

/** Writes the loops for the clauses and body in `forms`. */
type Loop = (accumulation: Accumulation, forms: readonly Syntax[]) => Template;
type Member = (operands: Syntax[], loop: Loop, operator: string) => Template;

/** Defines a form, and its twin whose clauses nest. */
function family(suffix: string, front: string, description: string, member: Member): void {
  for (const operator of [`for${suffix}`, `for*${suffix}`]) {
    const rewrite = (form: Syntax, scope: Scope): Template => {
      const loop: Loop = (accumulation, [clauses, ...body]) => {
        if (!clauses) throw badSyntax(operator, 'a list of clauses, and a body');
        return new Nest(operator, accumulation, body, scope).expand(
          clauses.parts(operator, 'a list of clauses in brackets'),
        );
      };
      // The outer `let` takes the form's place, so that no loop passes for the learner's function.
      return ['let', [], member(form.parts(operator).slice(1), loop, operator)];
    };
    const text = operator.includes('*')
      ? `Like for${suffix}, with each clause nested in the one before.`
      : description;
    racket.macro(operator, `${front}([name sequence] ...) body ...`, text, rewrite);
  }
}

/** A member with one variable. `goesOn` says whether to take another turn. */
const folding =
  (
    initial: Template,
    update: (body: Template) => Template,
    result: Template = 'so-far',
    goesOn?: Template,
  ): Member =>
  (operands, loop) => {
    const turn: Accumulation['turn'] = (body, proceed) => [
      'let',
      [['so-far', update(body)]],
      goesOn === undefined ? proceed : ['if', goesOn, proceed, result],
    ];
    return ['let', [['so-far', initial]], loop({ variables: ['so-far'], turn, result }, operands)];
  };

const collecting = (finish: Template): Member =>
  folding(['quote', []], (body) => ['cons', body, 'so-far'], finish);
const latest = (body: Template): Template => body;

family(
  '',
  '',
  'Evaluates the body for each element of the sequences, for its effect.',
  (operands, loop) =>
    loop(
      { variables: [], turn: (body, proceed) => ['begin', body, proceed], result: VOID },
      operands,
    ),
);
family('/list', '', 'A list of the values of the body.', collecting(['%reverse', 'so-far']));
family(
  '/sum',
  '',
  'The sum of the values of the body.',
  folding(0, (body) => ['+', 'so-far', body]),
);
family(
  '/product',
  '',
  'The product of the values of the body.',
  folding(1, (body) => ['*', 'so-far', body]),
);
family(
  '/and',
  '',
  'Stops with #f if the body gives that, or else gives its last value.',
  folding(true, latest, 'so-far', 'so-far'),
);
family(
  '/or',
  '',
  'The first value of the body that is not #f.',
  folding(false, latest, 'so-far', ['not', 'so-far']),
);
family(
  '/first',
  '',
  'The first value of the body, or #f.',
  folding(false, latest, 'so-far', false),
);
family('/last', '', 'The last value of the body, or #f.', folding(false, latest));

for (const kind of ['', 'eq', 'eqv']) {
  const entry = (body: Template): Template => [
    'let-values',
    [[['key', 'value'], body]],
    ['hash-set', 'so-far', 'key', 'value'],
  ];
  family(
    `/hash${kind}`,
    '',
    'An immutable hash table of the keys and values that the body gives.',
    folding([`hash${kind}`], entry),
  );
  family(
    `/set${kind}`,
    '',
    'An immutable set of the values of the body.',
    folding([`set${kind}`], (body) => ['set-add', 'so-far', body]),
  );
  family(
    `/mutable-set${kind}`,
    '',
    'A mutable set of the values of the body.',
    collecting([`list->mutable-set${kind}`, ['%reverse', 'so-far']]),
  );
}

family(
  '/stream',
  '',
  'A stream of the values of the body, each found when it is needed.',
  (operands, loop) => {
    const turn: Accumulation['turn'] = (body, proceed) => ['stream-cons', body, proceed];
    return ['stream-lazy', loop({ variables: [], turn, result: 'empty-stream' }, operands)];
  },
);

family(
  '/vector',
  '',
  'A vector of the values of the body; #:length and #:fill may come first.',
  (operands, loop, operator) => {
    const option = (word: string): Syntax | undefined =>
      keywordName(operands[0]) === word ? operands.splice(0, 2)[1] : undefined;
    const size = option('length');
    if (!size)
      return collecting(['list->vector', ['%reverse', 'so-far']])(operands, loop, operator);
    const vector = ['make-vector', ['%as-natural', ['quote', operator], size], option('fill') ?? 0];
    const store = (body: Template): Template => [
      'begin',
      ['vector-set!', 'made', 'so-far', body],
      ['+', 'so-far', 1],
    ];
    const filling = folding(0, store, 'made', ['<', 'so-far', 'size'])(operands, loop, operator);
    return [
      'let*',
      [
        ['made', vector],
        ['size', ['vector-length', 'made']],
      ],
      ['if', ['=', 'size', 0], 'made', filling],
    ];
  },
);

/** Takes a closing `#:result` off a list of accumulators. */
function splitResult(operator: string, list: Syntax | undefined): [Syntax[], Syntax | undefined] {
  if (!list) throw badSyntax(operator, 'a list of accumulators');
  const parts = list.parts(operator, 'a list of accumulators in brackets');
  return keywordName(parts.at(-2)) === 'result'
    ? [parts.slice(0, -2), parts.at(-1)]
    : [parts, undefined];
}

const together = (items: readonly Template[]): Template =>
  items.length === 1 ? (items[0] as Template) : ['values', ...items];

/** Binds names to the values of an expression, without the cost of several where there is one. */
const receiving = (names: readonly Template[], value: Template, body: Template): Template =>
  names.length === 1 ? ['let', [[...names, value]], body] : ['let-values', [[names, value]], body];

function accumulators(
  operator: string,
  list: Syntax | undefined,
): { names: Syntax[]; bindings: Syntax[]; result?: Syntax } {
  const [bindings, result] = splitResult(operator, list);
  const names = parseBindings(operator, new Syntax(listFrom(bindings))).map(({ target }) => target);
  return { names, bindings, result };
}

family(
  '/fold',
  '([accumulator initial] ...) ',
  'Gives the accumulators the values of the body at each turn, and returns the last.',
  ([list, ...rest], loop, operator) => {
    const { names, bindings, result } = accumulators(operator, list);
    const turn: Accumulation['turn'] = (body, proceed) => receiving(names, body, proceed);
    const folded = [
      'let',
      bindings,
      loop({ variables: names, turn, result: together(names) }, rest),
    ];
    return result ? receiving(names, folded, result) : folded;
  },
);

family(
  '/foldr',
  '([accumulator initial] ...) ',
  'Like for/fold, but combines from the last element to the first.',
  ([list, ...rest], loop, operator) => {
    const { names, bindings, result } = accumulators(operator, list);
    const turn: Accumulation['turn'] = (body, proceed) => receiving(names, proceed, body);
    const folded = loop({ variables: [], turn, result: ['let', bindings, together(names)] }, rest);
    return result ? receiving(names, folded, result) : folded;
  },
);

family(
  '/lists',
  '(name ...) ',
  'A list for each of the values of the body.',
  ([list, ...rest], loop, operator) => {
    const [names, result] = splitResult(operator, list);
    const items = names.map((_, index) => `item${index}`);
    const longer = names.map((name, index) => [name, ['cons', `item${index}`, name]]);
    const turn: Accumulation['turn'] = (body, proceed) =>
      receiving(items, body, ['let', longer, proceed]);
    const lists = loop(
      { variables: names, turn, result: together(names.map((name) => ['reverse', name])) },
      rest,
    );
    const folded = ['let', names.map((name) => [name, ['quote', []]]), lists];
    return result ? receiving(names, folded, result) : folded;
  },
);
