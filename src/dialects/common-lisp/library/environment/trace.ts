import { unsupported } from '../../../../core/fault';
import { call } from '../../../../core/machine/request';
import type { Task } from '../../../../core/machine/task';
import type { Sym, Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import { Procedure, gather } from '../../../../core/values/procedure';
import { Str } from '../../../../core/values/string';
import { perWorld } from '../../../../core/world';
import { derived, quoted } from '../../expander/code';
import { definitionsOf, functionNameValue } from '../../globals';
import { extensions, task, variable } from '../../registry';
import { COMMON_LISP, T, isKeyword, sym } from '../../symbols';
import { asFunctionName } from '../control/functions';

/** The traced names, each with the function of tracers.lisp that reports its calls. */
const traced = perWorld(() => new Map<Sym, Value>());

variable('%trace-depth', 'How many traced calls are under way.', () => 0);
variable(
  '%reporting',
  'True while a call is printed, which may call a traced function.',
  () => null,
);

function setReporter(name: Sym, reporter: Value | undefined): void {
  const cell = definitionsOf(name).function;
  if (reporter === undefined) traced().delete(name);
  else traced().set(name, reporter);
  cell.tracer = (definition): Procedure | undefined =>
    reporter === undefined
      ? undefined
      : new Procedure((depth, count, ...args) => {
          const given = listFrom(gather(count, args));
          return call(reporter, functionNameValue(name), definition, given).run(depth);
        }, definition.info);
  cell.set(cell.value);
}

const tracedBy = (reporter: Value): Sym[] =>
  [...traced()].filter(([, its]) => its === reporter).map(([name]) => name);

function* warn(control: string, name: Sym): Task<void> {
  yield call(sym('warn'), new Str(control), functionNameValue(name));
}

task('%trace', 'reporter names', 'Starts tracing.', function* (reporter, given) {
  if (given === null) return listFrom(tracedBy(reporter).map(functionNameValue));
  if (toArray(given).some(isKeyword)) throw unsupported('options for `trace`');
  const started: Value[] = [];
  for (const name of toArray(given).map(asFunctionName)) {
    const { macro, function: cell } = definitionsOf(name);
    if (name.home === COMMON_LISP || macro)
      throw unsupported('a way to trace a macro or a built-in function');
    if (cell.value === undefined) yield* warn('~s is undefined, not tracing.', name);
    else {
      setReporter(name, reporter);
      started.push(functionNameValue(name));
    }
  }
  return listFrom(started);
});

task('%untrace', 'reporter names', 'Stops tracing.', function* (reporter, given) {
  const names = given === null ? tracedBy(reporter) : toArray(given).map(asFunctionName);
  for (const name of names) {
    if (traced().has(name)) setReporter(name, undefined);
    else yield* warn('Function is not TRACEd: ~s', name);
  }
  return reporter === sym('%call-traced') ? T : listFrom(names.map(functionNameValue));
});

for (const [start, stop, reporter, description] of [
  ['trace', 'untrace', '%call-traced', 'Prints each call of the functions, and what it returns.'],
  [
    'dtrace',
    'duntrace',
    '%call-dtraced',
    "Like trace, as in Touretzky's book: with each parameter's name.",
  ],
] as const) {
  derived(start, '&rest names', description, (names) => [
    '%trace',
    quoted(reporter),
    quoted(names),
  ]);
  derived(stop, '&rest names', `Undoes ${start}, for all functions if none is named.`, (names) => [
    '%untrace',
    quoted(reporter),
    quoted(names),
  ]);
}
extensions.add('dtrace').add('duntrace');
