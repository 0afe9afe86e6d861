import * as ir from '../../../../../core/build';
import { evaluate } from '../../../../../core/compiler';
import { badSyntax } from '../../../../../core/fault';
import type { Task } from '../../../../../core/machine/task';
import { expandBody } from '../../../expander/body';
import { expand } from '../../../expander/expand';
import { Matcher, instantiate, type Matches, type Vocabulary } from '../../../expander/patterns';
import { Scope, Transformer, meanTheSame } from '../../../expander/scope';
import { Mark, toDatum, type Syntax } from '../../../expander/syntax';
import { shared } from '../../../registry';
import { parseBindings } from './bindings';

const { special, definer, auxiliary, macro } = shared;

auxiliary('...', 'In a pattern or template, repeats what stands before it.');
auxiliary('_', 'In a pattern, matches anything.');

special(
  'syntax-rules',
  '(literal ...) [pattern template] ...',
  'Makes a hygienic macro from patterns and templates.',
  (parts, scope) => {
    const ellipsis = parts[0]?.symbol ? parts.shift()?.symbol?.name : '...';
    const [list, ...clauses] = parts;
    if (!list) throw badSyntax('syntax-rules', 'a list of literals');
    const literals = new Set(
      list
        .parts('syntax-rules', 'a list of literals')
        .map((literal) => literal.name('syntax-rules')),
    );
    const isLiteral = (identifier: Syntax): boolean =>
      literals.has(identifier.name('syntax-rules'));
    const words: Vocabulary = {
      isLiteral,
      isEllipsis: (syntax) =>
        syntax?.symbol !== undefined && syntax.symbol.name === ellipsis && !isLiteral(syntax),
    };
    const rules = clauses.map((clause) => {
      const [pattern, template, extra] = clause.parts('syntax-rules');
      if (!pattern?.head || !template || extra)
        throw clause.misfit('syntax-rules', 'a pattern in brackets and one template');
      return { pattern: operandsOf(pattern), template };
    });
    const transform = (form: Syntax, use: Scope): Syntax => {
      const matcher = new Matcher(words, (literal, given) =>
        meanTheSame(literal, scope, given, use),
      );
      for (const { pattern, template } of form.head ? rules : []) {
        const matches: Matches = new Map();
        if (matcher.matchElements(pattern, operandsOf(form), matches))
          return instantiate(template, matches, new Mark(scope), words);
      }
      throw badSyntax(
        (form.head ?? form).symbol?.name ?? 'the macro',
        'a form that fits one of its patterns',
        toDatum(form),
        form.span,
      );
    };
    return ir.constant(new Transformer(transform));
  },
);

function operandsOf(form: Syntax): ReturnType<Syntax['split']> {
  const { parts, end } = form.split();
  return { parts: parts.slice(1), end };
}

/** Evaluates `form` now, and binds `identifier` in `target` to the macro that it gives. */
function* bindMacro(
  operator: string,
  identifier: Syntax,
  form: Syntax,
  scope: Scope,
  target: Scope,
): Task<void> {
  const name = identifier.name(operator);
  const node = yield* expand(form, scope);
  if (node.kind === 'invalid') throw node.fault;
  const value = node.kind === 'constant' ? node.value : yield evaluate(node);
  if (!(value instanceof Transformer)) throw form.misfit(operator, 'a syntax-rules form');
  target.bindings.set(name, {
    kind: 'macro',
    name: identifier.symbol?.name ?? '',
    transform: value.transform,
  });
}

definer(
  'define-syntax',
  'name transformer',
  'Defines a macro.',
  ([name, form, extra], { scope }) => {
    if (!name || !form || extra) throw badSyntax('define-syntax', 'a name and a transformer');
    return bindMacro('define-syntax', name, form, scope, scope);
  },
);

for (const operator of ['let-syntax', 'letrec-syntax']) {
  special(
    operator,
    '([name transformer] ...) body ...',
    'Defines local macros.',
    function* ([list, ...body], outer) {
      const scope = new Scope(outer);
      for (const { target, initial } of parseBindings(operator, list)) {
        yield* bindMacro(
          operator,
          target,
          initial,
          operator === 'let-syntax' ? outer : scope,
          scope,
        );
      }
      return yield* expandBody(operator, body, scope);
    },
  );
}

macro(
  'define-syntax-rule',
  '(name pattern ...) template',
  'Defines a macro with one pattern.',
  (form) => {
    const [, pattern, template, extra] = form.parts('define-syntax-rule');
    if (!pattern?.head || !template || extra)
      throw badSyntax('define-syntax-rule', 'a pattern in brackets and one template');
    return ['define-syntax', pattern.head, ['syntax-rules', [], [pattern, template]]];
  },
);
