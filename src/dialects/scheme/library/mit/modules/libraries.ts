import { badSyntax } from '../../../../../core/fault';
import { deep } from '../../../../../core/machine/task';
import { listFrom } from '../../../../../core/values/lists';
import { libraryName, textOf, topOf } from '../../../expander/imports';
import { Module } from '../../../expander/module';
import { Namespace } from '../../../expander/namespace';
import type { Scope } from '../../../expander/scope';
import { Mark, type Syntax } from '../../../expander/syntax';
import { fill } from '../../../expander/template';
import { currentLanguage } from '../../../language';
import { mit } from '../../../registry';
import { MIT_NAMES } from '../../../standard-names';
import { sym } from '../../../symbols';
import { exporting } from '../../racket/modules/modules';

mit.definer('%export', 'name ...', '', exporting('export'));

mit.definer(
  'define-library',
  '(name ...) declaration ...',
  'Declares a library, with what it exports, what it imports and its definitions.',
  function* ([name, ...declarations], body) {
    if (!name) throw badSyntax('define-library', "a library's name");
    const top = topOf('define-library', body);
    const inner = new Namespace(currentLanguage);
    for (const [key, module] of top.modules) inner.modules.set(key, module);
    const module = new Module(inner, false);
    const forms = declarations.map((form) =>
      form.head?.symbol?.name === 'export'
        ? fill(['%export', ...form.parts('export').slice(1)], new Mark(mit.scope))
        : form,
    );
    yield* deep(module.expand(forms));
    // MIT Scheme finds an unbound variable only when it is reached.
    const error = module.firstError()?.fault;
    if (error && error.problem.id !== 'unbound-variable') throw error;
    top.modules.set(libraryName('define-library', name), module);
  },
);

const FEATURES = [
  ...['mit', 'r7rs', 'exact-closed', 'exact-complex', 'ieee-float', 'full-unicode', 'ratios'],
  ...[0, 1, 2, 6, 8, 9, 23, 30, 39, 62, 69].map((number) => `srfi-${number}`),
];

mit.fn('features', '', 'A list of the features that cond-expand finds.', () =>
  listFrom(FEATURES.map((name) => sym(name))),
);

function holds(requirement: Syntax, scope: Scope): boolean {
  if (requirement.symbol) return ['else', ...FEATURES].includes(requirement.symbol.name);
  const [head, ...parts] = requirement.parts('cond-expand', 'a feature');
  const word = textOf('cond-expand', head ?? requirement);
  if (word === 'and') return parts.every((part) => holds(part, scope));
  if (word === 'or') return parts.some((part) => holds(part, scope));
  if (word === 'not' && parts[0]) return !holds(parts[0], scope);
  if (word !== 'library' || !parts[0]) throw requirement.misfit('cond-expand', 'a feature');
  const name = libraryName('cond-expand', parts[0]);
  return MIT_NAMES.has(name) || !!scope.home?.modules.has(name);
}

mit.macro(
  'cond-expand',
  '(feature form ...) ...',
  'Stands for the forms of the first clause whose feature this Scheme has.',
  (form, scope) => {
    for (const clause of form.parts('cond-expand').slice(1)) {
      const [requirement = clause, ...forms] = clause.parts('cond-expand', 'a clause in brackets');
      if (holds(requirement, scope)) return ['begin', ...forms];
    }
    return ['begin'];
  },
);
