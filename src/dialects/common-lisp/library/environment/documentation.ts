import type { BuiltinEntry } from '../../../../core/dialect';
import { wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { Sym, type Value } from '../../../../core/values/data';
import { Procedure } from '../../../../core/values/procedure';
import { Str } from '../../../../core/values/string';
import { perWorld } from '../../../../core/world';
import { sourceOf } from '../../expander/lambda';
import { definitionsOf, libraryName, parseFunctionName } from '../../globals';
import { LispClass } from '../../objects/class';
import { GenericFunction } from '../../objects/generic';
import { Package } from '../../packages';
import { fn, library, macros, prelude, specialForms, variables } from '../../registry';
import { stringText } from '../../strings';
import { COMMON_LISP, asSymbol, keyword } from '../../symbols';

/** What has been set for functions and other objects. `null` takes a text away. */
const attached = perWorld(() => new WeakMap<object, string | null>());

function functionOf(name: Sym): Procedure | undefined {
  const { macro, function: cell } = definitionsOf(name);
  return macro ?? (cell.definition as Procedure | undefined);
}

const operatorEntry = (name = ''): BuiltinEntry | undefined =>
  specialForms.get(name) ??
  macros.get(name) ??
  prelude.get(name) ??
  library.listing().find((entry) => entry.name === name);

/** The library's entry for a function or macro, if it is one of the library's. */
function entryOf(subject: Value): BuiltinEntry | undefined {
  if (sourceOf(subject)) return undefined;
  if (subject instanceof Procedure) {
    const standard = COMMON_LISP.symbols.get(subject.info.name?.toUpperCase() ?? '');
    return standard && functionOf(standard) === subject ? entryOf(standard) : undefined;
  }
  const name = parseFunctionName(subject);
  return name && !sourceOf(functionOf(name)) ? operatorEntry(libraryName(name)) : undefined;
}

const kindName = (kind: Value): string => asSymbol(kind).name.toLowerCase();

function documentationOf(subject: Value, kind: string): string | null | undefined {
  if (subject instanceof Package) return subject.documentation;
  if (subject instanceof LispClass) return documentationOf(subject.name, 'type');
  const name = parseFunctionName(subject);
  const object = name ? (kind === 'function' ? functionOf(name) : undefined) : subject;
  if (object && typeof object === 'object' && attached().has(object)) return attached().get(object);
  const written = name && definitionsOf(name).documentation.get(kind);
  if (written !== undefined) return written;
  if (subject instanceof GenericFunction)
    return definitionsOf(subject.symbol).documentation.get('function');
  if (name && kind === 'variable') return variables.get(libraryName(name) ?? '')?.description;
  if (name && kind !== 'function') return undefined;
  return sourceOf(object)?.documentation ?? entryOf(subject)?.description;
}

fn(
  'documentation',
  'subject kind',
  "The documentation string of a name or an object, such as (documentation 'f 'function).",
  (subject, kind) => {
    const text = documentationOf(subject, kindName(kind));
    return typeof text === 'string' ? new Str(text) : null;
  },
  PURE,
);

function document(subject: Value, kind: string, text: string | null): void {
  if (subject instanceof LispClass) return document(subject.name, 'type', text);
  const name = parseFunctionName(subject);
  const object = name ? (kind === 'function' ? functionOf(name) : undefined) : subject;
  if (object instanceof Package) object.documentation = text ?? undefined;
  else if (object && typeof object === 'object') attached().set(object, text);
  else if (!name) throw wrongType('name or object that can be documented', subject);
  else if (text === null) definitionsOf(name).documentation.delete(kind);
  else definitionsOf(name).documentation.set(kind, text);
}

fn(
  '(setf documentation)',
  'text subject kind',
  'Sets a documentation string.',
  (text, subject, kind) => {
    document(subject, kindName(kind), text === null ? null : stringText(text));
    return text;
  },
);

fn(
  '%parameters',
  'function-or-name',
  "A function's lambda list, as text if it is built in, or :unknown.",
  (subject) => {
    const entry = entryOf(subject);
    if (entry) return new Str(`(${entry.parameters.toUpperCase()})`);
    const name = parseFunctionName(subject);
    const source = sourceOf(name ? functionOf(name) : subject);
    return source ? source.parameters : keyword('unknown');
  },
  PURE,
);
