import * as ir from '../../../core/build';
import { badSyntax, type Fault } from '../../../core/fault';
import type { Letrec, Node, Origin } from '../../../core/ir';
import { Global } from '../../../core/machine/global';
import { finished, mapTask, type Task } from '../../../core/machine/task';
import { VOID } from '../../../core/values/data';
import { currentLanguage } from '../language';
import { expand, expandHead, originOf } from './expand';
import type { Module } from './module';
import { Scope, type Meaning } from './scope';
import { Syntax } from './syntax';

type Target = Meaning & { kind: 'local' | 'global' };

/** Something that a body does, to be expanded once all the body's names are known. */
export interface Item {
  readonly origin: Origin | undefined;
  /** An expression's value is a body's result, or is printed by a module. */
  readonly role: 'expression' | 'definition';
  readonly target?: Target;
  readonly expand: () => Task<Node>;
}

/** Forms among which definitions may stand. `local` ones bind variables, the others globals. */
export class Body {
  readonly items: Item[] = [];
  /** One of its forms could not be scanned. */
  isBroken = false;
  private readonly pending: Syntax[] = [];
  private current: Syntax | undefined;

  constructor(
    readonly scope: Scope,
    readonly level: 'local' | 'module' | 'interactive',
    readonly module?: Module,
  ) {}

  /** Puts forms next in line, as `begin` does. */
  splice(forms: readonly Syntax[]): void {
    const outer = this.current;
    for (const form of forms.toReversed()) {
      const inherits = !form.span && outer?.operator !== undefined;
      this.pending.push(
        inherits ? new Syntax(form.datum, outer.span, form.context, outer.operator) : form,
      );
    }
  }

  /** Binds an identifier to the value of a node that is expanded later. */
  define(operator: string, identifier: Syntax, expandValue: () => Task<Node>): void {
    this.add({
      role: 'definition',
      target: this.declare(operator, identifier),
      expand: expandValue,
    });
  }

  add(item: Omit<Item, 'origin'>): void {
    this.items.push({ ...item, origin: this.current && originOf(this.current, this.scope) });
  }

  declare(operator: string, identifier: Syntax): Target {
    const { scope, level } = this;
    if (level === 'local') return { kind: 'local', variable: scope.declare(operator, identifier) };
    const name = identifier.name(operator);
    const earlier = scope.lookup(name);
    if (level === 'module' && scope.bindings.has(name))
      throw identifier.misfit(operator, 'a name that is not defined already');
    const isSame = earlier?.kind === 'global' && scope.bindings.has(name);
    // Outside a module, a built-in keeps its value until the new definition runs.
    const initial =
      level === 'interactive' && earlier?.kind === 'constant' ? earlier.value : undefined;
    const unbound = level === 'module' ? 'used-before-definition' : 'unbound-variable';
    const target: Target & { kind: 'global' } = isSame
      ? earlier
      : { kind: 'global', cell: new Global(identifier.datum, unbound, initial) };
    target.cell.declared = true;
    scope.bindings.set(name, target);
    return target;
  }

  /** Looks at the next form, if there is one, far enough to know what it binds. */
  *scanNext(): Task<boolean> {
    const written = this.pending.pop();
    if (!written) return false;
    const { scope } = this;
    try {
      this.current = written;
      const form = (this.current = yield* expandHead(written, scope));
      const meaning = scope.meaningOf(form.head);
      if (meaning?.kind === 'definer')
        yield* meaning.scan(form.parts(meaning.name).slice(1), this, form) ?? [];
      else if (scope.refersTo(form.head, 'begin')) this.splice(form.parts('begin').slice(1));
      else this.add({ role: 'expression', expand: () => expand(form, scope) });
    } catch (thrown) {
      const node = ir.invalid(thrown, originOf(written, scope));
      this.isBroken = true;
      if (scope.home && (thrown as Fault).fatal) scope.home.gap ??= thrown as Fault;
      this.add({ role: 'expression', expand: () => finished(node) });
    }
    return true;
  }

  *scanAll(): Task<void> {
    while (yield* this.scanNext());
  }
}

/** An item's node. For a local definition, that is the value that its variable gets. */
export function* expandItem(item: Item): Task<Node> {
  const { origin, target } = item;
  try {
    const node = ir.from(origin, yield* item.expand());
    return target?.kind === 'global'
      ? ir.from(origin, ir.sequence([ir.define(target.cell, node), ir.constant(VOID)]))
      : node;
  } catch (thrown) {
    return ir.invalid(thrown, origin);
  }
}

/** Expands the body of a function or of a form like `let`, in a scope of its own. */
export function* expandBody(operator: string, forms: readonly Syntax[], outer: Scope): Task<Node> {
  const body = new Body(new Scope(outer), 'local');
  body.splice(forms);
  yield* body.scanAll();
  const last = body.items.at(-1);
  // MIT Scheme lets a body end in a definition.
  if (last?.role === 'definition' && currentLanguage().family === 'mit')
    body.items.push({
      role: 'expression',
      origin: undefined,
      expand: () => finished(ir.constant(VOID)),
    });
  else if (last?.role !== 'expression') {
    throw badSyntax(
      operator,
      forms.length === 0 ? 'an expression for its body' : 'an expression after its definitions',
    );
  }
  return yield* finishBody(body);
}

/** The node for a local body that has been scanned, and ends in an expression. */
export function* finishBody(body: Body): Task<Node> {
  const nodes = yield* mapTask(body.items, expandItem);
  const count = body.items.findLastIndex(({ role }) => role === 'definition') + 1;
  const result = ir.sequence(nodes.slice(count));
  const bindings: Letrec['bindings'] = nodes.slice(0, count).map((value, index) => {
    const target = body.items[index]?.target;
    return { variable: target?.kind === 'local' ? target.variable : undefined, value };
  });
  return count === 0 ? result : { kind: 'letrec', bindings, body: result };
}
