/**
 * What `macroexpand` shows of the standard macros that the expander takes straight to IR. Each
 * expansion means what the direct form does, and has SBCL's shape where that is portable code.
 */
import { badSyntax } from '../../../../core/fault';
import { Cons } from '../../../../core/values/data';
import { build, derived, progn, quoted, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { T, keyword, temporary } from '../../symbols';

/** The editor takes a description from the direct form, so these have none. */
function shown(name: string, least: number, expand: (parts: Form[]) => Code): void {
  derived(name, '', '', (parts) => {
    if (parts.length < least)
      throw badSyntax(name, least > 1 ? `at least ${least} parts` : 'at least one part');
    return expand(parts);
  });
}

shown('when', 1, ([test = null, ...body]) => ['if', test, progn(body)]);
shown('unless', 1, ([test = null, ...body]) => ['if', test, null, progn(body)]);
shown('return', 0, ([value = null]) => ['return-from', null, value]);
shown('lambda', 1, (parts) => ['function', ['lambda', ...parts]]);
shown('multiple-value-list', 1, (parts) => ['multiple-value-call', ['function', 'list'], ...parts]);

shown('cond', 0, (clauses) =>
  clauses.reduceRight<Code>((otherwise, clause) => {
    const [test, ...body] = clause.value instanceof Cons ? clause.parts('cond') : [];
    if (!test) throw clause.misfit('cond', 'a clause in brackets, with a test and a result');
    if (body.length === 0) return build(['or', test, otherwise]);
    return build(test.value === T ? ['the', T, progn(body)] : ['if', test, progn(body), otherwise]);
  }, null),
);

shown('and', 0, ([first, ...others]) => {
  if (!first) return T;
  if (others.length === 0) return ['the', T, first];
  return others.reduce<Code>((test, then) => build(['if', test, then]), first);
});

shown('or', 0, (parts) => {
  const last = parts.pop();
  if (!last) return null;
  if (parts.length === 0) return ['the', T, last];
  return parts.reduceRight<Code>((otherwise, test) => {
    const held = temporary();
    return build(['let', [[held, test]], ['if', held, held, otherwise]]);
  }, last);
});

shown('multiple-value-bind', 2, ([names, form = null, ...body]) => {
  const rest = temporary();
  const optional = names?.parts('multiple-value-bind').map((name) => [name]) ?? [];
  const parameters = ['&optional', ...optional, '&rest', rest];
  const receiver = ['lambda', parameters, ['declare', ['ignore', rest]], ...body];
  return ['multiple-value-call', ['function', receiver], form];
});

shown('%repeat', 0, (body) => {
  const again = temporary('AGAIN');
  return ['tagbody', again, ['progn', ...body], ['go', again]];
});

const ALWAYS = ['compile-toplevel', 'load-toplevel', 'execute'].map(keyword);

shown('defun', 2, ([name = null, ...definition]) => [
  'progn',
  ['setf', ['fdefinition', quoted(name)], ['%named-lambda', name, ...definition]],
  quoted(name),
]);

shown('defmacro', 2, ([name = null, ...definition]) => [
  'eval-when',
  ALWAYS,
  ['setf', ['macro-function', quoted(name)], ['%macro-lambda', name, ...definition]],
  quoted(name),
]);

shown('defparameter', 2, ([name = null, value = null]) => [
  'progn',
  ['declaim', ['special', name]],
  ['set', quoted(name), value],
  quoted(name),
]);

shown('defvar', 1, ([name = null, value]) => [
  'progn',
  ['declaim', ['special', name]],
  ...(value ? [['unless', ['boundp', quoted(name)], ['set', quoted(name), value]]] : []),
  quoted(name),
]);

// These two have no portable expansion, so they show the library's own operators.
shown('defconstant', 2, (parts) => ['eval-when', ALWAYS, ['%defconstant', ...parts]]);
shown('destructuring-bind', 2, (parts) => ['%destructuring-bind', ...parts]);
