import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { CheckReport, Place, TestResult } from '../../worker';
import { AdviceCard } from './AdviceCard';
import { Prose } from './Prose';
import type { Activity } from './activity';

interface Props {
  readonly activity: Activity;
  readonly text: string;
  readonly invitation: ReactNode;
  /** Shown when every test has passed. */
  readonly onward?: ReactNode;
}

function TestRow({ test, onStep }: { test: TestResult; onStep: () => void }): ReactNode {
  return (
    <li className={test.passed ? 'test passed' : 'test failed'}>
      <span className="test-sign" role="img" aria-label={test.passed ? 'Passed' : 'Failed'}>
        {test.passed ? '✓' : '✗'}
      </span>
      <div>
        <code className="test-call">{test.call}</code>
        <dl>
          <div>
            <dt>expected</dt>
            <dd>
              <code>{test.expected}</code>
            </dd>
          </div>
          <div>
            <dt>actual</dt>
            <dd>{test.returned ? <code>{test.actual}</code> : <Prose text={test.actual} />}</dd>
          </div>
        </dl>
      </div>
      <button className="small" onClick={onStep} aria-label={`Step into it: ${test.call}`}>
        Step into it
      </button>
    </li>
  );
}

function verdictOf({ passed, tests, counterexample }: CheckReport): string {
  const count = tests.filter((test) => test.passed).length;
  if (passed) return `All ${count} tests pass`;
  if (counterexample) return 'The tests pass, but another input goes wrong';
  return count === tests.length
    ? 'The tests pass, but a rule of the exercise is broken'
    : `${count} of ${tests.length} tests pass`;
}

export function Feedback({ activity, text, invitation, onward }: Props): ReactNode {
  const { feedback, notice } = useStore(activity.store);
  const { findings = [], failure } = feedback?.diagnosis ?? {};
  const check = feedback?.check;
  const isCurrent = feedback?.text === text;
  const onPoint = isCurrent ? (place: Place): void => activity.pointAt(place) : undefined;
  const tests = check
    ? [...(check.counterexample ? [check.counterexample] : []), ...check.tests]
    : [];
  return (
    <div className="feedback scrolls" tabIndex={0} role="region" aria-label="Feedback">
      <div aria-live="polite">
        {notice && <p className="notice">{notice}</p>}
        {!feedback && !notice && <p className="placeholder">{invitation}</p>}
        {feedback && !check && !failure && (
          <p className="placeholder">The program ran without an error.</p>
        )}
        {check && (
          <div className={check.passed ? 'verdict passed' : 'verdict failed'}>
            <h2>
              <span aria-hidden>{check.passed ? '✓' : '✗'}</span> {verdictOf(check)}
            </h2>
            {!isCurrent && <span className="stale">before your latest changes</span>}
            {check.passed && isCurrent && onward}
          </div>
        )}
        {findings.map((finding, index) => (
          <AdviceCard
            key={index}
            advice={finding}
            place={finding}
            failure={index === 0 ? failure : undefined}
            onPoint={onPoint}
          />
        ))}
        {failure && findings.length === 0 && (
          <AdviceCard advice={failure} place={failure.place} failure={failure} onPoint={onPoint} />
        )}
      </div>
      {check && (
        <ol className="tests" aria-label="Tests">
          {tests.map((test) => (
            <TestRow
              key={test.call}
              test={test}
              onStep={() => void activity.step(text, test.call)}
            />
          ))}
        </ol>
      )}
    </div>
  );
}
