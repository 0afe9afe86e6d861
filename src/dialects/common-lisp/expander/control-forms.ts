import * as ir from '../../../core/build';
import { badSyntax, refused } from '../../../core/fault';
import { Label, Variable, type Node } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { PURE } from '../../../core/library/library';
import { escape, findExit, protect, withExit } from '../../../core/machine/control';
import { Exit, withBindings } from '../../../core/machine/extent';
import { apply, call } from '../../../core/machine/request';
import type { Task } from '../../../core/machine/task';
import { Cons, valuesOf } from '../../../core/values/data';
import { toArray } from '../../../core/values/lists';
import { definitionsOf } from '../globals';
import { library, special } from '../registry';
import { T, asSymbol, isSymbol } from '../symbols';
import type { Environment } from './environment';
import { expand, expandAll, expandSequence } from './expand';
import { Form } from './form';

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
  'block',
  'name &body forms',
  'Evaluates forms that return-from can leave early.',
  function* ([name, ...body], environment) {
    if (!name || !isSymbol(name.value)) throw badSyntax('block', 'a name', name?.value);
    const label = new Label();
    return ir.block(
      label,
      yield* expandSequence(body, environment.with('block', name.value, label)),
    );
  },
);

function* expandReturn(
  operator: string,
  [name, value, extra]: Form[],
  environment: Environment,
): Task<Node> {
  if (!name || extra) throw badSyntax(operator, 'at most one value to return');
  const label = environment.find('block', name.value);
  if (!label)
    throw badSyntax(
      operator,
      name.value === null
        ? 'to be inside a loop or a block named nil'
        : 'the name of a block or function that it is inside',
      name.value ?? undefined,
    );
  return ir.exit(label, value ? yield* expand(value, environment) : nil());
}

special(
  'return-from',
  'name &optional value',
  'Leaves the block or function of that name with a value.',
  (parts, environment) => expandReturn('return-from', parts, environment),
);

special(
  'return',
  '&optional value',
  'Leaves the nearest loop, or block named nil, with a value.',
  (parts, environment) => expandReturn('return', [new Form(null), ...parts], environment),
);

special(
  'tagbody',
  '&rest statements',
  'Evaluates statements among which go can jump.',
  function* (parts, outer) {
    const [again, done, selector] = [new Label(), new Label(), new Variable()];
    const segments: Form[][] = [[]];
    let environment = outer;
    for (const part of parts) {
      if (part.value instanceof Cons) segments.at(-1)?.push(part);
      else
        environment = environment.with('tag', part.value, {
          label: again,
          selector,
          index: segments.push([]) - 1,
        });
    }
    const bodies: Node[] = [];
    for (const segment of segments) bodies.push(yield* expandSequence(segment, environment));
    if (!again.used) return ir.sequence([...bodies, nil()]);
    const guarded = bodies.map((body, index) =>
      ir.branch(
        ir.callBuiltin(library.procedure('<='), ir.local(selector), ir.constant(index)),
        body,
        nil(),
      ),
    );
    const turn = ir.block(again, ir.sequence([...guarded, ir.exit(done, nil())]));
    return ir.bind([{ variable: selector, value: ir.constant(0) }], ir.block(done, ir.loop(turn)));
  },
);

special('go', 'tag', 'Jumps to a tag of an enclosing tagbody.', ([tag], environment) => {
  const target = tag && environment.find('tag', tag.value);
  if (!target) throw badSyntax('go', 'a tag of a tagbody that it is inside', tag?.value);
  return ir.sequence([
    ir.setLocal(target.selector, ir.constant(target.index)),
    ir.exit(target.label, nil()),
  ]);
});

