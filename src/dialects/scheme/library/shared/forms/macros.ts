import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import type { Task } from '../../../../../core/machine/task';
import { listFrom } from '../../../../../core/values/lists';
import { expandBody } from '../../../expander/body';
import { Pattern, vocabulary, type Vocabulary } from '../../../expander/patterns';
import { Scope, Transformer, meanTheSame, type Transform } from '../../../expander/scope';
import { Mark, Syntax, toDatum } from '../../../expander/syntax';
import { fill } from '../../../expander/template';
import { Transcriber } from '../../../expander/transcription';
import { SpecialTransformer, evaluateForSyntax, macroOf } from '../../../expander/transformers';
import { racket, shared } from '../../../registry';
import { sym } from '../../../symbols';
import { parseBindings } from './bindings';

const { special, definer, auxiliary, macro } = shared;

auxiliary('...', 'In a pattern or template, repeats what stands before it.');
auxiliary('_', 'In a pattern, matches anything.');

interface Rule {
  readonly pattern: Pattern;
  readonly template: Transcriber;
}

function parseRule(operator: string, clause: Syntax, words: Vocabulary): Rule {
  const [written, template, extra] = clause.parts(operator);
  const isRules = operator === 'syntax-rules';
  if (!written || !template || extra || (isRules && !written.head))
    throw clause.misfit(operator, 'a pattern in brackets and one template');
  const shape = isRules ? written.withHead(new Syntax(sym('_'))) : written;
  const isLiteral = (identifier: Syntax): boolean =>
    identifier !== shape.head && words.isLiteral(identifier);
  const pattern = new Pattern(operator, shape, isRules ? { ...words, isLiteral } : words);
  const slots = new Map(
    pattern.variables.map(({ identifier, depth }, index) => [
      identifier.name(operator),
      { index, depth },
    ]),
  );
  return {
    pattern,
    template: new Transcriber(template, {
      isEllipsis: (syntax) => words.isEllipsis(syntax),
      variable: (identifier) => slots.get(identifier.name(operator)),
    }),
  };
}

function rulesOf(operator: string, parts: Syntax[], scope: Scope): Transformer {
  const ellipsis = parts[0]?.symbol ? parts.shift()?.symbol?.name : undefined;
  const [literals, ...clauses] = parts;
  if (!literals) throw badSyntax(operator, 'a list of literals');
  const words = vocabulary(operator, literals, ellipsis);
  const rules = clauses.map((clause) => parseRule(operator, clause, words));
  const transform: Transform = (form, use) => {
    for (const { pattern, template } of rules) {
      const found = pattern.match(form, (literal, given) =>
        meanTheSame(literal, scope, given, use),
      );
      if (found) return template.fill(found, new Mark(scope, form));
    }
    const name = (form.head ?? form).symbol?.name ?? 'the macro';
    throw badSyntax(name, 'a form that fits one of its patterns', toDatum(form), form.span);
  };
  return new Transformer(transform);
}

special(
  'syntax-rules',
  '(literal ...) [pattern template] ...',
  'Makes a hygienic macro from patterns and templates.',
  (parts, scope) => ir.constant(rulesOf('syntax-rules', parts, scope)),
);

racket.special(
  'syntax-id-rules',
  '(literal ...) [pattern template] ...',
  'Like syntax-rules, for a macro that can also stand alone or be assigned.',
  (parts, scope) =>
    ir.constant(new SpecialTransformer('assignment', rulesOf('syntax-id-rules', parts, scope))),
);

/** Evaluates `form` now, and binds `identifier` in `target` to the macro that it gives. */
function* bindMacro(
  operator: string,
  identifier: Syntax,
  form: Syntax,
  scope: Scope,
  target: Scope,
): Task<void> {
  const name = identifier.name(operator);
  const value = yield* evaluateForSyntax(form, scope);
  target.bindings.set(name, macroOf(identifier.symbol?.name ?? '', value, scope));
}

/** The name and the value of a definition, which may be written as a function's. */
export function nameAndValue(operator: string, [target, ...forms]: Syntax[]): [Syntax, Syntax] {
  if (target?.head) {
    const { parts, end } = target.split();
    const formals = new Syntax(listFrom(parts, end ?? null, 1));
    const lambda = ['lambda', parts.length > 1 ? formals : (end ?? []), ...forms];
    return [target.head, fill(lambda, new Mark(shared.scope))];
  }
  if (!target || !forms[0] || forms[1]) throw badSyntax(operator, 'a name and a transformer');
  return [target, forms[0]];
}

definer('define-syntax', 'name transformer', 'Defines a macro.', (parts, { scope, level }) => {
  const [name, form] = nameAndValue('define-syntax', parts);
  if (level !== 'interactive' && scope.bindings.has(name.name('define-syntax')))
    throw name.misfit('define-syntax', 'a name that is not defined already');
  return bindMacro('define-syntax', name, form, scope, scope);
});

for (const operator of ['let-syntax', 'letrec-syntax']) {
  special(
    operator,
    '([name transformer] ...) body ...',
    'Defines local macros.',
    function* ([list, ...body], outer) {
      const scope = new Scope(outer);
      const seen = operator === 'let-syntax' ? outer : scope;
      for (const { target, initial } of parseBindings(operator, list))
        yield* bindMacro(operator, target, initial, seen, scope);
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
