/** Continuation marks. Each `with-continuation-mark` is a dynamic binding of the list of them all. */
import { Global } from '../../core/machine/global';
import { withBindings } from '../../core/machine/extent';
import { machine } from '../../core/machine/machine';
import { call, request, type Request } from '../../core/machine/request';
import type { Frame } from '../../core/machine/frame';
import { spend } from '../../core/meter';
import { LispObject, type Value } from '../../core/values/data';
import { perWorld } from '../../core/world';
import { sym } from './symbols';

export class MarkSet extends LispObject {
  /** `frame` is what the innermost marks' body returns to. */
  constructor(
    readonly innermost: ReadonlyMap<Value, Value> = new Map(),
    readonly outer?: MarkSet,
    public frame?: Frame,
  ) {
    super();
  }

  /** The values under a key, innermost first. */
  *valuesOf(key: Value): Generator<Value, void, undefined> {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let set: MarkSet | undefined = this; set; set = set.outer) {
      spend(1);
      const value = set.innermost.get(key);
      if (value !== undefined) yield value;
    }
  }

  get noun(): string {
    return 'continuation mark set';
  }
}

const marks = perWorld(() => new Global(sym('continuation marks'), undefined, new MarkSet()));

export const currentMarks = (): MarkSet => marks().get() as MarkSet;

/** Unlike `onEmptyStack`, it leaves no frame for a tail call, so frames can be compared. */
const spilled = (next: () => Request): Request =>
  request(() => machine().spill((depth) => next().run(depth)));

/** Calls `body` with a mark. In tail position in another's body, it joins or replaces that one. */
export const withMark = (key: Value, value: Value, body: Value): Request =>
  spilled(() => {
    const { innermost, outer, frame } = currentMarks();
    if (frame && frame === machine().frames) {
      marks().set(new MarkSet(new Map(innermost).set(key, value), outer, frame));
      return call(body);
    }
    const set = new MarkSet(new Map([[key, value]]), currentMarks());
    const start = spilled(() => {
      set.frame = machine().frames;
      return call(body);
    });
    return withBindings([[marks(), set]], start);
  });
