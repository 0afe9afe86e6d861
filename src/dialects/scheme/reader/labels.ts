import { spend } from '../../../core/meter';
import { datum, unreadable, type Token } from '../../../core/text/reader';
import { Cons, LispObject, Vector, type Value } from '../../../core/values/data';
import { Box } from '../boxes';
import { isStruct } from '../structures';

/** Stands for a labelled datum while that is still being read. */
class Placeholder extends LispObject {
  value: Value = this;

  get noun(): string {
    return 'placeholder';
  }
}

/** The `#n=` labels of one top-level datum. */
export class Labels {
  /** Whether some datum holds itself. */
  circular = false;
  private readonly known = new Map<string, Placeholder>();

  define(label: string): Token {
    if (this.known.has(label)) throw unreadable(`the label \`#${label}=\` is given twice`);
    const placeholder = new Placeholder();
    this.known.set(label, placeholder);
    return { kind: 'prefix', wrap: (value) => (placeholder.value = value) };
  }

  refer(label: string): Token {
    const value = this.known.get(label)?.value;
    if (value === undefined) throw unreadable(`\`#${label}#\` has no \`#${label}=\` before it`);
    this.circular ||= value instanceof Placeholder;
    return datum(value);
  }

  /** Puts each labelled datum in the places that refer to it. Says whether they all were found. */
  tie(root: Value): boolean {
    const seen = new Set<Value>();
    const pending = [root];
    let complete = !(root instanceof Placeholder);
    const visit = (part: Value): Value => {
      const value = part instanceof Placeholder ? part.value : part;
      complete &&= !(value instanceof Placeholder);
      if (!seen.has(value)) pending.push(value);
      seen.add(value);
      return value;
    };
    for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
      spend(1);
      if (value instanceof Cons) [value.car, value.cdr] = [visit(value.car), visit(value.cdr)];
      else if (value instanceof Box) value.value = visit(value.value);
      const items = value instanceof Vector ? value.items : isStruct(value) ? value.slots : [];
      items.forEach((item, index) => (items[index] = visit(item)));
    }
    return complete;
  }
}
