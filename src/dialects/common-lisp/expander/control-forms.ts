import * as ir from '../../../core/build';
import { badSyntax } from '../../../core/fault';
import { type Node } from '../../../core/ir';
import { Cons } from '../../../core/values/data';
import { library, special } from '../registry';
import { T } from '../symbols';
import { expand, expandAll, expandSequence } from './expand';

const nil = (): Node => ir.constant(null);

special(
  'quote',
  'datum',
  "The datum itself, not evaluated; also written 'datum.",
  ([datum, extra]) => {
    if (!datum || extra) throw badSyntax('quote', 'exactly one thing to quote');
    return ir.constant(datum.value);
  },
);

special(
  'progn',
  '&body forms',
  'Evaluates the forms in order and gives the value of the last.',
  expandSequence,
);

special(
  'if',
  'test then &optional else',
  'Evaluates one of two forms, by whether the test is true.',
  function* (parts, environment) {
    const [test, then, otherwise = nil()] = yield* expandAll(parts, environment);
    if (!test || !then || parts.length > 3)
      throw badSyntax('if', `a test and one or two branches, but has ${parts.length} parts`);
    return ir.branch(test, then, otherwise);
  },
);

special(
  'when',
  'test &body forms',
  'Evaluates the forms if the test is true.',
  function* ([test, ...body], environment) {
    if (!test) throw badSyntax('when', 'a test');
    return ir.branch(
      yield* expand(test, environment),
      yield* expandSequence(body, environment),
      nil(),
    );
  },
);

special(
  'unless',
  'test &body forms',
  'Evaluates the forms if the test is false.',
  function* ([test, ...body], environment) {
    if (!test) throw badSyntax('unless', 'a test');
    return ir.branch(
      yield* expand(test, environment),
      nil(),
      yield* expandSequence(body, environment),
    );
  },
);

special(
  'cond',
  '&rest clauses',
  'Evaluates the first clause whose test is true.',
  function* (clauses, environment) {
    const expanded: Node[][] = [];
    for (const clause of clauses) {
      if (!(clause.value instanceof Cons))
        throw clause.misfit('cond', 'a clause in brackets, with a test and a result');
      expanded.push(yield* expandAll(clause.parts('cond'), environment));
    }
    return expanded.reduceRight<Node>((otherwise, [test = nil(), ...body]) => {
      return body.length === 0
        ? ir.either(test, otherwise)
        : ir.branch(test, ir.sequence(body), otherwise);
    }, nil());
  },
);

special(
  'and',
  '&rest forms',
  'Gives nil at the first form that is false, or else the last value.',
  function* (parts, environment) {
    const nodes = yield* expandAll(parts, environment);
    return nodes.length === 0
      ? ir.constant(T)
      : nodes.reduceRight((then, test) => ir.branch(test, then, nil()));
  },
);

special(
  'or',
  '&rest forms',
  'Gives the first value that is true, or nil.',
  function* (parts, environment) {
    const nodes = yield* expandAll(parts, environment);
    return nodes.length === 0
      ? nil()
      : nodes.reduceRight((otherwise, test) => ir.either(test, otherwise));
  },
);

special(
  '%thunk',
  '&body forms',
  'A function of no arguments that is no call in a backtrace or a step.',
  function* (body, environment) {
    return ir.thunk(yield* expandSequence(body, environment));
  },
);

special(
  'funcall',
  'function &rest arguments',
  'Calls a function with the arguments.',
  function* (parts, environment) {
    const [callee, ...args] = yield* expandAll(parts, environment);
    return callee ? ir.call(callee, args) : ir.callBuiltin(library.procedure('funcall'));
  },
);
