import { refused, wrongType } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { escape, findExit } from '../../../../../core/machine/control';
import { Exit, travel, type Extent } from '../../../../../core/machine/extent';
import type { Frame } from '../../../../../core/machine/frame';
import { machine } from '../../../../../core/machine/machine';
import { after, apply, onEmptyStack, type Request } from '../../../../../core/machine/request';
import { valuesOf, type Value } from '../../../../../core/values/data';
import { framesInside, returnThrough } from '../../../delimited';
import { racket } from '../../../registry';
import { sym } from '../../../symbols';

const { fn, predicate } = racket;

/** A computation that is left at each `yield`, and goes on inside whatever calls it next. */
class Coroutine extends Exit {
  state: 'fresh' | 'running' | 'suspended' | 'done' = 'fresh';
  private result: Value = null;
  private frames: readonly Frame[] = [];
  /** The extent around its body, which moves from caller to caller with those inside it. */
  private readonly anchor: Extent = { exit: this, parent: undefined, level: 1 };
  private innermost = this.anchor;

  constructor(private readonly body: Value) {
    super();
  }

  resume(args: readonly Value[]): Request | Value {
    if (this.state === 'done') return this.result;
    if (this.state === 'running') throw refused('cannot call a running generator', [], 'exn:fail');
    const next =
      this.state === 'fresh' ? apply(this.body, args) : returnThrough(this.frames, valuesOf(args));
    const caller = machine().extent;
    this.moveInside(caller);
    this.state = 'running';
    const leave = (value: Value): Request | Value => {
      if (this.state === 'running') [this.state, this.result] = ['done', value];
      return travel(caller, () => value);
    };
    return after(
      onEmptyStack(() => travel(this.innermost, () => next)),
      leave,
      this,
    );
  }

  suspend(value: Value): Request {
    return onEmptyStack(() => {
      this.frames = framesInside(this);
      this.innermost = machine().extent ?? this.anchor;
      this.state = 'suspended';
      return escape(this, value);
    });
  }

  private moveInside(parent: Extent | undefined): void {
    const shift = (parent?.level ?? 0) + 1 - this.anchor.level;
    Object.assign(this.anchor, { parent });
    let extent: Extent | undefined = this.innermost;
    for (; extent && extent !== parent; extent = extent.parent)
      Object.assign(extent, { level: extent.level + shift });
  }
}

const coroutines = new WeakMap<object, Coroutine>();

const coroutineOf = (value: Value): Coroutine | undefined =>
  value instanceof Object ? coroutines.get(value) : undefined;

fn('%generator', 'body', '', (body) => {
  const coroutine = new Coroutine(body);
  const generator = builtin('generator', '&rest values', (args) => coroutine.resume(args));
  coroutines.set(generator, coroutine);
  return generator;
});

fn(
  'yield',
  '&rest values',
  'Returns from a generator, which goes on from here at its next call.',
  (args) => {
    const coroutine = findExit((exit) => exit instanceof Coroutine)?.exit;
    if (coroutine instanceof Coroutine) return coroutine.suspend(valuesOf(args));
    throw refused('must be called in the context of a generator', [], 'exn:fail');
  },
);

predicate(
  'generator?',
  'value',
  'Whether it is a generator.',
  (value) => coroutineOf(value) !== undefined,
);

fn('generator-state', 'generator', "One of 'fresh, 'running, 'suspended and 'done.", (value) => {
  const coroutine = coroutineOf(value);
  if (!coroutine) throw wrongType('generator', value);
  return sym(coroutine.state);
});
