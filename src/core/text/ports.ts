import { awaitInput } from '../machine/control';
import type { Task } from '../machine/task';
import { allocate } from '../meter';
import { LispObject } from '../values/data';

export abstract class OutputPort extends LispObject {
  /** Characters written since the last newline. */
  column = 0;
  closed = false;

  write(text: string): void {
    const newline = text.lastIndexOf('\n');
    this.column = newline < 0 ? this.column + text.length : text.length - newline - 1;
    this.put(text);
  }

  get noun(): string {
    return 'output stream';
  }

  protected abstract put(text: string): void;
}

export class StringPort extends OutputPort {
  text = '';

  protected put(text: string): void {
    allocate(1 + (text.length >> 5));
    this.text += text;
  }
}

export class InputPort extends LispObject {
  position = 0;
  closed = false;

  /** While `growing`, the learner may still type more. It always comes in whole lines. */
  constructor(
    public text: string,
    public growing = false,
  ) {
    super();
  }

  /** Adds typed input, or with `undefined` says that there will be none. */
  supply(text: string | undefined): void {
    if (text === undefined) this.growing = false;
    else this.text += text;
  }

  /** Waits until there is a character to read, and says whether there is. */
  *ready(): Task<boolean> {
    while (this.position >= this.text.length && this.growing) yield awaitInput();
    return this.position < this.text.length;
  }

  /** The next character, without waiting. It is empty at the end. */
  peek(): string {
    const code = this.text.codePointAt(this.position);
    return code === undefined ? '' : String.fromCodePoint(code);
  }

  next(): string {
    const character = this.peek();
    this.position += character.length;
    return character;
  }

  /** Reads what a sticky pattern matches here, which may be nothing. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const matched = pattern.exec(this.text)?.[0] ?? '';
    this.position += matched.length;
    return matched;
  }

  get noun(): string {
    return 'input stream';
  }
}
