/** In the teaching languages every question must give #true or #false, and cond must find an answer. */
import * as ir from '../../../../core/build';
import { badSyntax, refused, wrongType } from '../../../../core/fault';
import type { Node } from '../../../../core/ir';
import { builtin } from '../../../../core/library/builtin';
import { PURE } from '../../../../core/library/library';
import { mapTask, type Task } from '../../../../core/machine/task';
import type { Value } from '../../../../core/values/data';
import { expand } from '../../expander/expand';
import type { Scope } from '../../expander/scope';
import type { Syntax } from '../../expander/syntax';
import { teaching } from '../../registry';
import { isBoolean } from './rules';

const { special, fn } = teaching;

function asBoolean(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType('boolean', value);
}

const CHECKS = new Map(
  ['if', 'cond', 'and', 'or'].map((name) => [name, builtin(name, 'answer', asBoolean, PURE)]),
);

function* question(operator: string, form: Syntax, scope: Scope): Task<Node> {
  const node = yield* expand(form, scope);
  const check = CHECKS.get(operator);
  return check && !isBoolean(node) ? ir.callBuiltin(check, node) : node;
}

fn('not', 'boolean', 'The other boolean.', (value) => !asBoolean(value), PURE);

special(
  'if',
  'question then else',
  'Evaluates one of two expressions, by whether the question gives #true or #false.',
  function* (parts, scope) {
    const [test, then, otherwise] = parts;
    if (!test || !then || !otherwise || parts.length > 3)
      throw badSyntax('if', `a question and two answers, but has ${parts.length} parts`);
    return ir.branch(
      yield* question('if', test, scope),
      yield* expand(then, scope),
      yield* expand(otherwise, scope),
    );
  },
);

for (const operator of ['and', 'or']) {
  const stop = operator === 'or';
  special(
    operator,
    'question question ...',
    `Gives #${stop} at the first question that does, and else #${!stop}.`,
    function* (parts, scope) {
      if (parts.length < 2) throw badSyntax(operator, 'at least two questions');
      const nodes = yield* mapTask(parts, (part) => question(operator, part, scope));
      return nodes.reduceRight((rest, test) =>
        stop ? ir.branch(test, ir.constant(true), rest) : ir.branch(test, rest, ir.constant(false)),
      );
    },
  );
}

const noAnswer = builtin(
  'cond',
  '',
  () => {
    throw refused('all question results were false', [], 'exn:fail');
  },
  { operation: 'raise' },
);

special(
  'cond',
  '[question answer] ...',
  'Evaluates the answer of the first question that gives #true.',
  function* (parts, scope) {
    if (parts.length === 0) throw badSyntax('cond', 'a clause');
    const expected = 'a clause in brackets, with one question and one answer';
    const clauses = yield* mapTask(parts, function* (clause) {
      const [test, answer, extra] = clause.parts('cond', expected);
      if (!test || !answer || extra) throw clause.misfit('cond', expected);
      const isElse = scope.refersTo(test, 'else');
      if (isElse && clause !== parts.at(-1))
        throw clause.misfit('cond', 'the else clause to be the last');
      return {
        test: isElse ? undefined : yield* question('cond', test, scope),
        answer: yield* expand(answer, scope),
      };
    });
    return clauses.reduceRight(
      (otherwise, { test, answer }) => (test ? ir.branch(test, answer, otherwise) : answer),
      ir.callBuiltin(noAnswer),
    );
  },
);

const unfinished = builtin(
  '...',
  '',
  () => {
    throw refused('expected a finished expression, but found a template', [], 'exn:fail');
  },
  { operation: 'raise' },
);

for (let dots = 2; dots <= 6; dots++) {
  const description = 'Stands for code that is still to be written. Running it is an error.';
  teaching.macro('.'.repeat(dots), 'part ...', description, () => [unfinished]);
}
