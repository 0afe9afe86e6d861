import { badSyntax } from '../../../../core/fault';
import { Cons, Sym, type Value } from '../../../../core/values/data';
import { conditionFault } from '../../conditions/portrait';
import { derived, quoted, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { fn } from '../../registry';
import { T, sym, temporary } from '../../symbols';

interface Clause {
  /** Missing in the clause that takes all other keys. */
  readonly keys?: Form[];
  readonly body: Form[];
}

function parseClauses(operator: string, clauses: Form[]): Clause[] {
  const expected = 'a clause in brackets, with keys and a result';
  return clauses.map((clause, index) => {
    const [head, ...body] = clause.parts(operator, expected);
    if (!head) throw clause.misfit(operator, expected);
    if (operator === 'case' && (head.value === T || head.value === sym('otherwise'))) {
      if (index < clauses.length - 1)
        throw clause.misfit(operator, 'the clause for all other keys to come last');
      return { body };
    }
    const isList = head.value === null || head.value instanceof Cons;
    return { keys: isList ? head.parts(operator) : [head], body };
  });
}

/** `fallThrough` makes what is done when no clause fits, from the key and a list of all keys. */
function dispatch(
  operator: string,
  [subject, ...forms]: Form[],
  fallThrough?: (key: Value, keys: Code[]) => Code,
): Code {
  if (!subject) throw badSyntax(operator, 'a value to choose by');
  const clauses = parseClauses(operator, forms);
  const key = temporary('KEY');
  const matches = ({ value }: Form): Code => [
    value instanceof Sym || typeof value === 'number' ? 'eq' : 'eql',
    key,
    quoted(value),
  ];
  const branches = clauses.map(({ keys, body }): Code => {
    const tests = keys?.map(matches) ?? [T];
    const test = tests.length === 1 ? (tests[0] as Code) : ['or', ...tests];
    return body.length > 0 ? [test, ...body] : [test, null];
  });
  const allKeys = clauses.flatMap(({ keys = [] }) => keys);
  if (fallThrough) branches.push([T, fallThrough(key, allKeys)]);
  return ['let', [[key, subject]], ['cond', ...branches]];
}

derived(
  'case',
  'key &rest clauses',
  'Evaluates the first clause that lists the key. The listed keys are not evaluated.',
  (parts) => dispatch('case', parts),
);

derived('ecase', 'key &rest clauses', 'Like case, but it is an error if no clause fits.', (parts) =>
  dispatch('ecase', parts, (key, keys) => ['%no-case', quoted('ecase'), key, quoted(keys)]),
);

derived(
  'ccase',
  'place &rest clauses',
  'Like ecase, but a handler can store another key and try again.',
  (parts) => {
    const [done, fresh] = [temporary('DONE'), temporary('NEW')];
    const attempt = dispatch('ccase', parts, (key, keys) => [
      'restart-case',
      ['%no-case', quoted('ccase'), key, quoted(keys)],
      ['store-value', [fresh], ['setf', parts[0] ?? null, fresh], ['return-from', fresh]],
    ]);
    return ['block', done, ['%repeat', ['block', fresh, ['return-from', done, attempt]]]];
  },
);

fn(
  '%no-case',
  'operator key keys',
  'Reports a key that no clause lists.',
  (name, datum, possibilities) => {
    const expected = new Cons(sym('member'), possibilities);
    throw conditionFault(
      '{} is none of the keys {} that {} has clauses for',
      [datum, possibilities, name],
      { type: 'case-failure', slots: { name, datum, possibilities, 'expected-type': expected } },
    );
  },
  { operation: 'raise' },
);
