import { wrongType } from '../../../core/fault';
import { LispObject, type Value } from '../../../core/values/data';
import { downcaseCode, upcaseCode } from '../strings';
import { sym } from '../symbols';
import { readerCells } from './settings';

export type ReadCase = 'upcase' | 'downcase' | 'preserve' | 'invert';

/** A function of the program's, or the character whose standard meaning is meant. */
export type Meaning = Value | string;

export interface MacroCharacter {
  readonly meaning: Meaning;
  /** Whether it ends a token that it follows. */
  readonly terminates: boolean;
  /** For a dispatching character, what each upper-case character means after it. */
  readonly dispatch?: Map<string, Meaning>;
}

const asMeanings = (characters: string): Map<string, Meaning> =>
  new Map(Array.from(characters, (character) => [character, character]));

const standardMacros = (): Map<string, MacroCharacter> =>
  new Map<string, MacroCharacter>([
    ...Array.from('()\'`,";', (meaning) => [meaning, { meaning, terminates: true }] as const),
    ['#', { meaning: '#', terminates: false, dispatch: asMeanings("'(\\:|.*=#+-<ABCOPRSX") }],
  ]);

export class Readtable extends LispObject {
  readCase: ReadCase = 'upcase';
  private macros = standardMacros();
  private pattern: RegExp | undefined;

  /** A sticky pattern for a run of characters that neither end a token nor have a role in it. */
  get constituents(): RegExp {
    if (this.pattern) return this.pattern;
    const ends = [...this.macros]
      .filter(([, { terminates }]) => terminates)
      .map(([character]) => `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`);
    return (this.pattern = new RegExp(`[^\\s|\\\\:${ends.join('')}]*`, 'uy'));
  }

  get(character: string): MacroCharacter | undefined {
    return this.macros.get(character);
  }

  /** Without `macro`, the character becomes an ordinary one. */
  set(character: string, macro: MacroCharacter | undefined): void {
    if (macro)
      this.macros.set(character, { ...macro, dispatch: macro.dispatch && new Map(macro.dispatch) });
    else this.macros.delete(character);
    this.pattern = undefined;
  }

  copyFrom({ readCase, macros }: Readtable): this {
    this.readCase = readCase;
    this.macros = new Map();
    for (const [character, macro] of macros) this.set(character, macro);
    return this;
  }

  get noun(): string {
    return 'readtable';
  }
}

export function asReadtable(value: Value): Readtable {
  if (value instanceof Readtable) return value;
  throw wrongType('readtable', value, sym('readtable'));
}

export const currentReadtable = (): Readtable => asReadtable(readerCells().readtable.get());

/** Changes case one character at a time, as Lisp does. `invert` leaves mixed case alone. */
export function foldCase(text: string, readCase: ReadCase): string {
  if (readCase === 'preserve') return text;
  if (readCase === 'invert') {
    const [upper, lower] = [foldCase(text, 'upcase'), foldCase(text, 'downcase')];
    return text === upper ? lower : text === lower ? upper : text;
  }
  const isUp = readCase === 'upcase';
  if (!/[\u0080-\uffff]/.test(text)) return isUp ? text.toUpperCase() : text.toLowerCase();
  const change = isUp ? upcaseCode : downcaseCode;
  return Array.from(text, (letter) =>
    String.fromCodePoint(change(letter.codePointAt(0) ?? 0)),
  ).join('');
}
