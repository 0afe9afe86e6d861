/** Semaphores, for code that guards its data. With no threads, nothing can end a wait. */
import { unsupported, wrongType } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { PURE } from '../../../../../core/library/library';
import { protect } from '../../../../../core/machine/control';
import { apply, call } from '../../../../../core/machine/request';
import { assign } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import { LispObject, VOID, type Value } from '../../../../../core/values/data';
import { racket } from '../../../registry';

const { fn, predicate } = racket;

class Semaphore extends LispObject {
  constructor(public count: number) {
    super();
  }

  get noun(): string {
    return 'semaphore';
  }
}

function asSemaphore(value: Value): Semaphore {
  if (value instanceof Semaphore) return value;
  throw wrongType('semaphore', value);
}

function post(value: Value): Value {
  const semaphore = asSemaphore(value);
  assign(semaphore, 'count', semaphore.count + 1);
  return VOID;
}

function tryWait(value: Value): boolean {
  const semaphore = asSemaphore(value);
  if (semaphore.count === 0) return false;
  assign(semaphore, 'count', semaphore.count - 1);
  return true;
}

function wait(semaphore: Value): Value {
  if (tryWait(semaphore)) return VOID;
  throw unsupported('threads, so a wait for a semaphore at 0 would never end');
}

fn(
  'make-semaphore',
  '&optional count',
  'Makes a semaphore, whose count starts at 0 unless given.',
  (count = 0) => new Semaphore(asNatural(count)),
  PURE,
);
predicate(
  'semaphore?',
  'value',
  'Whether it is a semaphore.',
  (value) => value instanceof Semaphore,
);
fn('semaphore-post', 'semaphore', "Adds one to a semaphore's count.", post);
fn(
  'semaphore-wait',
  'semaphore',
  "Takes one from a semaphore's count, which must be above 0.",
  wait,
);
predicate(
  'semaphore-try-wait?',
  'semaphore',
  "Takes one from a semaphore's count if it can, and says whether it could.",
  tryWait,
  {},
);

fn(
  'call-with-semaphore',
  'semaphore function &optional failure &rest arguments',
  'Waits for a semaphore, calls a function, and posts however that ends.',
  (semaphore, body, failure = false, args) => {
    if (failure === false) wait(semaphore);
    else if (!tryWait(semaphore)) return call(failure);
    return protect(
      undefined,
      apply(body, args),
      builtin('%post', '', () => post(semaphore)),
    );
  },
);
