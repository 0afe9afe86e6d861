/** A check is a macro, so that it knows where it stands. What it checks is in checks.rkt. */
import * as ir from '../../../../../core/build';
import type { Sym, Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { EXN_TYPES } from '../../../exceptions/types';
import { expand, expandAll } from '../../../expander/expand';
import { Transformer } from '../../../expander/scope';
import { Mark, type Syntax } from '../../../expander/syntax';
import { fill, type Template } from '../../../expander/template';
import { builtinParameter } from '../../../parameters';
import { racket } from '../../../registry';
import { registerStruct } from '../../../struct-info';
import { StructType } from '../../../structures';
import { sym } from '../../../symbols';

const { special, macro, fn, constant } = racket;

const TEST = new StructType('exn:test', [], { parent: EXN_TYPES.get('exn:fail')?.type });
registerStruct(racket, TEST, 'An exception that testing raises.');
registerStruct(
  racket,
  new StructType('exn:test:check', ['stack'], { parent: TEST }),
  'The exception of a failed check.',
);
registerStruct(
  racket,
  new StructType('check-info', ['name', 'value']),
  'A line in the report of a failed check.',
);
registerStruct(
  racket,
  new StructType('string-info', ['value']),
  'Text for a report, shown as it is.',
);
registerStruct(
  racket,
  new StructType('rackunit-test-suite', ['name', 'tests', 'before', 'after']),
  'A group of tests.',
);

const PARAMETERS: [string, Value][] = [
  ['%check-infos', null],
  ['%inside-test?', false],
  ['%suite-names', null],
  ['%test-tally', false],
];
for (const [name, initial] of PARAMETERS)
  constant(
    name,
    '',
    builtinParameter(name, () => initial),
  );

/** Like `lambda` with no parameters, but it is not a call that the learner made. */
special('%delayed-arguments', 'argument ...', '', function* (parts, scope) {
  const list = yield* expand(fill('list', new Mark(racket.scope)), scope);
  return ir.thunk(ir.call(list, yield* expandAll(parts, scope)));
});

function rewriteCheck(name: string, check: Template, form: Syntax): Template {
  const { span } = form;
  const file = span?.source.name.replace(/^.*\//, '');
  const place = span
    ? `${file}:${span.source.lineAt(span.start)}:${span.start - span.source.lineStartAt(span.start)}`
    : '?';
  const run = ['%run-check', ['quote', sym(name)], new Str(place, true), check];
  return form.head
    ? [...run, ['%delayed-arguments', ...form.parts(name).slice(1)]]
    : ['lambda', 'arguments', [...run, ['lambda', [], 'arguments']]];
}

fn(
  '%check-macro',
  'name function',
  '',
  (name, check) =>
    new Transformer((form) =>
      fill(rewriteCheck((name as Sym).name, check, form), new Mark(racket.scope)),
    ),
);

const CHECKS: [string, string, string][] = [
  ['check', 'relation one other', 'Checks that a relation holds between two values.'],
  ['check-eq?', 'actual expected', 'Checks that two values are the very same.'],
  ['check-eqv?', 'actual expected', 'Checks that two values are the same by eqv?.'],
  ['check-equal?', 'actual expected', 'Checks that two values are equal.'],
  ['check-not-eq?', 'one other', 'Checks that two values are not the very same.'],
  ['check-not-eqv?', 'one other', 'Checks that two values differ by eqv?.'],
  ['check-not-equal?', 'one other', 'Checks that two values are not equal.'],
  ['check-=', 'actual expected tolerance', 'Checks that two numbers are nearly equal.'],
  [
    'check-within',
    'actual expected tolerance',
    'Checks that two values are equal, their numbers nearly.',
  ],
  ['check-true', 'value', 'Checks that a value is #t.'],
  ['check-false', 'value', 'Checks that a value is #f.'],
  ['check-not-false', 'value', 'Checks that a value is not #f.'],
  ['check-pred', 'predicate value', 'Checks that a value passes a predicate.'],
  ['check-regexp-match', 'pattern string', 'Checks that a regular expression matches a string.'],
  ['check-exn', 'predicate function', 'Checks that calling a function raises a fitting exception.'],
  ['check-not-exn', 'function', 'Checks that calling a function raises nothing.'],
  ['fail', '', 'A check that always fails.'],
];
for (const [name, parameters, description] of CHECKS) {
  macro(name, `${parameters} [message]`.trim(), description, (form) =>
    rewriteCheck(name, `%${name}`, form),
  );
  if (!name.startsWith('check-')) continue;
  const shortcut = name.replace('check', 'test');
  macro(shortcut, `name ${parameters}`, `A named test that is one use of ${name}.`, (form) => {
    const [, title, ...parts] = form.parts(shortcut);
    if (!title) throw form.misfit(shortcut, "a test's name");
    return ['test-case', title, fill([name, ...parts], new Mark(racket.scope)).at(form.span)];
  });
}

macro(
  'check-match',
  'value pattern [condition]',
  'Checks that a value fits a pattern of match.',
  (form) => {
    const [, value, pattern, condition = true] = form.parts('check-match');
    if (!value || !pattern) throw form.misfit('check-match', 'a value and a pattern');
    const fits = ['lambda', ['value'], ['match', 'value', [pattern, condition], ['_', false]]];
    const call = fill(['check-match', value, ['quote', pattern]], new Mark(racket.scope));
    return rewriteCheck('check-match', ['%check-match', fits], call.at(form.span));
  },
);
