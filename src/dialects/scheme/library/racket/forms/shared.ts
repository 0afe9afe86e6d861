/** `shared` binds each name to an empty shell first, so that the contents can refer to it. */
import { badSyntax } from '../../../../../core/fault';
import { assign } from '../../../../../core/meter';
import { Cons, VOID, Vector, type Value } from '../../../../../core/values/data';
import { Structure, type StructureType } from '../../../../../core/values/structure';
import { Box } from '../../../boxes';
import type { Scope } from '../../../expander/scope';
import { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { racket } from '../../../registry';
import { structInfoOf } from '../../../struct-info';
import { sym } from '../../../symbols';

const { fn, macro } = racket;

fn('%structure-shell', 'type', '', (given) => {
  const type = given as StructureType;
  return new Structure(
    type,
    type.fields.map(() => false),
  );
});

function fieldsOf(shell: Value): [holder: object, keys: (string | number)[]] {
  if (shell instanceof Cons) return [shell, ['car', 'cdr']];
  if (shell instanceof Box) return [shell, ['value']];
  const items = shell instanceof Vector ? shell.items : (shell as Structure).slots;
  return [items, [...items.keys()]];
}

fn('%fill-shell', 'shell contents', '', (shell, contents) => {
  const [target, keys] = fieldsOf(shell);
  const source = fieldsOf(contents)[0] as Record<string | number, Value>;
  for (const key of keys) assign(target as typeof source, key, source[key] as Value);
  return VOID;
});

/** What makes an empty value of the same shape, if the expression calls a constructor. */
function shellFor(expression: Syntax, scope: Scope): Template | undefined {
  const [head, ...parts] = expression.split().parts;
  if (!head?.symbol) return undefined;
  const { name } = head.symbol;
  const typeName = new Syntax(sym(name.replace(/^make-/, '')), head.span, head.context);
  const info = structInfoOf(typeName, scope);
  if (info) return ['%structure-shell', info.type];
  if (scope.meaningOf(head)?.kind !== 'constant') return undefined;
  if (name === 'vector' || name === 'box') return [name, ...parts.map(() => false)];
  const isPair =
    name === 'cons' ||
    (name === 'list' && parts.length > 0) ||
    (name === 'list*' && parts.length > 1);
  return isPair ? ['list', false] : undefined;
}

macro(
  'shared',
  '([name expression] ...) body ...',
  'Like letrec, but the lists, vectors, boxes and structures that it makes can hold each other.',
  (form, scope) => {
    const [, bindings, ...body] = form.parts('shared');
    if (!bindings || body.length === 0) throw badSyntax('shared', 'a list of bindings and a body');
    const shells: Template[] = [];
    const others: Template[] = [];
    const fillings: Template[] = [];
    for (const binding of bindings.parts('shared', 'a list of bindings')) {
      const [name, expression, extra] = binding.parts('shared', 'a name and a value in brackets');
      if (!name?.symbol || !expression || extra)
        throw binding.misfit('shared', 'a name and a value in brackets');
      const shell = shellFor(expression, scope);
      (shell ? shells : others).push([name, shell ?? expression]);
      if (shell) fillings.push(['%fill-shell', name, expression]);
    }
    return ['letrec', [...shells, ...others], ...fillings, ['let', [], ...body]];
  },
);
