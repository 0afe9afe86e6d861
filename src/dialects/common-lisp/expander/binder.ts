import * as ir from '../../../core/build';
import { Variable, type Node } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { withBindings } from '../../../core/machine/extent';
import type { Global } from '../../../core/machine/global';
import { call } from '../../../core/machine/request';
import type { Task } from '../../../core/machine/task';
import type { Sym, Value } from '../../../core/values/data';
import { Str } from '../../../core/values/string';
import { definitionsOf } from '../globals';
import { sym } from '../symbols';
import { checked, declareType, notePolicy, typesIn } from './declared-types';
import type { Environment } from './environment';
import { expandSequence } from './expand';
import type { Form } from './form';

export interface Body {
  readonly forms: readonly Form[];
  /** The names that it declares special. */
  readonly specials: ReadonlySet<Sym>;
  readonly types: ReadonlyMap<Sym, Value>;
  readonly documentation: string | undefined;
}

export function parseBody(parts: readonly Form[], documented = false): Body {
  const specials = new Set<Sym>();
  const types = new Map<Sym, Value>();
  let documentation: string | undefined;
  let start = 0;
  for (const part of parts) {
    if (part.startsWith(sym('declare'))) {
      for (const clause of part.parts('declare').slice(1)) {
        notePolicy(clause.value);
        for (const [name, type] of typesIn(clause)) types.set(name, type);
        const names = clause.startsWith(sym('special')) ? clause.parts('declare').slice(1) : [];
        for (const name of names) specials.add(name.name('declare'));
      }
    } else if (documented && part.value instanceof Str && start < parts.length - 1)
      documentation ??= part.value.text;
    else break;
    start++;
  }
  return { forms: parts.slice(start), specials, types, documentation };
}

const bindSpecial = builtin('%bind-special', 'cell value body', (cell, value, body) =>
  withBindings([[cell as Global, value]], call(body)),
);

/** Collects bindings one after another, lexical or special, and then wraps a body in them. */
export class Binder {
  private readonly wrappers: ((inner: Node) => Node)[] = [];
  private readonly lexicals = new Map<Sym, Variable>();

  constructor(
    private readonly operator: string,
    public environment: Environment,
    private readonly body: Body,
  ) {}

  /** Brings a name into scope, and gives the variable that the caller must bind to its value. */
  declare(form: Form): Variable {
    const name = form.name(this.operator, "a variable's name");
    const definitions = definitionsOf(name);
    if (definitions.kind === 'constant')
      throw form.misfit(this.operator, "a variable's name, which a constant cannot be");
    // A symbol that no package holds comes from a macro, and the learner has not seen it.
    const variable = new Variable(name.home && form.span ? name : undefined, form.span);
    if (definitions.kind !== 'special' && !this.body.specials.has(name)) {
      this.environment = this.environment.with('variable', name, { kind: 'lexical', variable });
      this.lexicals.set(name, variable);
      return variable;
    }
    const carrier = new Variable();
    definitions.value.declared = true;
    this.environment = this.environment.withSpecials([name]);
    this.wrap((inner) =>
      ir.callBuiltin(
        bindSpecial,
        ir.constant(definitions.value),
        ir.local(carrier),
        ir.thunk(inner),
      ),
    );
    return carrier;
  }

  bind(form: Form, value: Node): void {
    // The variable is bound outside whatever `declare` wraps around the body.
    this.wrap((inner) => ir.bind([{ variable, value }], inner));
    const variable = this.declare(form);
  }

  /** Keeps a value in a variable with no name, and gives a way to read it. */
  hold(value: Node): () => Node {
    const variable = new Variable();
    this.wrap((inner) => ir.bind([{ variable, value }], inner));
    return () => ir.local(variable);
  }

  wrap(wrapper: (inner: Node) => Node): void {
    this.wrappers.push(wrapper);
  }

  /** Expands the body inside all the bindings. */
  *close(): Task<Node> {
    const checks: Node[] = [];
    for (const [name, type] of this.body.types) {
      const variable = this.lexicals.get(name);
      if (!variable) continue;
      yield* declareType(variable, type);
      checks.push(checked(variable, ir.local(variable)));
    }
    const inner = yield* expandSequence(
      this.body.forms,
      this.environment.withSpecials(this.body.specials),
    );
    return this.wrappers.reduceRight(
      (node, wrapper) => wrapper(node),
      ir.sequence([...checks, inner]),
    );
  }
}
