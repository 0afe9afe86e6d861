import * as ir from '../../../../../core/build';
import { refused } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { call } from '../../../../../core/machine/request';
import type { Value } from '../../../../../core/values/data';
import type { Procedure } from '../../../../../core/values/procedure';
import { catching } from '../../../exceptions/catching';
import { dispatch, type Raised } from '../../../exceptions/signal';
import { expandAll } from '../../../expander/expand';
import { wrappers } from '../../../expander/lambda';
import { Delayed, force } from '../../../promises';
import { racket } from '../../../registry';

/** Racket runs a promise's body once at most: forcing it again raises what the body raised. */
function runOnce(body: Value): Value {
  let started = false;
  let failure: Raised | undefined;
  return builtin('force', '', () => {
    if (failure) return dispatch(failure);
    if (started) throw refused('reentrant promise: it needs its own value', [], 'exn:fail');
    started = true;
    return catching(call(body), (raised) => dispatch((failure = raised)));
  });
}

const delayOnce = builtin(
  '%delay-once',
  'body',
  (body) => new Delayed('delayed', runOnce(body), (body as Procedure).info.name),
);

racket.special('%delay-once', 'body', '', function* (parts, scope) {
  // A promise prints with the name of the variable that it was made for.
  wrappers.add(delayOnce);
  return ir.call(ir.constant(delayOnce), yield* expandAll(parts, scope));
});

racket.fn('force', 'value', 'The value of a promise, worked out the first time only.', (value) =>
  value instanceof Delayed ? force(value) : value,
);
