import { wrongType } from '../../../../../core/fault';
import { call } from '../../../../../core/machine/request';
import { isInteger } from '../../../../../core/numbers/tower';
import type { Value } from '../../../../../core/values/data';
import { toArray } from '../../../../../core/values/lists';
import { Structure } from '../../../../../core/values/structure';
import { compareBy } from '../../../equality';
import { racket, shared } from '../../../registry';
import { EQUALITY_PROPERTY, isStruct } from '../../../structures';
import { runEnclosed } from './enclosed';

// A type with `gen:equal+hash` decides for itself, in `equal?` and in every table and set.
compareBy<Structure>(Structure, (value) => {
  const holder = isStruct(value) ? value.type.holderOf(EQUALITY_PROPERTY) : undefined;
  if (!holder) return undefined;
  const [compare = false, hash = false] = toArray(holder.property(EQUALITY_PROPERTY) as Value);
  return {
    kind: holder,
    get text(): string {
      const code = runEnclosed(call(hash, value, racket.procedure('equal-hash-code')));
      if (!isInteger(code)) throw wrongType('integer for a hash code', code);
      return String(code);
    },
    align: (other) =>
      runEnclosed(call(compare, value, other, shared.procedure('equal?'))) === false
        ? undefined
        : [],
  };
});
