import * as ir from '../../../core/build';
import { badSyntax } from '../../../core/fault';
import { Variable, type Node } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { PURE } from '../../../core/library/library';
import { apply } from '../../../core/machine/request';
import { valuesOf } from '../../../core/values/data';
import { toArray } from '../../../core/values/lists';
import { special } from '../registry';
import { expand, expandAll } from './expand';

/** Binds all the values of `value`, as a list, for `body`. */
function withValueList(value: Node, body: (values: Node) => Node): Node {
  const rest = new Variable();
  return { kind: 'receive', variables: [], rest, strict: false, value, body: body(ir.local(rest)) };
}

export const valueListOf = (value: Node): Node => withValueList(value, (values) => values);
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
