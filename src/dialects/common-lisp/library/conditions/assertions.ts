import { badSyntax } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { call, type Answer } from '../../../../core/machine/request';
import { perform } from '../../../../core/machine/task';
import { Cons, Sym } from '../../../../core/values/data';
import { list, listFrom, toArray } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { conditionFrom, designatedCondition, type Condition } from '../../conditions/condition';
import { withSimpleRestart } from '../../conditions/restarts';
import { signalError } from '../../conditions/signal';
import { derived, isLiteral, quoted, type Code } from '../../expander/code';
import type { Environment } from '../../expander/environment';
import { specialFormOf } from '../../expander/expand';
import type { Form } from '../../expander/form';
import { definitionsOf } from '../../globals';
import { inPlaceOf } from '../../objects/code';
import { task } from '../../registry';
import { sym, temporary } from '../../symbols';

/** Tries `test` until it holds, running `failure` each time that it does not. */
function until(bindings: Code[], test: Code, failure: Code): Code {
  const done = temporary('DONE');
  const attempt = ['let', bindings, ['if', test, ['return-from', done, null], failure]];
  return ['block', done, ['%repeat', attempt]];
}

derived(
  'check-type',
  'place type &optional description',
  'Signals an error unless a place holds a value of the type.',
  ([place, type, description = null, extra]) => {
    if (!place || !type || extra) throw badSyntax('check-type', 'a place and a type');
    const value = temporary('VALUE');
    const replacement = [
      '%wrong-place',
      quoted(place.value),
      value,
      quoted(type.value),
      description,
    ];
    return until(
      [[value, place]],
      ['typep', value, quoted(type.value)],
      ['setf', place.value, replacement],
    );
  },
);

task(
  '%wrong-place',
  'place value type description',
  'Signals what check-type found, and gives the value to store.',
  function* (place, datum, type, description) {
    const wanted = description === null ? 'of type ~S' : '~A';
    const condition = yield* conditionFrom({
      type: 'simple-type-error',
      slots: {
        datum,
        'expected-type': type,
        'format-control': new Str(`The value of ~S is ~S, which is not ${wanted}.`),
        'format-arguments': list(place, datum, description ?? type),
      },
    });
    const report = builtin('%report', 'stream', (stream) =>
      call(sym('format'), stream, new Str('Supply a new value for ~S.'), place),
    );
    return withSimpleRestart('store-value', report, perform(signalError(condition)));
  },
);

function isFunctionCall({ value }: Form, environment: Environment): boolean {
  if (!(value instanceof Cons && value.car instanceof Sym) || specialFormOf(value, environment))
    return false;
  const local = environment.find('function', value.car);
  return local ? local.kind === 'lexical' : !definitionsOf(value.car).macro;
}

/** SBCL does not show the value of an argument that is a constant, or simple arithmetic on them. */
const isConstant = (form: Form): boolean =>
  isLiteral(form) ||
  (['+', '-', '*'].some((name) => form.startsWith(sym(name))) &&
    form.parts().slice(1).every(isLiteral));

derived(
  'assert',
  'test &optional places datum &rest arguments',
  'Signals an error unless the test is true.',
  ([test, places, ...message], environment) => {
    if (!test) throw badSyntax('assert', 'a test');
    places?.parts('assert', 'a list of places, such as (), before the message');
    if (message.length > 0) return until([], test, ['%assertion-error', ...message]);
    const [operator, ...operands] = isFunctionCall(test, environment) ? test.parts() : [];
    const bindings: Code[] = [];
    const shown: Code[] = [];
    const args = operands.map((operand): Code => {
      if (isConstant(operand)) return operand;
      const value = temporary('VALUE');
      bindings.push([value, operand]);
      shown.push(quoted(operand.value), value);
      return value;
    });
    const attempt = operator ? inPlaceOf(test, [operator, ...args]) : test;
    return until(bindings, attempt, ['%assertion-failed', quoted(test.value), ['list', ...shown]]);
  },
);

const retry = (condition: Condition): Answer =>
  withSimpleRestart('continue', new Str('Retry assertion.'), perform(signalError(condition)));

task(
  '%assertion-error',
  'datum &rest arguments',
  'Signals the error that an assertion spells out.',
  function* (datum, args) {
    return retry(yield* designatedCondition(datum, args, 'simple-error'));
  },
);

task(
  '%assertion-failed',
  'test shown',
  'Signals that a test failed, with the values of its arguments.',
  function* (test, shown) {
    const values = [test, ...toArray(shown)];
    const pairs = Array.from({ length: values.length >> 1 }, () => '{} = {}').join(', ');
    const text = `The assertion {} failed${pairs && ` with ${pairs}`}.`;
    const slots = {
      'format-control': new Str(text.replaceAll('{}', '~S')),
      'format-arguments': listFrom(values),
    };
    const report = { text, values, isBlock: true };
    return retry(yield* conditionFrom({ type: 'simple-error', slots, report }));
  },
);
