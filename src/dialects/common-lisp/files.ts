import { allocate } from '../../core/meter';
import { InputPort, OutputPort } from '../../core/text/ports';
import { world } from '../../core/world';
import type { Pathname } from './pathnames';

/** In a binary file, each byte is kept as the character with that code. */
export class FileInput extends InputPort {
  constructor(
    readonly pathname: Pathname,
    readonly isBinary: boolean,
    text: string,
  ) {
    super(text);
  }

  override get noun(): string {
    return 'file stream';
  }
}

/** What is written goes into the world's file at once. */
export class FileOutput extends OutputPort {
  position: number;
  private readonly key: string;

  /** `previous` is what the file held, for a `close` that gives up on the new text. */
  constructor(
    readonly pathname: Pathname,
    readonly isBinary: boolean,
    public text: string,
    private readonly previous: string | undefined,
  ) {
    super();
    this.position = text.length;
    this.key = pathname.key;
    world().files.set(this.key, text);
  }

  override get noun(): string {
    return 'file stream';
  }

  abandon(): void {
    if (this.previous === undefined) world().files.delete(this.key);
    else world().files.set(this.key, this.previous);
  }

  protected put(added: string): void {
    const { text, position } = this;
    allocate(1 + (added.length >> 5));
    this.position += added.length;
    this.text =
      position === text.length
        ? text + added
        : text.slice(0, position) + added + text.slice(this.position);
    world().files.set(this.key, this.text);
  }
}

export const isFileStream = (value: unknown): value is FileInput | FileOutput =>
  value instanceof FileInput || value instanceof FileOutput;
