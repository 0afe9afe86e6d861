import * as ir from '../../../../../core/build';
import { badSyntax, unsupported } from '../../../../../core/fault';
import { Variable, type Node } from '../../../../../core/ir';
import { builtin } from '../../../../../core/library/builtin';
import type { Task } from '../../../../../core/machine/task';
import { Sym } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { expandBody } from '../../../expander/body';
import { expand } from '../../../expander/expand';
import type { PatternVariable } from '../../../expander/patterns';
import { Scope, type Definer, type Meaning } from '../../../expander/scope';
import { Mark, Syntax } from '../../../expander/syntax';
import { fill } from '../../../expander/template';
import { racket } from '../../../registry';
import { attributeOf, expandMatch, splitOptions, wordsOf, type Option } from './parse-clauses';
import { Failures } from './parse-matcher';
import { BUILT_IN_CLASSES, ParsePattern, syntaxClasses, type SyntaxClass } from './parse-patterns';
import { asSubject, firstOf, operatorOf } from './syntax-case';

const { special, definer, auxiliary } = racket;

/** A name that no program can write, under which a scope keeps the form being parsed. */
const SUBJECT = new Sym('the form being parsed');

const noFailures = builtin('%failures', '', () => new Failures());
const giveUp = builtin('%give-up', 'failures form', (failures, form) => {
  throw (failures as Failures).fault(operatorOf(form as Syntax), form as Syntax);
});

function parsing(subject: Variable, outer: Scope): Scope {
  const scope = new Scope(outer);
  scope.bindings.set(SUBJECT, { kind: 'local', variable: subject });
  return scope;
}

special('%this-syntax', '', '', (_, scope) => {
  const meaning = scope.lookup(SUBJECT);
  if (meaning?.kind !== 'local') throw badSyntax('this-syntax', 'to stand inside syntax-parse');
  return ir.local(meaning.variable);
});
racket.macro('this-syntax', '', 'The form that syntax-parse is taking apart.', () => [
  '%this-syntax',
]);

special(
  'syntax-parse',
  'syntax option ... [pattern directive ... body ...] ...',
  'Evaluates the first clause whose pattern fits a syntax object, checking the kinds of its parts.',
  function* ([form, ...parts], outer) {
    if (!form) throw badSyntax('syntax-parse', 'a syntax object to take apart');
    const { options, rest: clauses } = splitOptions(parts);
    const [subject, failures] = [new Variable(), new Variable()];
    const scope = parsing(subject, outer);
    const bindings = [
      { variable: subject, value: ir.callBuiltin(asSubject, yield* expand(form, outer)) },
      { variable: failures, value: ir.callBuiltin(noFailures) },
    ];
    const last = ir.callBuiltin(giveUp, ir.local(failures), ir.local(subject));
    const body = yield* firstOf(clauses, last, (clause, fail) => {
      const [pattern, ...others] = clause.parts('syntax-parse', 'a clause in brackets');
      if (!pattern) throw clause.misfit('syntax-parse', 'a pattern and a body');
      const { options: directives, rest } = splitOptions(others);
      return expandMatch(pattern, ir.local(subject), directives, scope, {
        words: wordsOf([...options, ...directives]),
        failures,
        fail,
        succeed: (inner) => expandBody('syntax-parse', rest, inner),
      });
    });
    return ir.bind(bindings, body);
  },
);

interface Variant {
  readonly pattern: Syntax;
  readonly directives: readonly Option[];
}

function variantOf(operator: string, form: Syntax): Variant {
  const [word, pattern, ...others] = form.split().parts;
  const { options: directives, rest } = splitOptions(others);
  if (word?.symbol?.name !== 'pattern' || !pattern || rest.length > 0)
    throw form.misfit(operator, 'a clause that starts with pattern');
  return { pattern, directives };
}

function variablesOf(variant: Variant, options: Option[], scope: Scope): PatternVariable[] {
  const words = { ...wordsOf([...options, ...variant.directives]), isSurvey: true };
  const within = (pattern: Syntax): PatternVariable[] =>
    new ParsePattern(pattern, words, scope).variables;
  return within(variant.pattern).concat(
    variant.directives.flatMap(({ word, operands: [target] }) => {
      if (word === 'with' && target) return within(target);
      return word === 'attr' && target ? [attributeOf(target)] : [];
    }),
  );
}

