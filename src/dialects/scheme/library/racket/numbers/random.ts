import { refused, wrongType } from '../../../../../core/fault';
import { addReals, subtractReals } from '../../../../../core/numbers/arithmetic';
import { RandomState } from '../../../../../core/numbers/random';
import { Float, asInteger, asNatural } from '../../../../../core/numbers/tower';
import { VOID, type Value } from '../../../../../core/values/data';
import { randomState } from '../../../numbers';
import { racket } from '../../../registry';

const { fn, predicate } = racket;

const WIDEST_RANGE = 4294967087;

const isWidth = (value: Value): value is number =>
  typeof value === 'number' && value >= 1 && value <= WIDEST_RANGE;

function draw(state: RandomState, first: Value | undefined, second: Value | undefined): Value {
  if (first === undefined) return new Float(state.fraction(false) + 2 ** -53);
  if (second === undefined) {
    if (isWidth(first)) return state.below(first);
    throw wrongType(`whole number from 1 to ${WIDEST_RANGE}`, first);
  }
  const width = subtractReals(asInteger(second), asInteger(first));
  if (isWidth(width)) return addReals(asInteger(first), state.below(width));
  throw refused(`{} must be above {}, by at most ${WIDEST_RANGE}`, [second, first]);
}

fn(
  'random',
  '&optional limit end generator',
  'A random integer below a limit or within a range; with neither, a float below 1.',
  (first, second, third) => {
    if (third !== undefined) {
      if (!(third instanceof RandomState)) throw wrongType('pseudo-random generator', third);
      return draw(third, first, second);
    }
    if (second instanceof RandomState) return draw(second, first, undefined);
    if (first instanceof RandomState && second === undefined)
      return draw(first, undefined, undefined);
    return draw(randomState(), first, second);
  },
);

fn('random-seed', 'seed', 'Starts the random numbers afresh from a seed.', (seed) => {
  if (asNatural(seed) >= 2 ** 31) throw wrongType('whole number from 0 to 2147483647', seed);
  randomState().seed(asNatural(seed));
  return VOID;
});

fn(
  'make-pseudo-random-generator',
  '',
  'A new source of random numbers.',
  () => new RandomState(randomState().word()),
);
predicate(
  'pseudo-random-generator?',
  'value',
  'Whether it is a source of random numbers.',
  (value) => value instanceof RandomState,
);
