import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import { Variable, type Binding, type Node } from '../../../../../core/ir';
import { builtin } from '../../../../../core/library/builtin';
import { mapTask, type Task } from '../../../../../core/machine/task';
import { expand } from '../../../expander/expand';
import type { PatternVariable } from '../../../expander/patterns';
import type { Meaning, Scope, SpecialForm } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import { Transcriber } from '../../../expander/transcription';
import { currentExpansion } from '../../../expander/transformers';
import { racket, shared } from '../../../registry';

const { special, auxiliary } = racket;

/** Where a pattern variable's match is kept while its clause runs. */
interface Holder {
  readonly depth: number;
  readonly read: () => Task<Node> | Node;
}

const holders = new WeakMap<Meaning, Holder>();

export function bindPatternVariable(identifier: Syntax, scope: Scope, holder: Holder): void {
  const name = identifier.symbol?.name ?? '';
  const transform = (): never => {
    throw badSyntax(name, "to stand inside a template, as in #'x, since it is a pattern variable");
  };
  const meaning: Meaning = { kind: 'macro', name, transform };
  holders.set(meaning, holder);
  scope.bindings.set(identifier.name('a pattern'), meaning);
}

/** Binds pattern variables in `scope` to the elements of a list of their matches. */
export function bindMatches(
  variables: readonly PatternVariable[],
  matches: () => Node,
  scope: Scope,
): Binding[] {
  return variables.map(({ identifier, depth }, index) => {
    const variable = new Variable();
    bindPatternVariable(identifier, scope, { depth, read: () => ir.local(variable) });
    return { variable, value: elementOf(matches(), index) };
  });
}

export const elementOf = (list: Node, index: number): Node =>
  ir.callBuiltin(shared.procedure('list-ref'), list, ir.constant(index));

function holderOf(identifier: Syntax | undefined, scope: Scope): Holder | undefined {
  const meaning = scope.meaningOf(identifier);
  return meaning && holders.get(meaning);
}

function* evaluated(read: Holder['read']): Task<Node> {
  const node = read();
  return 'kind' in node ? node : yield* node;
}

const fillTemplate = builtin('%fill-template', 'template &rest values', (template, values) =>
  (template as Transcriber).fill(values, currentExpansion()?.mark),
);

const templateForm = (operator: string): SpecialForm =>
  function* ([template, extra], scope) {
    if (!template || extra) throw badSyntax(operator, 'exactly one template');
    const sources: Holder['read'][] = [];
    const transcriber = new Transcriber(template, {
      isEllipsis: (syntax) => syntax?.symbol?.name === '...',
      variable(identifier) {
        const holder = holderOf(identifier, scope);
        return holder && { index: sources.push(holder.read) - 1, depth: holder.depth };
      },
      escape:
        operator === 'syntax' ? undefined : (form) => sources.push(() => expand(form, scope)) - 1,
    });
    const values = yield* mapTask(sources, evaluated);
    return ir.call(ir.constant(fillTemplate), [ir.constant(transcriber), ...values]);
  };

special(
  'syntax',
  'template',
  "Builds a syntax object, filling in pattern variables; also written #'template.",
  templateForm('syntax'),
);
special(
  'quasisyntax',
  'template',
  'Like syntax, evaluating what follows each #, as well; also written #`template.',
  templateForm('quasisyntax'),
);
auxiliary('unsyntax', 'Inside quasisyntax, evaluates an expression; also written #,expression.');
auxiliary('unsyntax-splicing', 'Inside quasisyntax, puts in the elements of a list.');
auxiliary('~?', 'In a template, gives its first part if all its variables matched something.');
auxiliary('~@', 'In a template, puts its parts into the list around it.');

special(
  'quote-syntax',
  'datum',
  'A syntax object for the datum, with no pattern variable filled in.',
  ([datum]) => {
    if (!datum) throw badSyntax('quote-syntax', 'something to quote');
    const words = { isEllipsis: () => false, variable: () => undefined };
    return ir.callBuiltin(fillTemplate, ir.constant(new Transcriber(datum, words)));
  },
);

special(
  'attribute',
  'name',
  'What a pattern variable matched, which is #f if it matched nothing.',
  ([name], scope) => {
    const holder = holderOf(name, scope);
    if (!holder) throw badSyntax('attribute', 'a pattern variable');
    return evaluated(holder.read);
  },
);
