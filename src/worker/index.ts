/** The types of the worker's API. Importing them brings no engine code along. */
export type { BuiltinEntry } from '../core/dialect';
export type { Limits } from '../core/limits';
export type { CheckReport } from '../course/check';
export type { ExerciseSummary } from '../course/exercise';
export type { Diagnosis } from '../tutor/diagnose';
export type { Failure } from '../tutor/failure';
export type { Advice, Finding, Place } from '../tutor/finding';
export type { TestResult } from '../tutor/trial';
export type { Terminal } from './console';
export type { Engine, Program, RunReport } from './engine';
export type { ExercisePage } from './examples';
export type { StepView } from './stepping';
