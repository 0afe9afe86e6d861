import * as ir from '../../../core/build';
import { evaluate } from '../../../core/compiler';
import { badSyntax, unsupported } from '../../../core/fault';
import { finished, type Task } from '../../../core/machine/task';
import { VOID } from '../../../core/values/data';
import { Str } from '../../../core/values/string';
import { sym } from '../symbols';
import type { Body } from './body';
import { racketLibrary, schemeLibrary, type Exports } from './libraries';
import type { Module } from './module';
import type { Namespace } from './namespace';
import { toDatum, type Syntax } from './syntax';

/** The names that one clause of `require` or `import` brings, and whose they are. */
export interface Import {
  readonly names: Exports;
  readonly module?: Module;
  readonly forSyntax?: boolean;
}

export const textOf = (operator: string, identifier: Syntax | undefined): string => {
  if (!identifier?.symbol)
    throw identifier?.misfit(operator, 'a name') ?? badSyntax(operator, 'a name');
  return identifier.symbol.name;
};

/** Reads `name`, or `[old new]`. */
export function renaming(operator: string, clause: Syntax): [Syntax, string] {
  const [from, to, extra] = clause.symbol ? [clause, clause] : clause.parts(operator, 'a name');
  if (!from?.symbol || !to || extra) throw clause.misfit(operator, 'a name, or two in brackets');
  return [from, textOf(operator, to)];
}

/** The top level that a body is, for a form that may stand only there. */
export function topOf(operator: string, body: Body): Namespace {
  const { home } = body.scope;
  if (body.level === 'local' || !home) throw badSyntax(operator, 'to stand at the top level');
  return home;
}

/** A library's name as R7RS writes it, such as "(scheme base)". */
export function libraryName(operator: string, form: Syntax): string {
  const words = form.parts(operator, "a library's name in brackets").map((part) => {
    return typeof part.datum === 'number' ? String(part.datum) : textOf(operator, part);
  });
  return `(${words.join(' ')})`;
}

function declared(name: string, body: Body): Module | undefined {
  let found = body.scope.home?.modules.get(name);
  for (let outer = body.module?.parent; outer && !found; outer = outer.parent)
    found = outer.namespace.modules.get(name);
  return found;
}

function submodule(path: Syntax, body: Body): Module {
  const [word, first, ...steps] = path.split().parts;
  const stepText = (step: Syntax): string =>
    step.datum instanceof Str ? step.datum.text : textOf('require', step);
  let found: Module | undefined;
  if (word?.symbol?.name === 'quote') found = declared(textOf('require', first), body);
  else if (first?.head) found = submodule(first, body);
  else if (first && /^\.\.?$/.test(stepText(first)))
    found = stepText(first) === '.' ? body.module : body.module?.parent;
  else throw unsupported('a way to require the submodules of another file');
  for (const step of steps.map(stepText))
    found =
      step === '..' ? found?.parent : (found?.namespace ?? body.scope.home)?.modules.get(step);
  if (!found) throw path.misfit('require', 'a module that has been declared before it');
  return found;
}

function fromPath(operator: string, path: Syntax, body: Body): Import {
  const word = path.head?.symbol?.name;
  if (path.datum instanceof Str)
    throw unsupported(`a way to require the file "${path.datum.text}"`);
  if (path.symbol) return { names: racketLibrary(path.symbol.name) };
  if (operator === 'import') {
    const name = libraryName(operator, path);
    const module = declared(name, body);
    return { names: module?.exports ?? schemeLibrary(name), module };
  }
  if (word === 'quote' || word === 'submod') {
    const module = submodule(path, body);
    return { names: module.exports, module };
  }
  const [file, ...folders] = path.split().parts.slice(1).map(toDatum);
  if (word === 'lib' && file instanceof Str) {
    const words = [...folders, file].map((part) => (part instanceof Str ? part.text : ''));
    return { names: racketLibrary(words.join('/').replace(/\.(rkt|ss)$/, '')) };
  }
  if (word === undefined) throw path.misfit(operator, "a module's name");
  throw unsupported(`\`${word}\` in \`${operator}\``);
}

/** Applies `only`, `except` or `rename` to what some clauses bring. */
function select(word: string, imports: Import[], clauses: readonly Syntax[]): Import[] {
  const chosen = imports.map((each) => ({
    ...each,
    names: word.startsWith('only') ? (new Map() as Exports) : new Map(each.names),
  }));
  const found = clauses.map((clause) => {
    const [from, to] = renaming(word, clause);
    const name = textOf(word, from);
    const index = imports.findIndex(({ names }) => names.has(name));
    const meaning = imports[index]?.names.get(name);
    if (!meaning) throw from.misfit(word, 'a name that the module provides');
    chosen[index]?.names.delete(name);
    return { index, to, meaning };
  });
  if (!word.includes('except'))
    for (const { index, to, meaning } of found) chosen[index]?.names.set(to, meaning);
  return chosen;
}

const prefixed = (prefix: string, imports: Import[]): Import[] =>
  imports.map((each) => ({
    ...each,
    names: new Map(Array.from(each.names, ([name, meaning]) => [prefix + name, meaning])),
  }));

/** What a clause of `require`, `#%require` or `import` brings. */
export function importsOf(operator: string, clause: Syntax, body: Body): Import[] {
  const [head, first, ...rest] = clause.split().parts;
  const inner = (part: Syntax): Import[] => importsOf(operator, part, body);
  const word = head?.symbol?.name ?? '';
  const all = first ? [first, ...rest] : [];
  if (word === 'combine-in') return all.flatMap(inner);
  if (word === 'for-label' || word === 'for-template') return [];
  if (word === 'for-syntax')
    return all.flatMap(inner).map((each) => ({ ...each, forSyntax: true }));
  if (!first) return [fromPath(operator, clause, body)];
  if (word === 'rename' && operator === '#%require') {
    const [to, from] = rest;
    const only = select('only', inner(first), from ? [from] : []);
    const name = textOf(word, to);
    return only.map((each) => ({
      ...each,
      names: new Map(Array.from(each.names.values(), (meaning) => [name, meaning])),
    }));
  }
  if (/^((only|except|rename)(-in)?|all-except)$/.test(word))
    return select(word, inner(first), rest);
  if (rest[0] && word === 'prefix' && operator === 'import')
    return prefixed(textOf(word, rest[0]), inner(first));
  if (rest[0] && /^prefix(-in)?$/.test(word)) return prefixed(textOf(word, first), inner(rest[0]));
  return [fromPath(operator, clause, body)];
}

/** Binds what a clause brings, and sees to it that its module has run before the names are used. */
export function* bringIn(operator: string, clause: Syntax, body: Body): Task<void> {
  const top = topOf(operator, body);
  for (const { names, module, forSyntax } of importsOf(operator, clause, body)) {
    const isEarly = forSyntax === true || body.scope === top.syntaxScope;
    for (const [name, meaning] of names)
      (isEarly ? top.syntaxImports : top.imports).set(name, meaning);
    if (!module) continue;
    if (isEarly) for (const node of module.instantiate()) yield evaluate(node);
    else if (body.module) body.module.required.push(module);
    else {
      for (const name of names.keys()) top.scope.bindings.delete(sym(name));
      for (const node of [...module.instantiate(), ir.constant(VOID)])
        body.items.push({ role: 'definition', origin: undefined, expand: () => finished(node) });
    }
  }
}
