import * as ir from '../../../../../core/build';
import { Fault, badSyntax, refused, unsupported, wrongType } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { call } from '../../../../../core/machine/request';
import { finished, isTask } from '../../../../../core/machine/task';
import { Cons, LispObject, VOID, type Value } from '../../../../../core/values/data';
import { list } from '../../../../../core/values/lists';
import { perWorld } from '../../../../../core/world';
import { Body } from '../../../expander/body';
import { headMeaning } from '../../../expander/expand';
import { syntaxValues } from '../../../expander/transformers';
import { topOf } from '../../../expander/imports';
import { Namespace, namespace } from '../../../expander/namespace';
import { evaluateForm, running } from '../../../expander/program';
import { Mark, Syntax, toSyntax } from '../../../expander/syntax';
import { fill } from '../../../expander/template';
import { RACKET_BASE } from '../../../language';
import { builtinParameter } from '../../../parameters';
import { racket } from '../../../registry';
import { asSymbol } from '../../../symbols';

const { fn, task, predicate, constant, definer } = racket;

function asNamespace(value: Value): Namespace {
  if (value instanceof Namespace) return value;
  throw wrongType('namespace', value);
}

const guard = builtin('current-namespace', 'namespace', asNamespace);
/** What a module starts with, as under `racket FILE`. At the REPL it stands for the top level. */
const initial = perWorld(() => new Namespace(() => undefined));
const current = builtinParameter('current-namespace', initial, guard);

const chosen = (given: Value = current.value): Namespace =>
  given === initial() && !running().isModule ? namespace() : asNamespace(given);

constant('current-namespace', 'The parameter for the namespace that eval uses.', current);

predicate(
  'namespace?',
  'value',
  'Whether it is a namespace.',
  (value) => value instanceof Namespace,
);

fn(
  'make-base-namespace',
  '',
  'A new namespace with the names of racket/base.',
  () => new Namespace(() => RACKET_BASE),
);

for (const name of ['make-base-empty-namespace', 'make-empty-namespace'])
  fn(name, '', 'A new namespace with no names in it.', () => new Namespace(() => undefined));

task(
  'eval',
  'form &optional namespace',
  'Evaluates a form in a namespace. It sees no local variables.',
  (form, given) => {
    const top = chosen(given);
    if (top === initial() && top.imports.size === 0 && form instanceof Cons) {
      const reason =
        'in a module it knows no names until it is given a namespace, such as (make-base-namespace)';
      throw refused(reason, [], 'exn:fail:syntax');
    }
    return evaluateForm(form, top);
  },
);

task(
  'namespace-require',
  'module &optional namespace',
  "Brings a module's names into a namespace.",
  (path, given) => evaluateForm(list(fill('require', new Mark(racket.scope)), path), chosen(given)),
);

fn(
  'namespace-set-variable-value!',
  'name value &optional map? namespace',
  'Defines a variable in a namespace.',
  (name, value, _, given) => {
    const body = new Body(chosen(given).scope, 'interactive');
    const target = body.declare('define', new Syntax(asSymbol(name)));
    if (target.kind === 'global') target.cell.set(value);
    return VOID;
  },
);

fn(
  'namespace-variable-value',
  'name &optional use-mapping? failure namespace',
  'The value of a variable in a namespace.',
  (name, _, failure = false, given) => {
    const meaning = chosen(given).scope.lookup(asSymbol(name));
    if (meaning?.kind === 'constant') return meaning.value;
    if (meaning?.kind === 'global' && meaning.cell.value !== undefined) return meaning.cell.value;
    if (failure !== false) return call(failure);
    throw new Fault({ id: 'unbound-variable', name });
  },
);

class Anchor extends LispObject {
  constructor(readonly namespace: Namespace) {
    super();
  }

  get noun(): string {
    return 'namespace anchor';
  }
}

definer(
  'define-namespace-anchor',
  'name',
  "Defines a value through which eval can reach this module's names.",
  ([name], body) => {
    if (!name) throw badSyntax('define-namespace-anchor', 'a name');
    const anchor = new Anchor(topOf('define-namespace-anchor', body));
    body.define('define-namespace-anchor', name, () => finished(ir.constant(anchor)));
    return undefined;
  },
);

fn(
  'namespace-anchor->namespace',
  'anchor',
  'The namespace of the module that an anchor is in.',
  (anchor) => {
    if (anchor instanceof Anchor) return anchor.namespace;
    throw wrongType('namespace anchor', anchor);
  },
);

task(
  'expand-once',
  'form',
  "Expands a call of one of the program's own macros by one step.",
  function* (given) {
    const form = toSyntax(given);
    const { scope } = given instanceof Syntax ? namespace() : chosen();
    const meaning = headMeaning(form, scope);
    // Conslab's own forms do not expand as Racket's do, so their steps would mislead.
    if (meaning?.kind !== 'macro' || !syntaxValues.has(meaning))
      throw unsupported('a way to show how built-in forms expand');
    const result = meaning.transform(form, scope);
    return isTask(result) ? yield* result : result;
  },
);
