import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import { Variable, type Node } from '../../../../../core/ir';
import { builtin } from '../../../../../core/library/builtin';
import { mapTask, type Task } from '../../../../../core/machine/task';
import type { Value } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { expandBody } from '../../../expander/body';
import { expand } from '../../../expander/expand';
import { Pattern, vocabulary, type LiteralTest } from '../../../expander/patterns';
import { Scope, meanTheSame } from '../../../expander/scope';
import { Mark, Syntax, toDatum, toSyntax } from '../../../expander/syntax';
import { fill } from '../../../expander/template';
import { currentExpansion } from '../../../expander/transformers';
import { racket } from '../../../registry';
import { parseBindings } from '../../shared/forms/bindings';
import { bindMatches, bindPatternVariable } from './templates';

const { special, definer } = racket;

/** Plain data that is matched against a pattern counts as brought in by the running macro. */
export const asSubject = builtin('%as-syntax', 'value', (value) =>
  toSyntax(value, currentExpansion()?.mark.over(undefined)),
);

/** For the literals of a pattern that is written in `scope`. */
export const literalTest =
  (scope: Scope): LiteralTest =>
  (literal, form) =>
    meanTheSame(
      literal,
      currentExpansion()?.mark.scope ?? scope,
      form,
      currentExpansion()?.use ?? scope,
    );

/** The name under which a form that fits no pattern is reported. */
export const operatorOf = (form: Syntax): string =>
  (form.head ?? form).symbol?.name ?? currentExpansion()?.form.head?.symbol?.name ?? 'the macro';

function refuse(operator: string, form: Syntax): never {
  throw badSyntax(operator, 'a form that fits one of its patterns', toDatum(form), form.span);
}

const noClause = builtin('%no-clause', 'form', (form) =>
  refuse(operatorOf(form as Syntax), form as Syntax),
);

/** Gives the list of a pattern's matches. Without an `operator` to blame, a failure gives #f. */
function matching(pattern: Pattern, subject: Node, scope: Scope, operator?: string): Node {
  const match = (form: Value): Value => {
    const found = pattern.match(form as Syntax, literalTest(scope));
    return found ? listFrom(found) : operator !== undefined && refuse(operator, form as Syntax);
  };
  return ir.callBuiltin(builtin('%match', 'form', match), subject);
}

/** Tries clauses in order. Each is given a way to go on to those after it. */
export function* firstOf(
  clauses: readonly Syntax[],
  last: Node,
  expandClause: (clause: Syntax, fail: () => Node) => Task<Node>,
): Task<Node> {
  const attempts = yield* mapTask(clauses, function* (clause) {
    const variable = new Variable();
    return { variable, node: yield* expandClause(clause, () => ir.call(ir.local(variable), [])) };
  });
  return attempts.reduceRight(
    (others, { variable, node }) => ir.bind([{ variable, value: ir.thunk(others) }], node),
    last,
  );
}

special(
  'syntax-case',
  'syntax (literal ...) [pattern guard result] ...',
  'Evaluates the first clause whose pattern fits a syntax object.',
  function* ([form, literals, ...clauses], outer) {
    if (!form || !literals) throw badSyntax('syntax-case', 'syntax and a list of literals');
    const words = vocabulary('syntax-case', literals);
    const subject = new Variable();
    const value = ir.callBuiltin(asSubject, yield* expand(form, outer));
    const last = ir.callBuiltin(noClause, ir.local(subject));
    const body = yield* firstOf(clauses, last, function* (clause, fail) {
      const [shape, ...forms] = clause.parts('syntax-case', 'a clause in brackets');
      const [result, guard] = forms.toReversed();
      if (!shape || !result || forms.length > 2)
        throw clause.misfit('syntax-case', 'a pattern, perhaps a guard, and one result');
      const pattern = new Pattern('syntax-case', shape, words);
      const scope = new Scope(outer);
      const found = new Variable();
      const bindings = bindMatches(pattern.variables, () => ir.local(found), scope);
      const chosen = yield* expand(result, scope);
      const guarded = guard ? ir.branch(yield* expand(guard, scope), chosen, fail()) : chosen;
      return ir.bind(
        [{ variable: found, value: matching(pattern, ir.local(subject), outer) }],
        ir.branch(ir.local(found), ir.bind(bindings, guarded), fail()),
      );
    });
    return ir.bind([{ variable: subject, value }], body);
  },
);

const plainPattern = (operator: string, shape: Syntax): Pattern =>
  new Pattern(operator, shape, vocabulary(operator, new Syntax(null)));

special(
  'with-syntax',
  '([pattern syntax] ...) body ...',
  'Binds pattern variables for the templates in the body.',
  function* ([list, ...forms], outer) {
    const scope = new Scope(outer);
    const matched = yield* mapTask(parseBindings('with-syntax', list), function* (binding) {
      const pattern = plainPattern('with-syntax', binding.target);
      const subject = ir.callBuiltin(asSubject, yield* expand(binding.initial, outer));
      const variable = new Variable();
      return {
        variable,
        value: matching(pattern, subject, outer, 'with-syntax'),
        parts: bindMatches(pattern.variables, () => ir.local(variable), scope),
      };
    });
    const body = yield* expandBody('with-syntax', forms, scope);
    return ir.bind(
      matched.map(({ variable, value }) => ({ variable, value })),
      ir.bind(
        matched.flatMap(({ parts }) => parts),
        body,
      ),
    );
  },
);

definer(
  'define/with-syntax',
  'pattern syntax',
  'Defines pattern variables for the templates that follow.',
  ([shape, form, extra], body) => {
    const operator = 'define/with-syntax';
    if (!shape || !form || extra) throw badSyntax(operator, 'a pattern and an expression');
    const { scope } = body;
    const pattern = plainPattern(operator, shape);
    const mark = new Mark(racket.scope);
    body.define(operator, fill('matches', mark), function* () {
      const subject = ir.callBuiltin(asSubject, yield* expand(form, scope));
      return matching(pattern, subject, scope, operator);
    });
    pattern.variables.forEach(({ identifier, depth }, index) => {
      const read = (): Task<Node> => expand(fill(['list-ref', 'matches', index], mark), scope);
      bindPatternVariable(identifier, scope, { depth, read });
    });
    return undefined;
  },
);
