import { limitReached } from '../fault';
import type { Limits } from '../limits';
import { RATION, auditNothing, meter } from '../meter';

/** The size of a cons cell in V8 without pointer compression. */
const BYTES_PER_CELL = 40;

/** What a run has used, held against its limits. */
export class Budget {
  steps = 0;
  cells = 0;
  private characters = 0;
  private milliseconds = 0;
  private lastAudit = 0;

  /**
   * Without `heapBytes`, every cell ever made counts against the limit. With it, a run that has
   * made many is judged by the real size of the heap, so garbage is forgiven.
   */
  constructor(
    readonly limits: Limits,
    private readonly heapBytes?: () => number,
  ) {}

  /** Puts this budget behind the meter, until `close`. */
  open(): void {
    this.lastAudit = Date.now();
    auditNothing();
    meter.audit = () => {
      this.audit();
    };
  }

  close(): void {
    this.settle();
    meter.audit = auditNothing;
  }

  audit(): void {
    const requested = RATION - meter.room;
    this.settle();
    const { steps, seconds, cells } = this.limits;
    const isMeasured = this.heapBytes && this.cells > cells / 4;
    const used = isMeasured ? this.heapBytes() / BYTES_PER_CELL + requested : this.cells;
    if (used > cells) throw limitReached('memory', cells);
    if (this.steps > steps) throw limitReached('steps', steps);
    if (this.milliseconds > seconds * 1000) throw limitReached('time', seconds);
  }

  countOutput(characters: number): void {
    this.characters += characters;
    if (this.characters > this.limits.output) throw limitReached('output', this.limits.output);
  }

  private settle(): void {
    const now = Date.now();
    this.milliseconds += now - this.lastAudit;
    this.lastAudit = now;
    this.steps += RATION - meter.fuel;
    this.cells += RATION - meter.room;
    auditNothing();
  }
}
