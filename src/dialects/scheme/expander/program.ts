import * as ir from '../../../core/build';
import { evaluate } from '../../../core/compiler';
import type { LoadMode, Loader, TopLevel } from '../../../core/dialect';
import { unsupported, type Fault } from '../../../core/fault';
import { Variable, childrenOf, type Node } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { allValues, type Answer } from '../../../core/machine/request';
import { perform, type Task } from '../../../core/machine/task';
import type { Source } from '../../../core/source';
import { InputPort } from '../../../core/text/ports';
import { VOID, type Value } from '../../../core/values/data';
import { toArray } from '../../../core/values/lists';
import { world } from '../../../core/world';
import { chooseLanguage, currentLanguage, languages } from '../language';
import { printToString } from '../printer/print';
import { readForm, readLanguageName } from '../reader/read';
import { Body, expandItem } from './body';
import { namespace } from './namespace';
import { toSyntax, type Syntax } from './syntax';

function* printResults(results: Value): Task {
  for (const value of toArray(results)) {
    if (value !== VOID) world().output.write(`${yield* printToString(value, 'repl')}\n`);
  }
  return VOID;
}

const showResults = builtin(
  '%show-results',
  'results',
  (results) => perform(printResults(results)),
  { operation: 'print' },
);

function showing(value: Node): Node {
  const rest = new Variable();
  return {
    kind: 'receive',
    variables: [],
    rest,
    strict: false,
    value,
    body: ir.callBuiltin(showResults, ir.local(rest)),
  };
}

function firstInvalid(nodes: readonly Node[]): Node | undefined {
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'invalid') return node;
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return undefined;
}

/** The forms of a source up to its first reading error, and that error. */
function* readProgram(source: Source): Task<{ forms: Syntax[]; fault?: Fault }> {
  const port = new InputPort(source.text);
  const name = readLanguageName(port);
  const language = name === undefined ? currentLanguage() : languages.get(name);
  if (!language) return { forms: [], fault: unsupported(`the language \`${name ?? ''}\``) };
  chooseLanguage(language);
  for (const forms: Syntax[] = []; ;) {
    const { value, span, faults } = yield* readForm(port, source);
    if (value === undefined || faults[0]) return { forms, fault: faults[0] };
    forms.push(toSyntax(value, undefined, span));
  }
}

/** A module with any bad form fails before it has done anything, so that form goes first. */
function* expandModule(forms: readonly Syntax[]): Task<Node[]> {
  const body = new Body(namespace().scope, 'module');
  const nodes: Node[] = [];
  body.splice(forms);
  namespace().closed = true;
  yield* body.scanAll();
  for (const item of body.items) {
    const node = yield* expandItem(item);
    nodes.push(item.role === 'expression' ? showing(node) : node);
  }
  namespace().closed = false;
  const invalid = firstInvalid(nodes);
  return invalid ? [invalid, ...nodes] : nodes;
}

/** Forms that are expanded one at a time, each after the one before has run. */
function interactively(forms: readonly Syntax[]): () => Task<Node | undefined> {
  const { scope } = namespace();
  const body = new Body(scope, 'interactive');
  namespace().closed = false;
  // Calls of a built-in are compiled as such, so one that is defined again must be known first.
  for (const form of forms.filter(({ head }) => scope.refersTo(head, 'define'))) {
    const target = form.split().parts[1];
    const identifier = target?.head ?? target;
    if (identifier && scope.meaningOf(identifier)?.kind === 'constant')
      body.declare('define', identifier);
  }
  body.splice(forms);
  return function* () {
    while (body.items.length === 0 && (yield* body.scanNext()));
    const item = body.items.shift();
    return item && (yield* expandItem(item));
  };
}

export function loaderFor(source: Source, mode: LoadMode): Loader {
  let next: (() => Task<Node | undefined>) | undefined;
  let ready: Node[] = [];
  return function* (): Task<TopLevel | undefined> {
    if (!next) {
      const { forms, fault } = yield* readProgram(source);
      const isModule = mode === 'program' && currentLanguage().isModule;
      next = interactively(isModule ? [] : forms);
      if (fault) ready = [ir.invalid(fault)];
      else if (isModule) ready = (yield* expandModule(forms)).reverse();
    }
    const node = (yield* next()) ?? ready.pop();
    return node && { node, declares: false };
  };
}

/** What `eval` does. */
export function* evaluateForm(form: Value): Task<Answer> {
  const next = interactively([toSyntax(form)]);
  let result: Value = VOID;
  for (let node = yield* next(); node; node = yield* next())
    result = yield allValues(evaluate(node));
  return result;
}
