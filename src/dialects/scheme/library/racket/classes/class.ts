/** A class's body becomes a function whose variables are the fields of one object. */
import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import { Variable, type Node } from '../../../../../core/ir';
import type { Task } from '../../../../../core/machine/task';
import { Cons, Sym, type Value } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { expandBody } from '../../../expander/body';
import { expandAll } from '../../../expander/expand';
import { wrappers } from '../../../expander/lambda';
import { Scope } from '../../../expander/scope';
import { Mark, type Syntax } from '../../../expander/syntax';
import { fill, type Template } from '../../../expander/template';
import { racket } from '../../../registry';
import { sym } from '../../../symbols';
import { nameAndValue } from '../../shared/forms/macros';
import { makeClass } from './objects';

const { special, macro, auxiliary } = racket;

/** A name that no program can write, under which a scope keeps the part being initialised. */
const PART = new Sym('the part of an object');
const OWN = ['%part'];

special('%part', '', '', (_, scope) => {
  const meaning = scope.lookup(PART);
  if (meaning?.kind !== 'local') throw badSyntax('this', 'to stand inside a class');
  return ir.local(meaning.variable);
});
macro('this', '', 'Inside a class, the object itself.', () => ['%object-of', OWN]);
macro('this%', '', "Inside a class, the object's own class.", () => ['%class-of', OWN]);

class ClassBody {
  readonly members: Value[] = [];
  /** Methods and the ways to reach fields exist before any of the body runs. */
  readonly early: Template[] = [];
  readonly late: Template[] = [];
  private readonly declared = new Set<Value>();

  constructor(
    private readonly scope: Scope,
    clauses: readonly Syntax[],
  ) {
    for (const clause of clauses) this.declare(clause);
    for (const clause of clauses) this.add(clause);
  }

  private wordOf({ head }: Syntax): string {
    const meaning = this.scope.meaningOf(head);
    return meaning && 'name' in meaning ? meaning.name : '';
  }

  private method(word: string, name: Syntax): void {
    name.name(word, "a method's name");
    this.members.push(new Cons(sym(word), name.datum));
    this.early.push(['%define-method-name', name]);
  }

  private declare(clause: Syntax): void {
    const word = this.wordOf(clause);
    if (!['public', 'override', 'inherit', 'abstract'].includes(word)) return;
    for (const name of clause.parts(word).slice(1)) {
      this.method(word, name);
      this.declared.add(name.datum);
    }
  }

  private add(clause: Syntax): void {
    const word = this.wordOf(clause);
    const parts = clause.split().parts.slice(1);
    const kind = /^define\/(public|override|pubment|augment)$/.exec(word)?.[1];
    if (
      kind ||
      (word === 'define' && this.declared.has((parts[0]?.head ?? parts[0])?.datum ?? null))
    ) {
      const [name, value] = nameAndValue(word, parts);
      if (kind) this.method(kind, name);
      this.early.push([
        kind === 'augment' ? '%add-augmentation' : '%add-method',
        OWN,
        ['quote', name],
        ['let', [[name, value.at(clause.span)]], name],
      ]);
    } else if (word === 'define/private')
      this.early.push(fill(['define', ...parts], new Mark(racket.scope)).at(clause.span));
    else if (['init', 'init-field', 'field'].includes(word))
      for (const part of parts) this.variable(word, part);
    else if (word === 'inherit-field')
      for (const name of parts) this.early.push(['%define-field-name', name]);
    else if (!['public', 'override', 'inherit', 'abstract', 'private'].includes(word))
      this.late.push(clause);
  }

  private variable(word: string, part: Syntax): void {
    const [target = part, initial] = part.split().parts;
    const [name = target, outside = name] = target.split().parts;
    if (!name.symbol || (word === 'field' && !initial))
      throw part.misfit(word, 'a name and a value in brackets');
    if (word !== 'field') this.members.push(new Cons(sym('init'), outside.datum));
    if (word !== 'init') {
      const access = ['cons', ['lambda', [], name], ['lambda', ['new'], ['set!', name, 'new']]];
      this.early.push(['%add-field', OWN, ['quote', outside], access]);
    }
    const given = ['%init', OWN, ['quote', outside], initial ? ['lambda', [], initial] : false];
    this.late.push(['define', name, word === 'field' && initial ? initial : given]);
  }
}

function* expandClass(ancestors: Syntax[], clauses: Syntax[], outer: Scope): Task<Node> {
  wrappers.add(makeClass);
  const { members, early, late } = new ClassBody(outer, clauses);
  const scope = new Scope(outer);
  const variable = new Variable();
  scope.bindings.set(PART, { kind: 'local', variable });
  const forms = fill([...early, ...late, true], new Mark(racket.scope)).parts('class');
  const body = ir.thunk(yield* expandBody('class', forms, scope), [variable]);
  return ir.call(ir.constant(makeClass), [
    body,
    ir.constant(listFrom(members)),
    ...(yield* expandAll(ancestors, outer)),
  ]);
}

special(
  'class',
  'superclass clause ...',
  'Makes a class, with fields and methods.',
  ([parent, ...clauses], scope) => {
    if (!parent) throw badSyntax('class', 'a superclass, such as object%');
    return expandClass([parent], clauses, scope);
  },
);

special(
  'class*',
  'superclass (interface ...) clause ...',
  'Makes a class that implements interfaces.',
  ([parent, interfaces, ...clauses], scope) => {
    if (!parent || !interfaces) throw badSyntax('class*', 'a superclass and a list of interfaces');
    return expandClass([parent, ...interfaces.parts('class*')], clauses, scope);
  },
);

for (const [name, description] of Object.entries({
  init: 'declares initialisation arguments',
  'init-field': 'declares fields that are initialisation arguments too',
  field: 'declares fields and their first values',
  'inherit-field': 'names fields of the superclass',
  'define/public': 'defines a new method',
  'define/override': 'defines a method in place of an inherited one',
  'define/pubment': 'defines a new method that subclasses add to, where it calls inner',
  'define/augment': "defines what an inherited method's inner calls",
  'define/private': 'defines a function that only the class can call',
  public: 'names definitions that are new methods',
  override: 'names definitions that replace inherited methods',
  private: 'names definitions that only the class can call',
  inherit: 'names methods of the superclass',
  abstract: 'names methods that a subclass must supply',
}))
  auxiliary(name, `In a class, ${description}.`);
