import { wrongType } from '../../../../core/fault';
import { RandomState } from '../../../../core/numbers/random';
import { Float, isInteger } from '../../../../core/numbers/tower';
import type { Value } from '../../../../core/values/data';
import { perWorld } from '../../../../core/world';
import { specialValue } from '../../globals';
import { fn, predicate, variable } from '../../registry';
import { T } from '../../symbols';

/** Where the seeds of new states come from, in place of the clock. */
const seeds = perWorld(() => new RandomState(1958));

function asState(value: Value = specialValue('*random-state*')): RandomState {
  if (value instanceof RandomState) return value;
  throw wrongType('random state', value);
}

variable(
  '*random-state*',
  'The state from which random takes its numbers.',
  () => new RandomState(),
);

fn(
  'random',
  'limit &optional state',
  'A random number from zero up to, but not including, the limit.',
  (limit, state) => {
    if (isInteger(limit) && limit > 0) return asState(state).below(limit);
    if (!(limit instanceof Float) || limit.value <= 0)
      throw wrongType('positive integer or float', limit);
    return new Float(limit.value * asState(state).fraction(limit.single), limit.single);
  },
);

fn(
  'make-random-state',
  '&optional state',
  'A copy of a random state, or with t a new one.',
  (state) => (state === T ? new RandomState(seeds().word()) : asState(state ?? undefined).copy()),
);

predicate(
  'random-state-p',
  'value',
  'Whether it is a random state.',
  (value) => value instanceof RandomState,
);
