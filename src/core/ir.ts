import type { Fault } from './fault';
import type { Global } from './machine/global';
import type { Span } from './source';
import type { Sym, Value } from './values/data';
import type { Signature } from './values/procedure';

/** The form that the learner wrote. */
export interface Origin {
  readonly span: Span;
  /** Its first word, such as `cond`, when it is a special form or a macro call. */
  readonly operator?: string;
}

/** A lexical variable. Nodes refer to it by identity, so names never clash. */
export class Variable {
  /** One without a name belongs to an expansion, and the learner never sees it. */
  constructor(
    readonly name?: Sym,
    readonly span?: Span,
  ) {}
}

/** The target of an `exit`. */
export class Label {
  used = false;
}

export interface Binding {
  readonly variable: Variable;
  readonly value: Node;
}

/**
 * A node has an `origin` when it stands for a form that the learner wrote. The other nodes of an
 * expansion belong to the nearest node above them that has one. Library code has none at all.
 */
type Form<Kind extends string, Fields> = {
  readonly kind: Kind;
  origin?: Origin;
} & Readonly<Fields>;

export type Constant = Form<'constant', { value: Value }>;
/** With `backwards`, the last argument is evaluated first and the callee last. */
export type Call = Form<'call', { callee: Node; args: readonly Node[]; backwards?: boolean }>;
export type If = Form<'if', { test: Node; then: Node; otherwise: Node }>;
export type Sequence = Form<'sequence', { effects: readonly Node[]; result: Node }>;
export type Block = Form<'block', { label: Label; body: Node }>;
export type Lambda = Form<
  'lambda',
  {
    name?: string;
    required: readonly Variable[];
    /** Each holds `MISSING` when it gets no argument. */
    optional: readonly Variable[];
    rest?: Variable;
    body: Node;
    /** An expansion made it to delay some code, so it is not a call in a backtrace or a step. */
    hidden?: boolean;
  }
>;
/** Binds in order, each in sight of all. An entry with no variable runs for its effect. */
export type Letrec = Form<
  'letrec',
  { bindings: readonly { variable?: Variable; value: Node }[]; body: Node }
>;
/** Binds the values of `value`. Unless `strict`, missing ones are false and extra ones dropped. */
export type Receive = Form<
  'receive',
  { variables: readonly Variable[]; rest?: Variable; strict: boolean; value: Node; body: Node }
>;

export type Node =
  | Constant
  | Form<'local', { variable: Variable }>
  | Form<'global', { global: Global }>
  /** An assignment's value is the value assigned. */
  | Form<'set-local', { variable: Variable; value: Node }>
  | Form<'set-global', { global: Global; value: Node; defines: boolean }>
  | If
  | Sequence
  | Lambda
  | Call
  | Form<'let', { bindings: readonly Binding[]; body: Node }>
  | Letrec
  | Receive
  | Block
  | Form<'exit', { label: Label; value: Node }>
  /** Repeats until an `exit` leaves it. */
  | Form<'loop', { body: Node }>
  /** A form that could not be read or expanded. Running it raises the fault. */
  | Form<'invalid', { fault: Fault }>;

/** A node's children, in the order of evaluation. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'constant':
    case 'local':
    case 'global':
    case 'invalid':
      return [];
    case 'set-local':
    case 'set-global':
    case 'exit':
      return [node.value];
    case 'if':
      return [node.test, node.then, node.otherwise];
    case 'sequence':
      return [...node.effects, node.result];
    case 'call':
      return node.backwards
        ? [...node.args.toReversed(), node.callee]
        : [node.callee, ...node.args];
    case 'let':
    case 'letrec':
      return [...node.bindings.map((binding) => binding.value), node.body];
    case 'receive':
      return [node.value, node.body];
    case 'lambda':
    case 'block':
    case 'loop':
      return [node.body];
  }
}

export const parametersOf = ({ required, optional, rest }: Lambda): Variable[] => [
  ...required,
  ...optional,
  ...(rest ? [rest] : []),
];

export const signatureOf = ({ name, required, optional, rest }: Lambda): Signature => ({
  name,
  min: required.length,
  max: rest ? Infinity : required.length + optional.length,
});
