import { refused, wrongType } from '../../../../core/fault';
import { evaluate } from '../../../../core/compiler';
import { Cons, values } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import { Procedure } from '../../../../core/values/procedure';
import { derived, quoted } from '../../expander/code';
import { notePolicy } from '../../expander/declared-types';
import { Environment } from '../../expander/environment';
import { expand } from '../../expander/expand';
import { Form } from '../../expander/form';
import { checkUnlocked, definitionsOf } from '../../globals';
import { fn, task } from '../../registry';
import { asSymbol, sym } from '../../symbols';
import { asFunctionName, redefine } from '../control/functions';

fn(
  'proclaim',
  'declaration',
  'Declares something globally. Only special has an effect; the rest is advice.',
  (declaration) => {
    if (!(declaration instanceof Cons)) throw wrongType('cons', declaration);
    notePolicy(declaration);
    const names = declaration.car === sym('special') ? toArray(declaration.cdr) : [];
    for (const name of names.map(asSymbol)) {
      const definitions = definitionsOf(name);
      if (definitions.kind === 'constant')
        throw refused('{} is a constant, so it cannot be made special', [definitions.value.name]);
      if (!definitions.kind) checkUnlocked(name);
      definitions.kind = 'special';
      definitions.value.declared = true;
    }
    return values();
  },
);

derived(
  'declaim',
  '&rest declarations',
  'Declares things globally. Only special has an effect; the rest is advice.',
  (declarations) => ['progn', ...declarations.map((each) => ['proclaim', quoted(each)])],
);

derived(
  'with-compilation-unit',
  'options &body forms',
  'Evaluates the forms; there are no warnings to hold back.',
  ([, ...body]) => ['progn', ...body],
);

task(
  'compile',
  'name &optional definition',
  'Makes a function of a lambda expression. Every function here is compiled already.',
  function* (name, definition) {
    if (definition === undefined) {
      const { macro, function: cell } = definitionsOf(asFunctionName(name));
      if (!macro) cell.get();
      return values(name, null, null);
    }
    const form = new Form(definition);
    const compiled = form.startsWith(sym('lambda'))
      ? yield evaluate(yield* expand(form, new Environment()))
      : definition;
    if (!(compiled instanceof Procedure))
      throw wrongType('function or lambda expression', definition, sym('function'));
    if (name !== null) redefine(asFunctionName(name), compiled);
    return values(name ?? compiled, null, null);
  },
);
