import * as ir from '../../../core/build';
import { badSyntax, refused } from '../../../core/fault';
import { builtin } from '../../../core/library/builtin';
import { escape, findExit, protect, withExit } from '../../../core/machine/control';
import { Exit, withBindings } from '../../../core/machine/extent';
import { call } from '../../../core/machine/request';
import { valuesOf } from '../../../core/values/data';
import { toArray } from '../../../core/values/lists';
import { definitionsOf } from '../globals';
import { special } from '../registry';
import { asSymbol } from '../symbols';
import { expand, expandAll, expandSequence } from './expand';
import { valueListOf } from './value-forms';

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
  const cells = toArray(symbols).map((name) => {
    const { kind, value } = definitionsOf(asSymbol(name));
    if (kind === 'constant') throw refused('{} is a constant, so it cannot be bound', [name]);
    return value;
  });
  return withBindings(
    cells.map((cell, index) => [cell, values[index]]),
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