const nameOf = ({ identifier }: PatternVariable): string => identifier.symbol?.name ?? '';

/** The function of a class, as `Parse` expects it. */
function* expandParser(info: SyntaxClass, options: Option[], forms: readonly Syntax[]): Task<Node> {
  const [subject, failures] = [new Variable(), new Variable()];
  const scope = parsing(subject, info.scope);
  const body = yield* firstOf(forms, ir.constant(false), (form, fail) => {
    const variant = variantOf('define-syntax-class', form);
    const mark = new Mark(racket.scope);
    const left = fill('left', mark);
    const variables = variablesOf(variant, options, scope);
    const attributes = info.attributes.map(({ name }) => {
      const found = variables.find((variable) => nameOf(variable) === name);
      if (!found) throw form.misfit('define-syntax-class', `each pattern to bind ${name}`);
      return ['attribute', found.identifier];
    });
    const result = fill(['list', info.isSplicing && ['attribute', left], ...attributes], mark);
    const pattern = info.isSplicing
      ? new Syntax(listFrom([variant.pattern], left))
      : variant.pattern;
    return expandMatch(pattern, ir.local(subject), variant.directives, scope, {
      words: wordsOf([...options, ...variant.directives]),
      failures,
      fail,
      succeed: (inner) => expand(result, inner),
    });
  });
  return ir.thunk(body, [subject, failures]);
}

const defineClass =
  (operator: string, isSplicing: boolean): Definer =>
  ([identifier, ...parts], body) => {
    if (identifier?.head) throw unsupported('syntax classes that take arguments');
    if (!identifier?.symbol) throw badSyntax(operator, 'a name');
    const { name } = identifier.symbol;
    const { scope } = body;
    const { options, rest } = splitOptions(parts);
    const option = (wanted: string): Syntax | undefined =>
      options.find(({ word }) => word === wanted)?.operands[0];
    const text = option('description')?.datum;
    const parser = fill(name, new Mark(racket.scope));
    const description = `a ${text instanceof Str ? text.text : name}`;
    const info: SyntaxClass = { description, isSplicing, parser, scope, attributes: [] };
    const meaning: Meaning = { kind: 'auxiliary', name };
    syntaxClasses.set(meaning, info);
    scope.bindings.set(identifier.name(operator), meaning);
    const [first = [], ...others] = rest.map((form) =>
      variablesOf(variantOf(operator, form), options, scope),
    );
    const common = first.filter((variable) =>
      others.every((variables) => variables.map(nameOf).includes(nameOf(variable))),
    );
    const attributes = option('attributes')?.parts(operator).map(attributeOf) ?? common;
    info.attributes = attributes.map((each) => ({ name: nameOf(each), depth: each.depth }));
    body.define(operator, parser, () => expandParser(info, options, rest));
    return undefined;
  };

definer(
  'define-syntax-class',
  'name option ... (pattern pattern directive ...) ...',
  'Defines a kind of form that patterns can ask for, as in x:name.',
  defineClass('define-syntax-class', false),
);
definer(
  'define-splicing-syntax-class',
  'name option ... (pattern pattern directive ...) ...',
  'Defines a kind of run of forms that patterns can ask for.',
  defineClass('define-splicing-syntax-class', true),
);

for (const [name, description] of Object.entries({
  pattern: 'In a syntax class, starts one of the shapes that it accepts.',
  '...+': 'In a pattern, repeats what stands before it at least once.',
  '~seq': 'In a pattern, matches several forms in a row.',
  '~optional': 'In a pattern, matches something that may be left out.',
  '~or*': 'In a pattern, matches any one of its parts.',
  '~or': 'In a pattern, matches any one of its parts.',
  '~alt': 'Before an ellipsis, matches its parts in any order.',
  '~once': 'Inside ~alt, matches something that must come exactly once.',
  '~and': 'In a pattern, matches what fits all its parts.',
  '~not': 'In a pattern, matches what does not fit its part.',
  '~literal': 'In a pattern, matches an identifier with the same meaning.',
  '~datum': 'In a pattern, matches exactly this datum.',
}))
  auxiliary(name, description);
for (const name of ['id', 'expr', 'str', 'nat'])
  auxiliary(name, `In a pattern, x:${name} matches ${BUILT_IN_CLASSES.get(name)?.expected ?? ''}.`);
