import { call, type Answer } from '../../../core/machine/request';
import { perform, type Task } from '../../../core/machine/task';
import { listSpans } from '../../../core/source';
import { Cons, Sym, type Value } from '../../../core/values/data';
import { perWorld } from '../../../core/world';
import { classes } from '../objects/classes';
import { parseType } from './parse';
import { matches, type Oracle, type Type } from './type';

const cache = perWorld(() => ({ classes: classes(), epoch: 0, types: new Map<Value, Type>() }));

/** The types that have been parsed since a name last changed its meaning. */
function parsedTypes(): Map<Value, Type> {
  const state = cache();
  if (state.epoch !== state.classes.epoch) {
    state.epoch = state.classes.epoch;
    state.types.clear();
  }
  return state.types;
}

export function* resolveType(specifier: Value): Task<Type> {
  const known = parsedTypes().get(specifier);
  if (known) return known;
  const type = yield* parseType(specifier);
  // A list that the program made may be changed later, but one in its text may not.
  const isFixed =
    specifier instanceof Sym || (specifier instanceof Cons && listSpans.has(specifier));
  if (isFixed) parsedTypes().set(specifier, type);
  return type;
}

export function* typep(value: Value, specifier: Value): Task<boolean> {
  const type = yield* resolveType(specifier);
  const answers: { predicate: Value; subject: Value; holds?: boolean }[] = [];
  // Each pass notes the first predicate that it lacks, so they are called in order, when needed.
  const oracle: Oracle = (predicate, subject) => {
    const known = answers.find((each) => each.predicate === predicate && each.subject === subject);
    if (!known && answers.every(({ holds }) => holds !== undefined))
      answers.push({ predicate, subject });
    return known?.holds;
  };
  for (;;) {
    const verdict = matches(type, value, oracle);
    const question = answers.at(-1);
    if (verdict !== undefined || !question) return verdict === true;
    question.holds = (yield call(question.predicate, question.subject)) !== null;
  }
}

/** The answer, if it can be had without running Lisp or parsing a type. */
export function quickTypep(value: Value, specifier: Value): boolean | undefined {
  const type = parsedTypes().get(specifier);
  return type && matches(type, value);
}

function* testThen(value: Value, specifier: Value, next: (holds: boolean) => Answer): Task<Answer> {
  return next(yield* typep(value, specifier));
}

/** Goes on with whether a value is of a type. It makes no task when there is no need of one. */
export function withTypep(
  value: Value,
  specifier: Value,
  next: (holds: boolean) => Answer,
  operator?: string,
): Answer {
  const verdict = quickTypep(value, specifier);
  return verdict === undefined
    ? perform(testThen(value, specifier, next), operator)
    : next(verdict);
}
