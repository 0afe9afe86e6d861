import type { Lambda, Node, Variable } from '../ir';
import { Procedure } from '../values/procedure';
import type { Expression, Target } from './statements';
import type { Context, Unit } from './unit';

type Lower = (context: Context, target: Target) => void;

/** Whether a node finishes without a tail call that must stay one. */
function returnsAtOnce(node: Node): boolean {
  if (node.kind !== 'call') return true;
  const callee = node.callee.kind === 'constant' ? node.callee.value : undefined;
  return (
    callee instanceof Procedure &&
    (callee.info.pure === true || callee.info.operation !== undefined)
  );
}

const ATOMS = new Set<Node['kind']>(['constant', 'local', 'global', 'lambda']);
const MAKES_VALUE = new Set<Node['kind']>([...ATOMS, 'call', 'set-local', 'set-global']);

/** Adds the calls of the recorder to the code. With recording off, each method adds nothing. */
export class Recording {
  private readonly recorder: Expression | undefined;
  private readonly bindings = new Map<Variable, Expression>();

  constructor(private readonly unit: Unit) {
    const { recorder } = unit.options;
    this.recorder = recorder && unit.constant(recorder);
  }

  /** Lowers a node between a step that enters it and one that shows its value. */
  around(context: Context, node: Node, target: Target, lower: Lower): void {
    const { unit, recorder } = this;
    const isLiteral = node.kind === 'constant' || node.kind === 'lambda';
    if (!recorder || !node.origin || (isLiteral && target.kind !== 'return')) {
      lower(context, target);
      return;
    }
    const place = `${unit.constant(node)}, ${context.scope}, ${context.waiting}`;
    const showsValue =
      MAKES_VALUE.has(node.kind) && (target.kind !== 'return' || returnsAtOnce(node));
    const entered = ATOMS.has(node.kind)
      ? undefined
      : unit.declare(context, `${recorder}.enter(${place})`);
    // A tail call leaves no work waiting, and the recording shows none.
    const inner =
      entered && (showsValue || target.kind !== 'return')
        ? { ...context, waiting: entered }
        : context;
    if (!showsValue) {
      lower(inner, target);
      return;
    }
    const name = unit.declare(context);
    lower(inner, { kind: target.kind === 'one' ? 'one' : 'all', name });
    context.out.push({ kind: 'do', code: `${recorder}.value(${place}, ${name})` });
    unit.give(context, target, target.kind === 'return' ? `deliver(${name})` : name);
  }

  beforeCall(context: Context): void {
    if (this.recorder && context.origin) {
      context.out.push({ kind: 'do', code: `${this.recorder}.caller = ${context.waiting}` });
    }
  }

  /** At the start of a function's body, with its parameters bound. */
  called(context: Context, lambda: Lambda): Context {
    const { unit, recorder } = this;
    if (!recorder || !context.origin) return context;
    const waiting = unit.declare(context, `${recorder}.caller`);
    if (!lambda.hidden) {
      const place = `${unit.constant(lambda)}, ${unit.constant(context.origin)}, ${context.scope}`;
      context.out.push({ kind: 'do', code: `${recorder}.called(${place})` });
    }
    return { ...context, waiting };
  }

  bind(context: Context, variable: Variable, value: Expression): Context {
    const { unit, recorder } = this;
    if (!recorder || !context.origin || !variable.name) return context;
    const scope = unit.declare(
      context,
      `${recorder}.bind(${context.scope}, ${unit.constant(variable)}, ${value})`,
    );
    this.bindings.set(variable, scope);
    return { ...context, scope };
  }

  assign(context: Context, variable: Variable, value: Expression): void {
    const binding = this.bindings.get(variable);
    if (binding) context.out.push({ kind: 'do', code: `${binding}.set(${value})` });
  }
}
