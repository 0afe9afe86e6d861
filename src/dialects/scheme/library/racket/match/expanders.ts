import { badSyntax } from '../../../../../core/fault';
import { isTask, perform } from '../../../../../core/machine/task';
import type { Meaning, Scope, Transform } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import { racket } from '../../../registry';
import { runEnclosed } from '../structs/enclosed';

const OPERATOR = 'define-match-expander';

/** What a name does in a pattern, by what it means in an expression. */
const expanders = new WeakMap<Meaning, Transform>();

/** The pattern that a use of a match expander stands for, if it is one. */
export function expandPattern(pattern: Syntax, scope: Scope): Syntax | undefined {
  const meaning = scope.meaningOf(pattern.head);
  const result = meaning && expanders.get(meaning)?.(pattern, scope);
  return result && isTask(result) ? (runEnclosed(perform(result)) as Syntax) : result;
}

racket.definer(
  '%match-expander',
  'name macro',
  'Lets a name stand for a macro in patterns.',
  ([name, macro, isPatternOnly], { scope }) => {
    if (name && isPatternOnly?.datum === true)
      scope.bindings.set(name.name(OPERATOR), { kind: 'auxiliary', name: name.symbol?.name ?? '' });
    const [meaning, source] = [scope.meaningOf(name), scope.meaningOf(macro)];
    if (meaning && source?.kind === 'macro') expanders.set(meaning, source.transform);
    return undefined;
  },
);

racket.macro(
  OPERATOR,
  'name pattern-transformer expression-transformer',
  'Defines a new kind of pattern, as a macro.',
  (form) => {
    const [, name, inPatterns, inExpressions, extra] = form.parts(OPERATOR);
    if (!name?.symbol || !inPatterns || extra)
      throw badSyntax(OPERATOR, 'a name and one or two transformers');
    return [
      'begin',
      ['define-syntax', 'in-patterns', inPatterns],
      ...(inExpressions ? [['define-syntax', name, inExpressions]] : []),
      ['%match-expander', name, 'in-patterns', !inExpressions],
    ];
  },
);
