import { allocate, spend } from '../../../core/meter';
import { OutputPort } from '../../../core/text/ports';
import { LITERAL, tabWidth, type Mark, type NewlineKind, type Tab } from './marks';
import { limitOf } from './settings';

/** A logical block that does not fit on its line. */
interface Block {
  readonly start: number;
  /** What each of its lines begins with. */
  readonly linePrefix: string;
  readonly suffix: string;
  indentation: number;
  sectionLine: number;
}

/** Lines are not broken to indent further than this, or deep data would take quadratic space. */
const DEEPEST_INDENTATION = 1_000;

function withoutTrailingSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ') end--;
  return line.slice(0, end);
}

/** Chooses the line breaks, by the rules of the standard's pretty printer. */
class LineBreaker {
  private readonly width = limitOf('right-margin') ?? 80;
  private readonly miserWidth = limitOf('miser-width') ?? -Infinity;
  private readonly maxLines = limitOf('lines') ?? Infinity;
  private readonly outer: Block[] = [];
  private block: Block = { start: 0, linePrefix: '', suffix: '', indentation: 0, sectionLine: 0 };
  /** The number of open blocks that are known to fit. */
  private fitting = 0;
  private line = '';
  private lineNumber = 0;
  private column: number;
  private sectionStart = 0;

  constructor(
    private readonly pieces: readonly (string | Mark)[],
    private readonly target: OutputPort,
  ) {
    this.column = target.column;
  }

  run(): void {
    for (let index = 0; index < this.pieces.length; index++) {
      const piece = this.pieces[index] as string | Mark;
      if (typeof piece === 'string') this.add(piece);
      else if (piece.mark === 'tab') {
        this.add(' '.repeat(this.widthOf(piece, this.column, this.sectionStart)));
      } else if (piece.mark === 'open') this.open(index, piece.linePrefix, piece.suffix);
      else if (piece.mark === 'close') {
        if (this.fitting > 0) this.fitting--;
        else this.block = this.outer.pop() ?? this.block;
      } else if (piece.mark === 'indent') {
        if (this.fitting > 0 || this.isMiserly) continue;
        this.block.indentation =
          piece.by + (piece.from === 'block' ? this.block.start : this.column);
      } else {
        if (this.fitting === 0 && this.breaks(piece.kind, index)) {
          if (this.lineNumber + 1 >= this.maxLines) return this.abbreviate();
          this.endLine(piece.kind === 'literal');
        }
        this.sectionStart = this.column;
      }
    }
    this.target.write(this.line);
  }

  private get isMiserly(): boolean {
    return this.width - this.block.start <= this.miserWidth;
  }

  private add(text: string): void {
    this.line += text;
    this.column += text.length;
  }

  private widthOf(tab: Tab, column: number, sectionStart: number): number {
    return tabWidth(tab, column - (tab.inSection ? sectionStart : 0));
  }

  private open(index: number, own: string, suffix: string): void {
    const { column, block } = this;
    this.sectionStart = column;
    if (this.fitting > 0 || this.fits(index, 1)) {
      this.fitting++;
      return;
    }
    const linePrefix = own ? block.linePrefix.padEnd(column - own.length) + own : block.linePrefix;
    this.outer.push(block);
    const sectionLine = this.lineNumber;
    this.block = { start: column, linePrefix, suffix, indentation: column, sectionLine };
  }

  /** Whether the section that starts after a mark ends on this line. It looks no further ahead. */
  private fits(from: number, nesting: number): boolean {
    let { column } = this;
    let sectionStart = column;
    // As in SBCL, a tab with no text after it does not count.
    let textEnd = column;
    let depth = nesting;
    for (let index = from + 1; index < this.pieces.length && textEnd <= this.width; index++) {
      const piece = this.pieces[index] as string | Mark;
      if ((index & 63) === 0) spend(8);
      if (typeof piece === 'string') textEnd = column += piece.length;
      else if (piece.mark === 'tab') column += this.widthOf(piece, column, sectionStart);
      else if (piece.mark === 'close') depth--;
      else if (piece.mark !== 'indent') {
        sectionStart = column;
        if (piece.mark === 'open') depth++;
        else if (depth <= 0) return true;
        else if (piece.kind === 'mandatory' || piece.kind === 'literal') return false;
      }
    }
    return textEnd <= this.width;
  }

  private breaks(kind: NewlineKind, index: number): boolean {
    if (kind === 'literal') return true;
    if (this.block.indentation > Math.max(DEEPEST_INDENTATION, this.width)) return false;
    if (kind === 'miser') return this.isMiserly;
    if (kind !== 'fill') return true;
    return this.isMiserly || this.lineNumber > this.block.sectionLine || !this.fits(index, 0);
  }

  private endLine(isLiteral: boolean): void {
    const { block } = this;
    this.target.write(`${isLiteral ? this.line : withoutTrailingSpaces(this.line)}\n`);
    this.lineNumber++;
    this.line = isLiteral ? block.linePrefix : block.linePrefix.padEnd(block.indentation);
    this.column = this.line.length;
    if (!isLiteral) block.sectionLine = this.lineNumber;
  }

  private abbreviate(): void {
    const suffixes = [...this.outer, this.block].map(({ suffix }) => suffix).reverse();
    this.target.write(`${withoutTrailingSpaces(this.line)} ..${suffixes.join('')}`);
  }
}

/** The pretty printer's stream. It keeps text and marks until its outermost block ends. */
export class Layout extends OutputPort {
  private pieces: (string | Mark)[] = [];

  constructor(private readonly target: OutputPort) {
    super();
    // The column is not known yet, so `fresh-line` always starts a line here, as it does in SBCL.
    this.column = 1;
  }

  override write(text: string): void {
    if (!text.includes('\n')) return this.put(text);
    text.split('\n').forEach((line, index) => {
      if (index > 0) this.pieces.push(LITERAL);
      this.put(line);
    });
  }

  mark(mark: Mark): void {
    allocate(mark.mark === 'tab' ? 1 + ((mark.column + mark.step) >> 5) : 0);
    if ((this.pieces.push(mark) & 3) === 0) allocate(1);
  }

  finish(): void {
    new LineBreaker(this.pieces, this.target).run();
    this.pieces = [];
  }

  protected put(text: string): void {
    allocate(text.length >> 5);
    if ((this.pieces.push(text) & 3) === 0) allocate(1);
  }
}
