import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { DIALECTS } from '../../dialects/ids';
import type { ExerciseSummary } from '../../worker';
import { useExercises } from '../engine/use-answer';
import { Pending } from '../shell/Message';
import { useSettings } from '../storage/settings';
import { exerciseKey, useAllWork, type Work } from '../storage/work';
import './list.css';

const KINDS: Record<ExerciseSummary['kind'], string> = {
  write: 'Write it',
  fix: 'Fix it',
  predict: 'Predict it',
  build: 'Build it',
};

function Row({
  exercise,
  work,
  isOffered,
}: {
  exercise: ExerciseSummary;
  work: Work;
  isOffered: boolean;
}): ReactNode {
  const { id, title, kind, difficulty, dialects } = exercise;
  const progress = work.solved ? '✓ solved' : work.code === undefined ? '' : 'started';
  return (
    <li>
      <Link href={`/exercises/${id}`}>
        <span className="row-title">{title}</span>
        <span className={work.solved ? 'row-progress solved' : 'row-progress'}>
          {isOffered ? progress : dialects.map((other) => DIALECTS[other].title).join(', ')}
        </span>
        <span className="row-kind">{KINDS[kind]}</span>
        <span className="row-level" role="img" aria-label={`Difficulty ${difficulty} of 5`}>
          {'●'.repeat(difficulty).padEnd(5, '○')}
        </span>
      </Link>
    </li>
  );
}

export function ExerciseList(): ReactNode {
  const { dialect } = useSettings();
  const { value: all, error } = useExercises();
  const workOf = useAllWork();
  if (!all) return <Pending error={error} />;
  const offered = all.filter(({ dialects }) => dialects.includes(dialect));
  const solved = offered.filter(({ id }) => workOf(exerciseKey(dialect, id)).solved);
  const { title } = DIALECTS[dialect];
  return (
    <div className="page">
      <title>Exercises · Conslab</title>
      <div className="exercise-list">
        <h1>Exercises</h1>
        <p>
          {offered.length > 0
            ? `You have solved ${solved.length} of ${offered.length} in ${title}.`
            : `None of these comes in ${title}. Each names the dialects that it has.`}
        </p>
        {[...new Set(all.map(({ topicTitle }) => topicTitle))].map((topic) => (
          <section key={topic}>
            <h2>{topic}</h2>
            <ol>
              {all
                .filter(({ topicTitle }) => topicTitle === topic)
                .map((exercise) => (
                  <Row
                    key={exercise.id}
                    exercise={exercise}
                    work={workOf(exerciseKey(dialect, exercise.id))}
                    isOffered={offered.includes(exercise)}
                  />
                ))}
            </ol>
          </section>
        ))}
      </div>
    </div>
  );
}
