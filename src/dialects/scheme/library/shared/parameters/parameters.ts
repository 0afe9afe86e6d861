import { badSyntax } from '../../../../../core/fault';
import { call } from '../../../../../core/machine/request';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { parameterize } from '../../../parameters';
import { shared } from '../../../registry';

/** Rewrites `(operator ([a b] ...) body ...)` as `(%operator (lambda () body ...) a b ...)`. */
export function pairedForm(operator: string, pair: string, form: Syntax): Template {
  const [, clauses, ...body] = form.parts(operator);
  const expected = `${pair} in brackets`;
  if (!clauses || body.length === 0)
    throw badSyntax(operator, `a list, each with ${pair}, and then a body`);
  const parts = clauses.parts(operator).flatMap((clause) => {
    const both = clause.parts(operator, expected);
    if (both.length !== 2) throw clause.misfit(operator, expected);
    return both;
  });
  return [`%${operator}`, ['lambda', [], ...body], ...parts];
}

shared.fn('%parameterize', 'body &rest settings', '', (body, settings) =>
  parameterize(settings, call(body)),
);

shared.macro(
  'parameterize',
  '([parameter value] ...) body ...',
  'Gives parameters other values while the body runs.',
  (form) => pairedForm('parameterize', 'a parameter and its value', form),
);
