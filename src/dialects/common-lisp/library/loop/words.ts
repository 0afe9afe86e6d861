import { badSyntax, type Fault } from '../../../../core/fault';
import { Cons, Sym } from '../../../../core/values/data';
import type { Form } from '../../expander/form';

/** The parts of a `loop`, read from left to right. Its keywords go by name, in any package. */
export class Words {
  private position = 0;

  constructor(private readonly parts: readonly Form[]) {}

  get next(): Form | undefined {
    return this.parts[this.position];
  }

  /** The name of the next part in lower case, or nothing if it is no symbol. */
  get word(): string {
    const value = this.next?.value;
    return value instanceof Sym ? value.name.toLowerCase() : '';
  }

  /** Passes the next part if it is one of these words, and says which. */
  accept<Word extends string>(...words: Word[]): Word | undefined {
    const found = words.find((word) => word === this.word);
    if (found) this.position++;
    return found;
  }

  expect<Word extends string>(expected: string, ...words: Word[]): Word {
    const found = this.accept(...words);
    if (!found) throw this.misfit(expected);
    return found;
  }

  /** The next part, whatever it is. */
  form(what = 'a form'): Form {
    const { next } = this;
    if (!next) throw this.misfit(this.after(what));
    this.position++;
    return next;
  }

  /** One or more forms in brackets. */
  statements(): Form[] {
    const forms: Form[] = [];
    while (this.next?.value instanceof Cons) forms.push(this.form());
    if (forms.length === 0) throw this.misfit(this.after('a form in brackets'));
    return forms;
  }

  /** A type, if one stands here. */
  type(): Form | undefined {
    const isSimple = this.next?.value === null || ['fixnum', 'float', 't'].includes(this.word);
    const isBare = ['integer', 'number'].includes(this.word) || this.next?.value instanceof Cons;
    return isSimple || isBare || this.accept('of-type') ? this.form('a type') : undefined;
  }

  /** The fault for the next part, or at the end for the last one. */
  misfit(expected: string): Fault {
    const { next } = this;
    return badSyntax('loop', expected, next?.value, (next ?? this.parts.at(-1))?.span);
  }

  private after(what: string): string {
    const last = this.parts[this.position - 1]?.value;
    return last instanceof Sym ? `${what} after \`${last.name.toLowerCase()}\`` : what;
  }
}
