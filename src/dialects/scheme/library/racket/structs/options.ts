import { badSyntax, unsupported } from '../../../../../core/fault';
import type { Sym } from '../../../../../core/values/data';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { isKeyword } from '../../../symbols';
import { identifierLike } from '../../shared/structs/names';

export interface Field {
  readonly name: string;
  readonly mutable: boolean;
  readonly automatic: boolean;
}

/** What follows the fields of a `struct`. Each template is an expression. */
export interface Options {
  mutable: boolean;
  /** `#f` for a transparent type, `'prefab`, or anything else for an opaque one. */
  inspector: Template;
  parent: Template;
  guard: Template;
  automaticValue: Template;
  properties: [property: Template, value: Template][];
  reflectionName?: Template;
  constructorName?: Syntax;
  extraConstructor?: Syntax;
}

export const keywordName = (syntax: Syntax | undefined): string | undefined =>
  syntax && isKeyword(syntax.datum) ? (syntax.datum as Sym).name : undefined;

export function parseFields(operator: string, list: Syntax | undefined): Field[] {
  if (!list) throw badSyntax(operator, 'a list of fields after the name');
  const seen = new Set<string>();
  return list.parts(operator, 'a list of fields in brackets').map((field) => {
    const [identifier = field, ...options] = field.split().parts;
    const name = identifier.symbol?.name;
    const words = options.map(keywordName);
    if (name === undefined || words.some((word) => word !== 'mutable' && word !== 'auto'))
      throw field.misfit(operator, "a field's name");
    if (seen.has(name)) throw field.misfit(operator, 'a field that it does not have already');
    seen.add(name);
    return { name, mutable: words.includes('mutable'), automatic: words.includes('auto') };
  });
}

/** An expression for a list of pairs: each name that the definitions bind, and its value. */
export function methodTable(forms: readonly Syntax[]): Template {
  const wordOf = (form: Syntax): string => form.head?.symbol?.name ?? '';
  const aliases = forms.filter((form) => wordOf(form) === 'define/generic');
  const definitions = forms.filter((form) => !aliases.includes(form));
  const entries = definitions
    .filter((form) => /^define(\/\w+)?$/.test(wordOf(form)))
    .map((form) => {
      let name = form.split().parts[1] ?? form;
      while (name.head) name = name.head;
      return ['cons', ['quote', name], name];
    });
  // An alias is bound outside the definitions, where the method's name is still the generic one.
  const outer = aliases.map((alias) => {
    const [, name, method] = alias.parts('define/generic');
    if (!name || !method) throw alias.misfit('define/generic', 'a new name and a method');
    return [name, ['lambda', 'arguments', ['apply', method, 'arguments']]];
  });
  return ['let', outer, ...definitions, ['list', ...entries]];
}

/** The property that stands for an interface, and its value from the methods' definitions. */
function parseMethods(
  operator: string,
  generic: Syntax,
  definitions: Syntax,
): [Template, Template] {
  const method = (name: string): Syntax => identifierLike(generic, name);
  const within = (value: Template): Template => [
    'let',
    [],
    ...definitions.parts(operator, 'a list of definitions'),
    value,
  ];
  const name = generic.symbol?.name ?? '';
  if (name === 'gen:custom-write') return ['prop:custom-write', within(method('write-proc'))];
  if (name === 'gen:equal+hash')
    return [
      'prop:equal+hash',
      within(['list', ...['equal-proc', 'hash-proc', 'hash2-proc'].map(method)]),
    ];
  return [generic, methodTable(definitions.parts(operator, 'a list of definitions'))];
}

export function parseOptions(operator: string, parts: readonly Syntax[]): Options {
  const options: Options = {
    mutable: false,
    inspector: true,
    parent: false,
    guard: false,
    automaticValue: false,
    properties: [],
  };
  const pending = parts.toReversed();
  for (let part = pending.pop(); part; part = pending.pop()) {
    const word = keywordName(part);
    const next = (): Syntax => {
      const operand = pending.pop();
      if (!operand) throw badSyntax(operator, `more after #:${word ?? ''}`);
      return operand;
    };
    if (word === 'mutable') options.mutable = true;
    else if (word === 'transparent') options.inspector = false;
    else if (word === 'prefab') options.inspector = ['quote', 'prefab'];
    else if (word === 'inspector') options.inspector = next();
    else if (word === 'super') options.parent = next();
    else if (word === 'guard') options.guard = next();
    else if (word === 'auto-value') options.automaticValue = next();
    else if (word === 'property') options.properties.push([next(), next()]);
    else if (word === 'methods') options.properties.push(parseMethods(operator, next(), next()));
    else if (word === 'reflection-name') options.reflectionName = next();
    else if (word === 'constructor-name') options.constructorName = next();
    else if (word === 'extra-constructor-name') options.extraConstructor = next();
    else if (word && /^(name|extra-name|sealed|omit-define-\w+)$/.test(word))
      throw unsupported(`the structure option #:${word}`);
    // With no impersonators, every structure is authentic.
    else if (word !== 'authentic')
      throw part.misfit(operator, 'an option such as #:transparent or #:mutable');
  }
  return options;
}
