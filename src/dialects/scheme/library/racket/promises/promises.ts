import { refused } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { call } from '../../../../../core/machine/request';
import type { Value } from '../../../../../core/values/data';
import { catching } from '../../../exceptions/catching';
import { dispatch, type Raised } from '../../../exceptions/signal';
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

racket.fn('%delay-once', 'body', '', (body) => new Delayed('delayed', runOnce(body)));

racket.fn('force', 'value', 'The value of a promise, worked out the first time only.', (value) =>
  value instanceof Delayed ? force(value) : value,
);
