import type { Body } from './body';
import type { Syntax } from './syntax';

/** The names that a top-level form defines, as far as can be told without expanding it. */
function namesDefinedBy(form: Syntax): (Syntax | undefined)[] {
  const [word, target, ...rest] = form.split().parts;
  const nameOf = (part: Syntax | undefined): Syntax | undefined => part?.head ?? part;
  switch (word?.symbol?.name) {
    case 'define':
    case 'define-integrable':
      return [nameOf(nameOf(target))];
    case 'define-values':
      return target?.split().parts ?? [];
    case 'define-record-type':
      return rest.flatMap((part, index) =>
        index < 2 ? [nameOf(part)] : part.split().parts.slice(1),
      );
    case 'begin':
      return form.split().parts.slice(1).flatMap(namesDefinedBy);
    default:
      return [];
  }
}

/** Every form in some code, at any depth. */
export function* subformsOf(forms: readonly Syntax[]): Generator<Syntax, void, undefined> {
  const pending = [...forms];
  for (let form = pending.pop(); form; form = pending.pop()) {
    yield form;
    for (const part of form.split().parts) pending.push(part);
  }
}

function namesAssignedBy(form: Syntax): (Syntax | undefined)[] {
  const word = form.head?.symbol?.name;
  if (word !== 'set!' && word !== 'fluid-let') return [];
  const target = form.split().parts[1];
  return word === 'set!' ? [target] : (target?.split().parts.map(({ head }) => head) ?? []);
}

/**
 * Calls of a built-in are compiled as such, so one that a top level defines again or assigns must
 * be made a variable before any of its forms is expanded.
 */
export function declareRedefinitions(forms: readonly Syntax[], body: Body): void {
  const assigned = Array.from(subformsOf(forms)).flatMap(namesAssignedBy);
  for (const name of forms.flatMap(namesDefinedBy).concat(assigned)) {
    if (name && body.scope.meaningOf(name)?.kind === 'constant') body.declare('define', name);
  }
}
