import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import { deep, finished, type Task } from '../../../../../core/machine/task';
import { VOID } from '../../../../../core/values/data';
import type { Body } from '../../../expander/body';
import { offerOf } from '../../../expander/exports';
import { bringIn, textOf, topOf } from '../../../expander/imports';
import { Module } from '../../../expander/module';
import { Namespace } from '../../../expander/namespace';
import { languageNamed } from '../../../expander/program';
import type { Definer } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import { currentLanguage } from '../../../language';
import { mit, racket, sicp } from '../../../registry';

const { definer, auxiliary } = racket;

/** At a REPL, a form that only declares something still has to give a value. */
function giveNothing(body: Body): void {
  if (!body.module) body.add({ role: 'definition', expand: () => finished(ir.constant(VOID)) });
}

const importing = (operator: string): Definer =>
  function* (clauses, body) {
    for (const clause of clauses) yield* bringIn(operator, clause, body);
    giveNothing(body);
  };

function moduleOf(operator: string, body: Body): Module {
  if (!body.module) throw badSyntax(operator, "to stand at a module's top level");
  return body.module;
}

export const exporting =
  (operator: string): Definer =>
  (clauses, body) => {
    const { exports, afterExpansion } = moduleOf(operator, body);
    for (const offer of clauses.map((clause) => offerOf(operator, clause, body))) {
      afterExpansion.push(() => {
        for (const [name, meaning] of offer()) exports.set(name, meaning);
        return undefined;
      });
    }
    return undefined;
  };

const REQUIRES = 'Makes the names that libraries or modules provide available here.';
const PROVIDES = 'Says which names other modules get when they require this one.';
definer('require', 'module ...', REQUIRES, importing('require'));
definer('provide', 'name ...', PROVIDES, exporting('provide'));
for (const layer of [racket, sicp]) {
  layer.definer('#%require', 'module ...', REQUIRES, importing('#%require'));
  layer.definer('#%provide', 'name ...', PROVIDES, exporting('#%provide'));
}
mit.definer('import', 'library ...', REQUIRES, importing('import'));

/** With no language, a submodule sees all the names of the module around it. */
function* declare(name: Syntax, path: Syntax | undefined, forms: Syntax[], body: Body): Task<void> {
  const top = topOf('module', body);
  const key = textOf('module', name);
  if (body.module && top.modules.has(key))
    throw name.misfit('module', 'a name that no other submodule has');
  if (path && !path.symbol) throw path.misfit('module', "a language's name, such as racket");
  const language = path && languageNamed(textOf('module', path));
  const inner = new Namespace(language ? () => language : top);
  const module = new Module(inner, (language ?? currentLanguage()).showsValues, body.module);
  if (!language && body.module) module.required.push(body.module);
  yield* deep(module.expand(forms));
  top.modules.set(key, module);
  const error = body.module ? undefined : module.firstError();
  if (error) throw error.fault;
  giveNothing(body);
}

definer(
  'module',
  'name language form ...',
  'Declares a module, which runs when it is required.',
  ([name, path, ...forms], body) => {
    if (!name || !path) throw badSyntax('module', 'a name and a language');
    return declare(name, path, forms, body);
  },
);

definer(
  'module*',
  'name language form ...',
  'Declares a submodule that can require the module around it, or with #f sees all of it.',
  ([name, path, ...forms], body) => {
    if (!name || !path) throw badSyntax('module*', 'a name and a language');
    moduleOf('module*', body).submodules.push(() =>
      declare(name, path.datum === false ? undefined : path, forms, body),
    );
    return undefined;
  },
);

const pieces = new WeakMap<Module, Map<string, Syntax[][]>>();

definer(
  'module+',
  'name form ...',
  'Adds forms to a submodule: main runs after the module, and test when it is tested.',
  ([name, ...forms], body) => {
    if (!name) throw badSyntax('module+', 'a name');
    const module = moduleOf('module+', body);
    const named = pieces.get(module) ?? new Map<string, Syntax[][]>();
    const key = textOf('module+', name);
    const gathered = named.get(key) ?? [];
    pieces.set(module, named.set(key, gathered));
    if (gathered.push(forms) === 1)
      module.submodules.push(() => declare(name, undefined, gathered.flat(), body));
    return undefined;
  },
);

for (const [name, description] of Object.entries({
  'only-in': 'In require, takes only some names.',
  'except-in': 'In require, leaves some names out.',
  'prefix-in': 'In require, puts a prefix before each name.',
  'rename-in': 'In require, gives some names new ones.',
  'combine-in': 'In require, groups several clauses.',
  'for-syntax': 'In require, brings names for the code of macros.',
  submod: 'In require, names a submodule.',
  'all-defined-out': 'In provide, stands for every name that the module defines.',
  'all-from-out': 'In provide, passes on the names of a required module.',
  'rename-out': 'In provide, offers names under new ones.',
  'prefix-out': 'In provide, puts a prefix before each name.',
  'except-out': 'In provide, leaves some names out.',
  'combine-out': 'In provide, groups several clauses.',
  'struct-out': "In provide, stands for all the names of a structure type's definition.",
}))
  auxiliary(name, description);
