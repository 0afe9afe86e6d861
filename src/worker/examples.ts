import type { Dialect } from '../core/dialect';
import { Session } from '../core/session';
import { Source } from '../core/source';
import { Cons } from '../core/values/data';
import { toArray } from '../core/values/lists';
import { Reference } from '../course/check';
import type { Exercise, ExerciseText } from '../course/exercise';
import { layOut, type Picture } from '../diagram/layout';
import { Photographer } from './snapshot';

/** An exercise for its page. The solution and the wrong answers stay behind. */
export interface ExercisePage extends ExerciseText {
  readonly examples: readonly { readonly call: string; readonly expected: string }[];
  /** The first example's first list, as cells. */
  readonly figure?: { readonly text: string; readonly picture: Picture };
}

async function drawFirstList(dialect: Dialect, call: string): Promise<ExercisePage['figure']> {
  const session = new Session(dialect);
  const outcome = await session.load(
    new Source('example', call.replace(/^\(\S+/, '(list')),
    'entry',
  );
  const value =
    outcome.kind === 'value' &&
    outcome.value instanceof Cons &&
    toArray(outcome.value).find((item) => item instanceof Cons);
  if (!value) return undefined;
  return {
    text: await session.print(value),
    picture: layOut(await new Photographer(session).take([{ value }])),
  };
}

export async function pageOf(dialect: Dialect, exercise: Exercise): Promise<ExercisePage> {
  const {
    id,
    title,
    topic,
    topicTitle,
    kind,
    difficulty,
    dialects,
    statement,
    hints,
    explanation,
    starter,
    tests,
  } = exercise;
  const reference = await Reference.load(dialect, exercise);
  const examples = [];
  for (const test of tests.slice(0, exercise.examples))
    examples.push({ call: test.call, expected: (await reference.expectationOf(test)).text });
  const figure = examples[0] && (await drawFirstList(dialect, examples[0].call));
  return {
    id,
    title,
    topic,
    topicTitle,
    kind,
    difficulty,
    dialects,
    dialect: exercise.dialect,
    statement,
    hints,
    explanation,
    starter,
    examples,
    figure,
  };
}
