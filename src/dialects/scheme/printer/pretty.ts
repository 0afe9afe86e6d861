import { allocate } from '../../../core/meter';
import type { OutputPort } from '../../../core/text/ports';
import type { Layout } from './printer';

/** An atom has only its `open` text. `width` is what it takes on one line. */
interface Block {
  readonly open: string;
  readonly members: Block[];
  close: string;
  width: number;
}

/** The forms that are laid out as code, and how many of their parts stay on the first line. */
const HEADERS = new Map<string, number>([
  ...`lambda λ define define-values define-syntax define-macro let let* letrec let-values
      let*-values letrec-values let-syntax letrec-syntax parameterize if set! when unless case
      syntax-rules class do`
    .split(/\s+/)
    .map((name) => [name, 1] as const),
  ...['begin', 'begin0', 'case-lambda'].map((name) => [name, 0] as const),
  ['module', 2],
  ['syntax-case', 2],
]);

/** The forms whose arguments line up under the first. */
const ALIGNED = new Set(['and', 'or', 'import', 'export', 'require', 'provide']);

/** `trailing` is the width of the closing brackets that will follow on its last line. */
type Step = string | { newline: number } | { block: Block; trailing: number };

function brokenSteps({ open, members, close }: Block, column: number, trailing: number): Step[] {
  const [head, second] = members;
  const name = open.endsWith('(') && !open.endsWith('#(') ? (head?.open ?? '') : '';
  const isNamedLet = name === 'let' && second?.close === '';
  const header = isNamedLet ? 2 : HEADERS.get(name);
  // An opening such as `#(struct:point ` has a name in it, which then has its line to itself.
  const hasName = open.endsWith(' ');
  const inside = column + (hasName ? open.search(/[(<]/) + 1 : open.length);
  const aligned = ALIGNED.has(name);
  const indent = aligned ? inside + name.length + 1 : header === undefined ? inside : inside + 1;
  const onFirstLine = aligned ? 1 : (header ?? 0);
  const steps = members.flatMap((block, index): Step[] => [
    index === 0 && !hasName ? '' : index <= onFirstLine && !hasName ? ' ' : { newline: indent },
    { block, trailing: index === members.length - 1 ? trailing + close.length : 0 },
  ]);
  return [open.trimEnd(), ...steps, close];
}

const flatSteps = ({ open, members, close }: Block): Step[] => [
  open,
  ...members.flatMap((block, index) => [index > 0 ? ' ' : '', { block, trailing: -Infinity }]),
  close,
];

/** Breaks a value into lines that fit a width. A group that does not fit has a line for each member. */
export class PrettyLayout implements Layout {
  readonly full = false;
  private readonly root: Block = { open: '', members: [], close: '', width: 0 };
  private readonly unfinished: Block[] = [];
  private prefixes = '';

  atom(text: string): void {
    this.open(text);
    this.close('');
  }

  prefix(text: string): void {
    this.prefixes += text;
  }

  open(text: string): void {
    allocate(4);
    const open = this.prefixes + text;
    this.prefixes = '';
    this.unfinished.push({ open, members: [], close: '', width: open.length });
  }

  space(): void {
    (this.unfinished.at(-1) ?? this.root).width++;
  }

  close(text: string): void {
    const block = this.unfinished.pop() as Block;
    const parent = this.unfinished.at(-1) ?? this.root;
    block.close = text;
    block.width += text.length;
    parent.members.push(block);
    parent.width += block.width;
  }

  writeTo(port: OutputPort, columns: number): void {
    const pending: Step[] = this.root.members.map((block) => ({ block, trailing: 0 }));
    for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
      if (typeof step === 'string') {
        if (step !== '') port.write(step);
      } else if ('newline' in step) port.write(`\n${' '.repeat(step.newline)}`);
      else {
        const { block, trailing } = step;
        const fits = block.members.length === 0 || port.column + block.width + trailing <= columns;
        const steps = fits ? flatSteps(block) : brokenSteps(block, port.column, trailing);
        for (const next of steps.reverse()) pending.push(next);
      }
    }
  }
}
