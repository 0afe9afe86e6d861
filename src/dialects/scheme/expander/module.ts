import * as ir from '../../../core/build';
import { Variable, childrenOf, type Node } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { perform, type Task } from '../../../core/machine/task';
import { VOID, type Value } from '../../../core/values/data';
import { toArray } from '../../../core/values/lists';
import { outputPort } from '../ports';
import { printToString } from '../printer/print';
import { Body, expandItem } from './body';
import type { Exports } from './libraries';
import type { Namespace } from './namespace';
import type { Syntax } from './syntax';

type Invalid = Node & { kind: 'invalid' };

function* printResults(results: Value): Task {
  for (const value of toArray(results)) {
    if (value !== VOID) outputPort().write(`${yield* printToString(value, 'repl')}\n`);
  }
  return VOID;
}

const showResults = builtin(
  '%show-results',
  'results',
  (results) => perform(printResults(results)),
  { operation: 'print' },
);

function showing(value: Node): Node {
  const rest = new Variable();
  const body = ir.callBuiltin(showResults, ir.local(rest));
  return { kind: 'receive', variables: [], rest, strict: false, value, body };
}

function invalidsIn(nodes: readonly Node[]): Invalid[] {
  const found: Invalid[] = [];
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'invalid') found.push(node);
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return found;
}

/** A Racket module or an R7RS library: forms that are all expanded before any of them runs. */
export class Module {
  readonly exports: Exports = new Map();
  /** The modules that must run before it. */
  readonly required: Module[] = [];
  /** Work that waits until all its definitions have been found, and may add more. */
  readonly afterScan: (() => Task<void> | undefined)[] = [];
  /** Work that waits until it is expanded, such as filling `exports`. It may throw a fault. */
  readonly afterExpansion: (() => Task<void> | undefined)[] = [];
  /** The declarations of submodules that see its exports, and so come last. */
  readonly submodules: (() => Task<void>)[] = [];
  /** What runs after its last form. */
  readonly epilogue: Node[] = [];
  private readonly nodes: Node[] = [];
  private hasRun = false;

  constructor(
    readonly namespace: Namespace,
    private readonly showsValues: boolean,
    readonly parent?: Module,
  ) {}

  *expand(forms: readonly Syntax[]): Task<void> {
    const { namespace, nodes } = this;
    const body = new Body(namespace.scope, 'module', this);
    body.splice(forms);
    namespace.closed = true;
    yield* body.scanAll();
    yield* this.work(this.afterScan);
    yield* body.scanAll();
    for (const item of body.items) {
      const node = yield* expandItem(item);
      nodes.push(item.role === 'expression' && this.showsValues ? showing(node) : node);
    }
    yield* this.work(this.afterExpansion);
    yield* this.work(this.submodules);
    namespace.closed = false;
  }

  /** The nodes that run it and what it requires, leaving out whatever has run already. */
  instantiate(): Node[] {
    if (this.hasRun) return [];
    this.hasRun = true;
    const earlier = this.required.flatMap((module) => module.instantiate());
    return earlier.concat(this.nodes, this.epilogue);
  }

  /**
   * The bad form that stops it, or one of its submodules, before anything runs. What Conslab lacks
   * is no such form: it is reported where the run reaches it.
   */
  firstError(): Invalid | undefined {
    const invalids = invalidsIn([...this.nodes, ...this.epilogue]);
    const own = invalids.find(({ fault }) => !fault.fatal);
    if (own) return own;
    const inner = Array.from(this.namespace.modules.values(), (module) => module.firstError());
    return inner.find(Boolean);
  }

  private *work(jobs: readonly (() => Task<void> | undefined)[]): Task<void> {
    for (const job of jobs) {
      try {
        yield* job() ?? [];
      } catch (thrown) {
        this.nodes.push(ir.invalid(thrown));
      }
    }
  }
}
