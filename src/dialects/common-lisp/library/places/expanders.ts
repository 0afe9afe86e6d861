import type { Task } from '../../../../core/machine/task';
import { Cons, type Value } from '../../../../core/values/data';
import { perWorld } from '../../../../core/world';
import type { Code } from '../../expander/code';
import type { Environment } from '../../expander/environment';
import type { Form } from '../../expander/form';
import { sym } from '../../symbols';

/** How to read and write a place while evaluating its subforms only once. */
export interface Place {
  /** Temporaries for the subforms, to be bound in turn around `access` and `store`. */
  readonly bindings: [Value, Code][];
  /** How many values it holds. */
  readonly size: number;
  readonly access: Code;
  /** Code that evaluates `value` before anything else, stores it and returns it. */
  store(value: Code): Code;
}

export type PlaceExpander = (
  form: Form,
  environment: Environment,
  operator: string,
) => Place | Task<Place>;

const standardExpanders = new Map<Value, PlaceExpander>();

/** For a standard place that a setf function cannot serve. */
export function definePlace(name: string, expander: PlaceExpander): void {
  standardExpanders.set(sym(name), expander);
}

/** What the program has defined with `defsetf` and `define-setf-expander`. */
export const definedExpanders = perWorld(() => new Map<Value, PlaceExpander>());

export function expanderOf(value: Value, environment: Environment): PlaceExpander | undefined {
  if (!(value instanceof Cons) || environment.find('function', value.car)) return undefined;
  return definedExpanders().get(value.car) ?? standardExpanders.get(value.car);
}