special(
  '%repeat',
  '&body forms',
  'Evaluates the forms again and again, until a block is left.',
  function* (body, environment) {
    return ir.loop(yield* expandSequence(body, environment));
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

/** Binds all the values of `value`, as a list, for `body`. */
function withValueList(value: Node, body: (values: Node) => Node): Node {
  const rest = new Variable();
  return { kind: 'receive', variables: [], rest, strict: false, value, body: body(ir.local(rest)) };
}

const valueListOf = (value: Node): Node => withValueList(value, (values) => values);
const spread = builtin('%spread', 'list', (items) => valuesOf(toArray(items)), PURE);
const applyToAll = builtin('%apply-to-all', 'function &rest lists', (callee, lists) =>
  apply(callee, lists.flatMap(toArray)),
);

special(
  'multiple-value-list',
  'form',
  'A list of all the values of a form.',
  function* ([form, extra], environment) {
    if (!form || extra) throw badSyntax('multiple-value-list', 'one form');
    return valueListOf(yield* expand(form, environment));
  },
);

special(
  'multiple-value-call',
  'function &rest forms',
  'Calls a function with all the values of all the forms.',
  function* (parts, environment) {
    const [callee, ...args] = yield* expandAll(parts, environment);
    if (!callee) throw badSyntax('multiple-value-call', 'a function');
    return ir.callBuiltin(applyToAll, callee, ...args.map(valueListOf));
  },
);

special(
  'multiple-value-prog1',
  'first &body forms',
  'Evaluates the forms and gives all the values of the first.',
  function* (parts, environment) {
    const [first, ...others] = yield* expandAll(parts, environment);
    if (!first) throw badSyntax('multiple-value-prog1', 'a form');
    return withValueList(first, (values) =>
      ir.sequence([...others, ir.callBuiltin(spread, values)]),
    );
  },
);

const catchTag = builtin('%catch', 'tag body', (tag, body) => withExit(new Exit(tag), call(body)));

const throwTag = builtin(
  'throw',
  'tag values',
  (tag, results) => {
    const extent = findExit((exit) => exit.tag === tag);
    if (!extent) throw refused('no catch is waiting for the tag {}', [tag], 'control-error');
    return escape(extent.exit, valuesOf(toArray(results)));
  },
  { operation: 'raise' },
);

special(
  'catch',
  'tag &body forms',
  'Evaluates forms that a throw to the tag can leave.',
  function* ([tag, ...body], environment) {
    if (!tag) throw badSyntax('catch', 'a tag');
    return ir.callBuiltin(
      catchTag,
      yield* expand(tag, environment),
      ir.thunk(yield* expandSequence(body, environment)),
    );
  },
);

special(
  'throw',
  'tag value',
  'Leaves the nearest catch of the tag with a value.',
  function* (parts, environment) {
    const [tag, value, extra] = yield* expandAll(parts, environment);
    if (!tag || !value || extra) throw badSyntax('throw', 'a tag and a value');
    return ir.callBuiltin(throwTag, tag, valueListOf(value));
  },
);

const unwindProtect = builtin('%unwind-protect', 'body cleanup', (body, cleanup) =>
  protect(undefined, call(body), cleanup),
);

special(
  'unwind-protect',
  'form &body cleanup',
  'Evaluates a form, and then the cleanup however the form was left.',
  function* (parts, environment) {
    const [body, ...cleanup] = yield* expandAll(parts, environment);
    if (!body) throw badSyntax('unwind-protect', 'a form to protect');
    return ir.callBuiltin(unwindProtect, ir.thunk(body), ir.thunk(ir.sequence(cleanup)));
  },
);

const bindSymbols = builtin('%progv', 'symbols values body', (symbols, given, body) => {
  const values = toArray(given);
  return withBindings(
    toArray(symbols).map((name, index) => [definitionsOf(asSymbol(name)).value, values[index]]),
    call(body),
  );
});

special(
  'progv',
  'symbols values &body forms',
  'Binds special variables whose names are computed.',
  function* (parts, environment) {
    const [symbols, values, ...body] = yield* expandAll(parts, environment);
    if (!symbols || !values) throw badSyntax('progv', 'a list of symbols and a list of values');
    return ir.callBuiltin(bindSymbols, symbols, values, ir.thunk(ir.sequence(body)));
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
