import { wrongType } from '../../../../../core/fault';
import type { Value } from '../../../../../core/values/data';
import { shared } from '../../../registry';
import { isProcedure } from '../../../structures';

const { predicate, constant } = shared;

export function asBoolean(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType('boolean', value);
}

constant('true', 'Another name for #t.', true);
constant('false', 'Another name for #f.', false);

predicate('procedure?', 'value', 'Whether it can be called.', isProcedure);
predicate('boolean?', 'value', 'Whether it is #t or #f.', (value) => typeof value === 'boolean');
predicate('false?', 'value', 'Whether it is #f.', (value) => value === false);
predicate('boolean=?', 'a b &rest more', 'Whether the booleans are all the same.', (a, b, more) =>
  [a, b, ...more].map(asBoolean).every((each) => each === a),
);
