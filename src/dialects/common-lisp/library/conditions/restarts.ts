import { badSyntax, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { apply, call, type Answer } from '../../../../core/machine/request';
import type { Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import {
  Restart,
  findRestart,
  requireRestart,
  visibleRestarts,
  withAssociation,
  withRestarts,
  withTransfer,
} from '../../conditions/restarts';
import { derived, pairsOf, progn, quoted, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { hiddenLambda, optionFunction, optionName, reportCode, thunkOf } from '../../objects/code';
import { fn, task } from '../../registry';
import { T, isSymbol, keyword, sym, temporary, truthValue } from '../../symbols';

const OPTIONS = ['report', 'interactive', 'test'];

/** Code for a list of the restart's name, its function and its options in the order above. */
function restartCode(operator: string, name: Form, action: Code, options: Map<string, Code>): Code {
  if (!isSymbol(name.value)) throw name.misfit(operator, 'the name of a restart');
  return [
    'list',
    quoted(name.value),
    action,
    ...OPTIONS.map((option) => options.get(option) ?? null),
  ];
}

function restartsFrom(
  descriptions: readonly Value[],
  claims: boolean,
  run: (action: () => Answer) => Answer,
): Restart[] {
  return descriptions.map((description) => {
    const [name = null, action = null, report, interactive, test] = toArray(description);
    const options = { report, interactive, test, claims };
    return new Restart(name, (args) => run(() => apply(action, args)), options);
  });
}

derived(
  'restart-bind',
  'bindings &body forms',
  'Evaluates forms with restarts that call a function and do not unwind.',
  ([bindings, ...body]) => {
    const expected = 'a list of bindings, each with the name of a restart and a function';
    if (!bindings) throw badSyntax('restart-bind', expected);
    const restarts = bindings.parts('restart-bind', expected).map((binding) => {
      const [name, action, ...rest] = binding.parts('restart-bind', expected);
      if (!name || !action) throw binding.misfit('restart-bind', expected);
      const options = new Map<string, Code>();
      for (const [key, value] of pairsOf('restart-bind', 'a value after each option', rest)) {
        const option = OPTIONS.find((each) => optionName(key) === `${each}-function`);
        if (!option) throw key.misfit('restart-bind', 'an option such as :report-function');
        options.set(option, value);
      }
      return restartCode('restart-bind', name, action, options);
    });
    return ['%restart-bind', thunkOf(body), ...restarts];
  },
);

fn(
  '%restart-bind',
  'body &rest restarts',
  'Calls a function with restarts in force.',
  (body, restarts) =>
    withRestarts(
      restartsFrom(restarts, false, (action) => action()),
      call(body),
    ),
);

function clauseCode(clause: Form): Code {
  const expected = 'a clause with the name of a restart and then a list of parameters';
  const [name, parameters, ...rest] = clause.parts('restart-case', expected);
  if (!name || !parameters) throw clause.misfit('restart-case', expected);
  const options = new Map<string, Code>();
  let start = 0;
  for (; start + 1 < rest.length && OPTIONS.includes(optionName(rest[start])); start += 2) {
    const [option, value] = [optionName(rest[start]), rest[start + 1] as Form];
    options.set(option, option === 'report' ? reportCode(value) : optionFunction(value));
  }
  const action = hiddenLambda(name, parameters, rest.slice(start));
  return restartCode('restart-case', name, action, options);
}

derived(
  'restart-case',
  'form &rest clauses',
  'Evaluates a form, with clauses that a handler can choose to go on from.',
  ([form, ...clauses]) => {
    if (!form) throw badSyntax('restart-case', 'a form');
    const signals = ['error', 'cerror', 'signal', 'warn'].some((name) =>
      form.startsWith(sym(name)),
    );
    return ['%restart-case', thunkOf([form]), truthValue(signals), ...clauses.map(clauseCode)];
  },
);

fn(
  '%restart-case',
  'body claims &rest restarts',
  'Calls a function with restarts that unwind.',
  (body, claims, restarts) =>
    withTransfer((leave) =>
      withRestarts(restartsFrom(restarts, claims !== null, leave), call(body)),
    ),
);

derived(
  'with-simple-restart',
  'restart &body forms',
  'Evaluates forms, with a restart that leaves them and gives nil and t.',
  ([header, ...body]) => {
    const expected = 'a list with the name of a restart and a format string';
    const [name, control, ...args] = header?.parts('with-simple-restart', expected) ?? [];
    if (!name || !control) throw badSyntax('with-simple-restart', expected, header?.value);
    const stream = temporary('STREAM');
    const report = ['lambda', [stream], ['format', stream, control, ...args]];
    return [
      'restart-case',
      progn(body),
      [name, [], keyword('report'), report, ['values', null, T]],
    ];
  },
);

derived(
  'with-condition-restarts',
  'condition restarts &body forms',
  'Evaluates forms while some restarts belong to one condition.',
  ([condition, restarts, ...body]) => {
    if (!condition || !restarts)
      throw badSyntax('with-condition-restarts', 'a condition and a list of restarts');
    return ['%with-condition-restarts', condition, restarts, thunkOf(body)];
  },
);

fn(
  '%with-condition-restarts',
  'condition restarts body',
  'Calls a function while restarts belong to a condition.',
  (condition, restarts, body) => withAssociation(condition, restarts, call(body)),
);

task(
  'compute-restarts',
  '&optional condition',
  'The restarts in force, the innermost first.',
  function* (condition = null) {
    return listFrom(yield* visibleRestarts(condition));
  },
);

task(
  'find-restart',
  'name &optional condition',
  'The innermost restart of that name, or nil.',
  function* (name, condition) {
    return (yield* findRestart(name, condition)) ?? null;
  },
);

task(
  'invoke-restart',
  'restart &rest arguments',
  'Goes on from a restart, given as itself or by name.',
  function* (designator, args) {
    return (yield* requireRestart(designator)).invoke(args);
  },
);

task(
  'invoke-restart-interactively',
  'restart',
  'Goes on from a restart, with the arguments that it asks for.',
  function* (designator) {
    const restart = yield* requireRestart(designator);
    const { interactive = null } = restart.options;
    return restart.invoke(interactive === null ? [] : toArray(yield call(interactive)));
  },
);

fn(
  'restart-name',
  'restart',
  'The name of a restart.',
  (restart) => {
    if (restart instanceof Restart) return restart.name;
    throw wrongType('restart', restart);
  },
  PURE,
);

for (const [name, description] of [
  ['abort', 'Gives up, by the innermost restart named abort.'],
  ['muffle-warning', 'Goes on after a warning without printing it.'],
] as const) {
  task(name, '&optional condition', description, function* (condition) {
    return (yield* requireRestart(sym(name), condition)).invoke([]);
  });
}

task(
  'continue',
  '&optional condition',
  'Goes on from the restart named continue, or gives nil if there is none.',
  function* (condition) {
    return (yield* findRestart(sym('continue'), condition))?.invoke([]) ?? null;
  },
);

for (const [name, description] of [
  ['use-value', 'Goes on with a value in place of the bad one, if a restart can.'],
  ['store-value', 'Stores a value in place of the bad one and goes on, if a restart can.'],
] as const) {
  task(name, 'value &optional condition', description, function* (value, condition) {
    return (yield* findRestart(sym(name), condition))?.invoke([value]) ?? null;
  });
}
