import type { Host } from '../core/session';
import type { Channel } from '../core/world';

/** Where a run's output goes and its input comes from. */
export interface Terminal {
  write(text: string, channel: Channel): void | Promise<void>;
  /** Whole lines, or `undefined` at the end of the input. */
  read(): Promise<string | undefined>;
}

/** Joins a session to a terminal on another thread. Output is sent in batches, between slices. */
export class Console implements Host {
  private terminal: Terminal | undefined;
  private isWanted: (() => Promise<boolean>) | undefined;
  private pending: { text: string; channel: Channel }[] = [];

  constructor(readonly heapBytes?: () => number) {}

  attach(terminal: Terminal, isWanted: () => Promise<boolean>): void {
    this.terminal = terminal;
    this.isWanted = isWanted;
  }

  write(text: string, channel: Channel): void {
    const last = this.pending.at(-1);
    if (last?.channel === channel) last.text += text;
    else this.pending.push({ text, channel });
  }

  async read(): Promise<string | undefined> {
    await this.flush();
    return this.terminal?.read();
  }

  async breathe(): Promise<boolean> {
    await this.flush();
    return (await this.isWanted?.()) ?? true;
  }

  async flush(): Promise<void> {
    for (const { text, channel } of this.pending.splice(0))
      await this.terminal?.write(text, channel);
  }
}
