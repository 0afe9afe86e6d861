import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import type { Node } from '../../../../../core/ir';
import { mapTask, type Task } from '../../../../../core/machine/task';
import { VOID } from '../../../../../core/values/data';
import { expandBody } from '../../../expander/body';
import { expand, expandAll } from '../../../expander/expand';
import type { Scope, SpecialForm } from '../../../expander/scope';
import { toDatum, type Syntax } from '../../../expander/syntax';
import { racket, shared } from '../../../registry';

const { special, auxiliary } = shared;
const nothing = (): Node => ir.constant(VOID);

auxiliary('else', 'Starts the clause of cond or case that is taken when no other is.');
auxiliary('=>', "In a clause, passes the test's value to a function.");

const expandIf = (needsElse: boolean): SpecialForm =>
  function* (parts, scope) {
    const [test, then, otherwise = nothing()] = yield* expandAll(parts, scope);
    if (!test || !then || parts.length > 3 || (needsElse && parts.length < 3)) {
      throw badSyntax(
        'if',
        `a test and ${needsElse ? 'two' : 'one or two'} branches, but has ${parts.length} parts`,
      );
    }
    return ir.branch(test, then, otherwise);
  };

special(
  'if',
  'test then [else]',
  'Evaluates one of two expressions, by whether the test is true.',
  expandIf(false),
);
racket.special(
  'if',
  'test then else',
  'Evaluates one of two expressions, by whether the test is true.',
  expandIf(true),
);

special(
  'when',
  'test body ...',
  'Evaluates the body if the test is true.',
  function* ([test, ...body], scope) {
    if (!test) throw badSyntax('when', 'a test');
    return ir.branch(yield* expand(test, scope), yield* expandBody('when', body, scope), nothing());
  },
);

special(
  'unless',
  'test body ...',
  'Evaluates the body if the test is false.',
  function* ([test, ...body], scope) {
    if (!test) throw badSyntax('unless', 'a test');
    return ir.branch(
      yield* expand(test, scope),
      nothing(),
      yield* expandBody('unless', body, scope),
    );
  },
);

special(
  'and',
  'expression ...',
  'Gives #f at the first that is false, or else the last value.',
  function* (parts, scope) {
    const nodes = yield* expandAll(parts, scope);
    return nodes.length === 0
      ? ir.constant(true)
      : nodes.reduceRight((then, test) => ir.branch(test, then, ir.constant(false)));
  },
);

special(
  'or',
  'expression ...',
  'Gives the first value that is true, or #f.',
  function* (parts, scope) {
    const nodes = yield* expandAll(parts, scope);
    return nodes.length === 0
      ? ir.constant(false)
      : nodes.reduceRight((otherwise, test) => ir.either(test, otherwise));
  },
);

special(
  'begin',
  'expression ...',
  'Evaluates the expressions in order and gives the value of the last.',
  function* (parts, scope) {
    if (parts.length === 0) throw badSyntax('begin', 'an expression');
    return ir.sequence(yield* expandAll(parts, scope));
  },
);

interface Clause {
  /** It is absent for `else`. */
  readonly test: Syntax | undefined;
  readonly body: Node | undefined;
  /** The function after `=>`. */
  readonly receiver: Node | undefined;
}

function expandClauses(operator: string, clauses: readonly Syntax[], scope: Scope): Task<Clause[]> {
  const expected = 'a clause in brackets, with a test and a result';
  return mapTask(clauses, function* (clause): Task<Clause> {
    const [first, ...body] = clause.parts(operator, expected);
    if (!first) throw clause.misfit(operator, expected);
    const test = scope.refersTo(first, 'else') ? undefined : first;
    if (!test && clause !== clauses.at(-1))
      throw clause.misfit(operator, 'the else clause to be the last');
    if (body[1] && scope.refersTo(body[0], '=>'))
      return { test, body: undefined, receiver: yield* expand(body[1], scope) };
    const isBare = body.length === 0 && test !== undefined && operator === 'cond';
    return {
      test,
      body: isBare ? undefined : yield* expandBody(operator, body, scope),
      receiver: undefined,
    };
  });
}

special(
  'cond',
  '[test body ...] ...',
  'Evaluates the first clause whose test is true.',
  function* (parts, scope) {
    let result = nothing();
    for (const { test, body, receiver } of (yield* expandClauses('cond', parts, scope)).reverse()) {
      const otherwise = result;
      const condition = test && (yield* expand(test, scope));
      if (!condition) result = body ?? otherwise;
      else if (body) result = ir.branch(condition, body, otherwise);
      else
        result = ir.once(condition, (read) =>
          ir.branch(read(), receiver ? ir.call(receiver, [read()]) : read(), otherwise),
        );
    }
    return result;
  },
);

const expandCase = (comparison: string): SpecialForm =>
  function* ([key, ...parts], scope) {
    if (!key) throw badSyntax('case', 'a value to choose by');
    const value = yield* expand(key, scope);
    const clauses = yield* expandClauses('case', parts, scope);
    return ir.once(value, (read) =>
      clauses.reduceRight((otherwise, { test, body, receiver }) => {
        const result = receiver ? ir.call(receiver, [read()]) : (body ?? nothing());
        if (!test) return result;
        const matches = test
          .parts('case', 'a list of values in brackets')
          .reduceRight((others, datum) => {
            const same = ir.callBuiltin(
              shared.procedure(comparison),
              read(),
              ir.constant(toDatum(datum)),
            );
            return ir.branch(same, ir.constant(true), others);
          }, ir.constant(false));
        return ir.branch(matches, result, otherwise);
      }, nothing()),
    );
  };

special(
  'case',
  'key [(datum ...) body ...] ...',
  'Evaluates the clause that lists the key.',
  expandCase('eqv?'),
);
racket.special(
  'case',
  'key [(datum ...) body ...] ...',
  'Evaluates the clause that lists the key.',
  expandCase('equal?'),
);
