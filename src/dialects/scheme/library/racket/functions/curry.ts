import { builtin } from '../../../../../core/library/builtin';
import type { Keywords } from '../../../../../core/library/parameters';
import type { Answer } from '../../../../../core/machine/request';
import type { Value } from '../../../../../core/values/data';
import type { Procedure } from '../../../../../core/values/procedure';
import { signaturesOf } from '../../../case-procedure';
import {
  ANY_KEYWORDS,
  KeywordProcedure,
  applyWithKeywords,
  splitArguments,
} from '../../../keywords';
import { racket } from '../../../registry';
import { asFunction } from '../../shared/lists/checks';

type Join = (earlier: readonly Value[], later: readonly Value[]) => Value[];

/** A function that takes any keywords. */
function takingKeywords(
  name: string,
  min: number,
  take: (args: Value[], keywords: Keywords) => Answer,
): Procedure {
  const procedure = builtin(name, '&rest arguments', (all) => take(...splitArguments(all)));
  Object.assign(procedure.info, { min, keys: ANY_KEYWORDS });
  return procedure;
}

function curried(target: Procedure, join: Join, args: Value[], keywords: Keywords): Answer {
  const { name, max } = target.info;
  const needed = target instanceof KeywordProcedure ? target.requiredKeys : [];

  const waiting = (given: Value[], named: Keywords, isFirstRound: boolean): Procedure =>
    takingKeywords(name === undefined ? 'curried' : `curried:${name}`, 0, (more, extra) =>
      step(
        join(given, more),
        Object.assign(Object.create(null) as Keywords, named, extra),
        isFirstRound,
      ),
    );

  /** The first round of arguments calls the function only if no more would fit. */
  const step = (given: Value[], named: Keywords, isFirstRound: boolean): Answer => {
    const count = given.length;
    const fits = signaturesOf(target).some((range) => count >= range.min && count <= range.max);
    const hasKeywords = needed.every((key) => named[key] !== undefined);
    return hasKeywords && (count >= max || (fits && !isFirstRound))
      ? applyWithKeywords(target, given, named)
      : waiting(given, named, false);
  };

  const isBare = args.length === 0 && Object.keys(keywords).length === 0;
  return (isBare ? waiting : step)(args, keywords, true);
}

const VARIANTS: [name: string, description: string, Join][] = [
  [
    'curry',
    'A function that takes the remaining arguments of this one, some at a time.',
    (earlier, later) => earlier.concat(later),
  ],
  [
    'curryr',
    'Like curry, with later arguments going to the left of earlier ones.',
    (earlier, later) => later.concat(earlier),
  ],
];

for (const [name, description, join] of VARIANTS) {
  const value = takingKeywords(name, 1, ([target = false, ...args], keywords) =>
    curried(asFunction(target), join, args, keywords),
  );
  racket.bind(
    { name, parameters: 'function &rest arguments', description },
    { kind: 'constant', value },
  );
}
