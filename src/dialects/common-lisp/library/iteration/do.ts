import { badSyntax } from '../../../../core/fault';
import { Cons } from '../../../../core/values/data';
import { derived, quoted, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { sym, temporary } from '../../symbols';

/** Splits a body that may start with declarations and may hold tags for `go`. */
function parseStatements(body: Form[]): { declarations: Form[]; statements: Code[] } {
  const first = body.findIndex((form) => !form.startsWith(sym('declare')));
  const forms = first < 0 ? [] : body.slice(first);
  return {
    declarations: first < 0 ? body : body.slice(0, first),
    statements: forms.every(({ value }) => value instanceof Cons) ? forms : [['tagbody', ...forms]],
  };
}

/** Repeats `turn` until `test` holds, which is tried first. */
function repeatUntil(test: Code, turn: Code[]): Code {
  const done = temporary('DONE');
  return ['block', done, ['%repeat', ['if', test, ['return-from', done]], ...turn]];
}

function parseHeader(operator: string, what: string, header?: Form): [Form, Form, Form?] {
  const expected = `a name and ${what}, together in brackets`;
  if (!header) throw badSyntax(operator, expected);
  const [name, source, result, extra] = header.parts(operator, expected);
  if (!name || !source || extra) throw header.misfit(operator, expected);
  checkVariable(operator, name);
  return [name, source, result];
}

function checkVariable(operator: string, name: Form): void {
  if (name.name(operator, "a variable's name") === sym('t'))
    throw name.misfit(operator, "a variable's name, which a constant cannot be");
}

derived(
  'dolist',
  '(name list &optional result) &body body',
  'Evaluates the body once for each element of a list.',
  ([header, ...body]) => {
    const [name, list, result] = parseHeader('dolist', 'a list', header);
    const { declarations, statements } = parseStatements(body);
    const rest = temporary('REST');
    const advance = ['setq', rest, ['cdr', rest]];
    const turn = ['let', [[name, ['car', rest]]], ...declarations, advance, ...statements];
    const end = ['%end-of-list', rest, quoted('dolist')];
    // The name goes without its span, since to the learner this is no second variable.
    const finish = result ? ['let', [[name.value, null]], result] : null;
    return [
      'block',
      null,
      ['let', [[rest, list]], repeatUntil(['atom', rest], [turn]), end, finish],
    ];
  },
);

derived(
  'dotimes',
  '(name count &optional result) &body body',
  'Evaluates the body once for each integer from 0 up to, but not including, the count.',
  ([header, ...body]) => {
    const [name, count, result = null] = parseHeader('dotimes', 'a count', header);
    const { declarations, statements } = parseStatements(body);
    const isKnown = typeof count.value === 'number';
    const [index, limit] = [name.value, isKnown ? count.value : temporary('COUNT')];
    const bindings = [...(isKnown ? [] : [[limit, ['%turns', count]]]), [name, 0]];
    const turn = [...statements, ['setq', index, ['1+', index]]];
    const loop = repeatUntil(['>=', index, limit], turn);
    return ['block', null, ['let', bindings, ...declarations, loop, result]];
  },
);

function expandDo(operator: 'do' | 'do*', [variables, ending, ...body]: Form[]): Code {
  if (!variables || !ending)
    throw badSyntax(operator, 'a list of variables and then a list that starts with the end test');
  const specifications = variables.parts(operator, 'a list of variables').map((variable) => {
    const [name, initial = null, step, extra] =
      variable.value instanceof Cons ? variable.parts(operator) : [variable];
    if (!name || extra) throw variable.misfit(operator, 'a name, a first value and a next value');
    checkVariable(operator, name);
    return { name, initial, step };
  });
  const expected = 'a list that starts with the end test';
  const [test, ...results] = ending.parts(operator, expected);
  if (!test) throw ending.misfit(operator, expected);
  const { declarations, statements } = parseStatements(body);
  const steps = specifications.flatMap(({ name, step }) => (step ? [name.value, step] : []));
  const assign = operator === 'do' && steps.length > 2 ? 'psetq' : 'setq';
  const bindings = specifications.map(({ name, initial }) => [name, initial]);
  const loop = repeatUntil(test, [...statements, [assign, ...steps]]);
  const binder = operator === 'do' ? 'let' : 'let*';
  return ['block', null, [binder, bindings, ...declarations, loop, ...results]];
}

derived(
  'do',
  'variables (end-test &rest results) &body body',
  'Repeats the body until the test is true, stepping all its variables at once.',
  (parts) => expandDo('do', parts),
);

derived(
  'do*',
  'variables (end-test &rest results) &body body',
  'Repeats the body until the test is true, stepping its variables one after another.',
  (parts) => expandDo('do*', parts),
);

for (const [name, binder, how] of [
  ['prog', 'let', 'all at once'],
  ['prog*', 'let*', 'in turn'],
] as const) {
  derived(
    name,
    'bindings &body body',
    `Binds variables ${how}, for statements that may use go and return.`,
    ([bindings, ...body]) => {
      if (!bindings) throw badSyntax(name, 'a list of bindings');
      const { declarations, statements } = parseStatements(body);
      return ['block', null, [binder, bindings, ...declarations, ...statements, null]];
    },
  );
}
