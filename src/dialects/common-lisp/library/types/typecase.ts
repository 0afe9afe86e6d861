import { badSyntax } from '../../../../core/fault';
import { Cons, type Value } from '../../../../core/values/data';
import { conditionFault } from '../../conditions/portrait';
import { derived, quoted, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { fn } from '../../registry';
import { T, sym, temporary } from '../../symbols';

type Failure = (key: Value, types: Code[]) => Code;

/** Without `failure`, it gives `nil` when no clause fits. */
function dispatch(operator: string, [subject, ...clauses]: Form[], failure?: Failure): Code {
  if (!subject) throw badSyntax(operator, 'a form whose type is to be tested');
  const key = temporary('KEY');
  const types: Code[] = [];
  const branches = clauses.map((clause, index): Code => {
    const expected = 'a clause in brackets, with a type and a result';
    const [type, ...body] = clause.parts(operator, expected);
    if (!type) throw clause.misfit(operator, expected);
    types.push(type.value);
    const isDefault = type.value === sym('otherwise') && !failure && index === clauses.length - 1;
    const test = isDefault || type.value === T ? T : ['typep', key, quoted(type.value)];
    return [test, ...(body.length > 0 ? body : [null])];
  });
  if (failure) branches.push([T, failure(key, types)]);
  return ['let', [[key, subject]], ['cond', ...branches]];
}

const noType =
  (operator: string): Failure =>
  (key, types) => ['%no-type', quoted(operator), key, quoted(types)];

derived(
  'typecase',
  'key &rest clauses',
  'Evaluates the first clause whose type the key is of.',
  (parts) => dispatch('typecase', parts),
);

derived(
  'etypecase',
  'key &rest clauses',
  'Like typecase, but it is an error if no clause fits.',
  (parts) => dispatch('etypecase', parts, noType('etypecase')),
);

derived(
  'ctypecase',
  'place &rest clauses',
  'Like etypecase, but a handler can store another value and try again.',
  (parts) => {
    const [done, fresh] = [temporary('DONE'), temporary('NEW')];
    const attempt = dispatch('ctypecase', parts, (key, types) => [
      'restart-case',
      noType('ctypecase')(key, types),
      ['store-value', [fresh], ['setf', parts[0] ?? null, fresh], ['return-from', fresh]],
    ]);
    return ['block', done, ['%repeat', ['block', fresh, ['return-from', done, attempt]]]];
  },
);

fn(
  '%no-type',
  'operator key types',
  'Reports a key that is of none of the types.',
  (name, datum, possibilities) => {
    throw conditionFault(
      '{} is of none of the types {} that {} has clauses for',
      [datum, possibilities, name],
      {
        type: 'case-failure',
        slots: { name, datum, possibilities, 'expected-type': new Cons(sym('or'), possibilities) },
      },
    );
  },
  { operation: 'raise' },
);
