import type { Dialect } from './dialect';
import { machine } from './machine/machine';
import type { Recorder } from './recorder';
import { InputPort, OutputPort } from './text/ports';

export type Channel = 'output' | 'error';

class ConsolePort extends OutputPort {
  constructor(private readonly sink: (text: string) => void) {
    super();
  }

  protected put(text: string): void {
    machine().budget.countOutput(text.length);
    machine().world.recorder?.wrote(text);
    this.sink(text);
  }
}

/** All that a program can change. Making one is cheap, and two share nothing mutable. */
export class World {
  readonly input = new InputPort('', true);
  readonly output: OutputPort;
  readonly errorOutput: OutputPort;
  /** The only files that a program can see, by name. */
  readonly files = new Map<string, string>();
  readonly state = new Map<() => unknown, unknown>();

  constructor(
    readonly dialect: Dialect,
    write: (text: string, channel: Channel) => void,
    readonly recorder?: Recorder,
  ) {
    this.output = new ConsolePort((text) => write(text, 'output'));
    this.errorOutput = new ConsolePort((text) => write(text, 'error'));
  }
}

export const world = (): World => machine().world;

/**
 * Declares state of which each world has its own, made on first use. Anything mutable that a
 * dialect keeps must be declared this way.
 */
export function perWorld<T extends object>(create: () => T): () => T {
  return () => {
    const { state } = world();
    let value = state.get(create) as T | undefined;
    if (value === undefined) state.set(create, (value = create()));
    return value;
  };
}
