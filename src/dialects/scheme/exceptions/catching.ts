/** The handlers that leave the body before they look at what was raised. */
import { builtin } from '../../../core/library/builtin';
import { callWithContinuation, escape, withExit } from '../../../core/machine/control';
import { Exit } from '../../../core/machine/extent';
import { after, call, type Answer, type Request } from '../../../core/machine/request';
import { LispObject, VOID, type Value } from '../../../core/values/data';
import { dispatch, withHandler, type Raised } from './signal';

/** What a body that raised something returns to its catcher. The program never sees one. */
class Caught extends LispObject {
  constructor(
    readonly raised: Raised,
    readonly continuation: Value = false,
  ) {
    super();
  }

  get noun(): string {
    return 'caught exception';
  }
}

/** Does `body`. If it raises something, leaves it and goes on with `recover`. */
export function catching(body: Request, recover: (raised: Raised) => Answer): Request {
  const exit = new Exit();
  const watched = withHandler((raised) => escape(exit, new Caught(raised)), body);
  return after(withExit(exit, watched), (result) =>
    result instanceof Caught ? recover(result.raised) : result,
  );
}

/** Racket's `with-handlers`: in `clauses`, predicates alternate with their handlers. */
export function withHandlers(clauses: readonly Value[], body: Request): Request {
  const tryFrom = (index: number, raised: Raised): Answer =>
    index >= clauses.length
      ? dispatch(raised)
      : after(call(clauses[index] as Value, raised.payload), (fits) =>
          fits === false
            ? tryFrom(index + 2, raised)
            : call(clauses[index + 1] as Value, raised.payload),
        );
  return catching(body, (raised) => tryFrom(0, raised));
}

/**
 * R7RS's `guard`. `choose` gets the value, and a function that goes back to where it was raised and
 * raises it again there.
 */
export function guard(choose: Value, body: Request): Request {
  const exit = new Exit();
  const handle = (raised: Raised): Request => {
    const leave = builtin('%leave', 'back', (back) => escape(exit, new Caught(raised, back)));
    return after(callWithContinuation(leave), () => dispatch(raised, true));
  };
  return after(withExit(exit, withHandler(handle, body)), (result) => {
    if (!(result instanceof Caught)) return result;
    const reraise = builtin('%reraise', '', () => call(result.continuation, VOID));
    return call(choose, result.raised.payload, reraise);
  });
}
