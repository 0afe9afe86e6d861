import type { Value } from '../../../core/values/data';
import { listFrom } from '../../../core/values/lists';
import { sym } from '../symbols';
import { Syntax, type Mark } from './syntax';

/** Code written in TypeScript: an array is a list, and a string is an identifier. */
export type Template = string | Value | readonly Template[];

export function fill(template: Template, mark: Mark): Syntax {
  if (template instanceof Syntax) return template;
  const context = mark.over(undefined);
  if (typeof template === 'string') return new Syntax(sym(template), undefined, context);
  if (!Array.isArray(template)) return new Syntax(template as Value, undefined, context);
  return new Syntax(
    listFrom((template as Template[]).map((part) => fill(part, mark))),
    undefined,
    context,
  );
}
