import { Fault, badSyntax } from '../../../../../core/fault';
import { mapTask, type Task } from '../../../../../core/machine/task';
import type { Value } from '../../../../../core/values/data';
import { toArray } from '../../../../../core/values/lists';
import { fill } from '../../../expander/template';
import { Body, expandBody, expandItem } from '../../../expander/body';
import { topOf } from '../../../expander/imports';
import { Transformer, type Meaning, type Transform } from '../../../expander/scope';
import { Mark, unwrap, toSyntax, type Syntax } from '../../../expander/syntax';
import {
  evaluateForSyntax,
  forSyntax,
  macroOf,
  runEarly,
  transformOf,
} from '../../../expander/transformers';
import { apply } from '../../../../../core/machine/request';
import { racket } from '../../../registry';
import { parseBindings } from '../../shared/forms/bindings';
import { nameAndValue } from '../../shared/forms/macros';

const { special, definer, fn } = racket;

definer(
  'begin-for-syntax',
  'form ...',
  "Runs forms during expansion, so that macros' code can use what they define.",
  function* (forms, outer) {
    const body = new Body(topOf('begin-for-syntax', outer).syntaxScope, 'interactive');
    body.splice(forms);
    yield* forSyntax(body.scanAll());
    for (const node of yield* forSyntax(mapTask(body.items, expandItem))) yield* runEarly(node);
  },
);

/** What each syntax parameter does at this point of the expansion. */
const settings = new WeakMap<Meaning, { transform: Transform }>();

definer(
  'define-syntax-parameter',
  'name transformer',
  'Defines a macro that syntax-parameterize can change.',
  function* (parts, { scope }) {
    const [identifier, form] = nameAndValue('define-syntax-parameter', parts);
    const name = identifier.symbol?.name ?? '';
    const setting = { transform: transformOf(name, yield* evaluateForSyntax(form, scope), scope) };
    const meaning: Meaning = {
      kind: 'macro',
      name,
      transform: (use, where) => setting.transform(use, where),
    };
    settings.set(meaning, setting);
    scope.bindings.set(identifier.name('define-syntax-parameter'), meaning);
  },
);

special(
  'syntax-parameterize',
  '([name transformer] ...) body ...',
  'Gives syntax parameters other meanings in the body.',
  function* ([list, ...body], scope) {
    const changes = yield* mapTask(
      parseBindings('syntax-parameterize', list),
      function* ({ target, initial }) {
        const meaning = scope.meaningOf(target);
        const setting = meaning && settings.get(meaning);
        if (!setting) throw target.misfit('syntax-parameterize', 'a syntax parameter');
        const value = yield* evaluateForSyntax(initial, scope);
        const inner = transformOf(target.symbol?.name ?? '', value, scope);
        return { setting, inner, outer: setting.transform };
      },
    );
    for (const { setting, inner } of changes) setting.transform = inner;
    try {
      return yield* expandBody('syntax-parameterize', body, scope);
    } finally {
      for (const { setting, outer } of changes) setting.transform = outer;
    }
  },
);

fn(
  '%data-macro',
  'function',
  'Makes an unhygienic macro of a function from data to data.',
  (callee) =>
    new Transformer(function* (form): Task<Syntax> {
      if (!form.head) throw badSyntax(form.symbol?.name ?? '', 'to come after an opening bracket');
      const originals = new Map<Value, Syntax>();
      const operands = form
        .parts('a macro')
        .slice(1)
        .map((part) => unwrap(part, originals));
      return toSyntax(yield apply(callee, operands), form.context, undefined, originals);
    }),
);

definer(
  'define-syntaxes',
  '(name ...) expression',
  'Defines several macros from the values of one expression.',
  function* ([list, form, extra], { scope }) {
    const operator = 'define-syntaxes';
    if (!list || !form || extra) throw badSyntax(operator, 'a list of names and an expression');
    const names = list.parts(operator, 'a list of names');
    const all = fill(['call-with-values', ['lambda', [], form], 'list'], new Mark(racket.scope));
    const values = toArray(yield* evaluateForSyntax(all, scope));
    if (values.length !== names.length)
      throw new Fault({ id: 'value-count', expected: names.length, given: values.length });
    names.forEach((name, index) => {
      const meaning = macroOf(name.symbol?.name ?? '', values[index] as Value, scope);
      scope.bindings.set(name.name(operator), meaning);
    });
  },
);
