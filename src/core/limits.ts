export interface Limits {
  /** Calls and turns of loops. The count is the same on every computer. */
  readonly steps: number;
  /** Time spent running, not waiting for input. */
  readonly seconds: number;
  /** Calls that may wait at once. One that holds a handler, a binding or many locals counts more. */
  readonly depth: number;
  /** Memory, in units the size of a cons cell. */
  readonly cells: number;
  /** Characters of output. */
  readonly output: number;
}

export const DEFAULT_LIMITS: Limits = {
  steps: Infinity,
  seconds: 7,
  depth: 3_000_000,
  cells: 20_000_000,
  output: 5_000_000,
};

/** The default limits, each multiplied by a factor. */
export function scaleLimits(factor: number): Limits {
  const { steps, seconds, depth, cells, output } = DEFAULT_LIMITS;
  return {
    steps,
    seconds: seconds * factor,
    depth: depth * factor,
    cells: cells * factor,
    output: output * factor,
  };
}
