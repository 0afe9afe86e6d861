/** Expands a pattern of `syntax-parse` together with the directives that follow it. */
import * as ir from '../../../../../core/build';
import { unsupported } from '../../../../../core/fault';
import { Variable, type Node } from '../../../../../core/ir';
import { builtin } from '../../../../../core/library/builtin';
import { deep, mapTask, perform, type Task } from '../../../../../core/machine/task';
import type { Sym, Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { Body, finishBody } from '../../../expander/body';
import { expand } from '../../../expander/expand';
import type { PatternVariable } from '../../../expander/patterns';
import { Scope } from '../../../expander/scope';
import { Syntax } from '../../../expander/syntax';
import { asString } from '../../../strings';
import { isKeyword } from '../../../symbols';
import { syntaxError } from './errors';
import { Parse, type Failures } from './parse-matcher';
import { ParsePattern, type PatternWords } from './parse-patterns';
import { asSubject, literalTest } from './syntax-case';
import { bindMatches, bindPatternVariable } from './templates';

export interface Option {
  readonly word: string;
  readonly operands: readonly Syntax[];
}

const OPERAND_COUNTS = new Map([
  ...['with', 'attr', 'fail-when', 'fail-unless', 'declare'].map((word) => [word, 2] as const),
  ...['when', 'do', 'literals', 'datum-literals', 'attributes', 'description', 'context'].map(
    (word) => [word, 1] as const,
  ),
  ...['cut', 'opaque', 'commit', 'track-literals'].map((word) => [word, 0] as const),
]);

/** Separates the keywords at the front of some forms, with their operands, from the rest. */
export function splitOptions(forms: readonly Syntax[]): { options: Option[]; rest: Syntax[] } {
  const options: Option[] = [];
  const rest = [...forms];
  for (let next = rest[0]; next && isKeyword(next.datum); next = rest[0]) {
    const word = (next.datum as Sym).name;
    const count = OPERAND_COUNTS.get(word);
    if (count === undefined) throw unsupported(`\`#:${word}\` in syntax-parse`);
    if (rest.length <= count) throw next.misfit('syntax-parse', `more parts after #:${word}`);
    options.push({ word, operands: rest.splice(0, count + 1).slice(1) });
  }
  return { options, rest };
}

const nameOf = (identifier: Syntax | undefined): string => identifier?.symbol?.name ?? '';

export function wordsOf(options: readonly Option[]): PatternWords {
  const given = (wanted: string): Option[] => options.filter(({ word }) => word === wanted);
  const listed = (word: string): Syntax[] =>
    given(word).flatMap(({ operands }) => operands[0]?.parts('syntax-parse') ?? []);
  return {
    literals: new Map(
      listed('literals').map((each) => [nameOf(each.head ?? each), each.split().parts[1] ?? each]),
    ),
    datumLiterals: new Set(listed('datum-literals').map(nameOf)),
    declared: new Map(
      given('declare').map(({ operands }) => [nameOf(operands[0]), operands[1] as Syntax]),
    ),
  };
}

/** Reads `name`, or `(name depth)`. */
export function attributeOf(target: Syntax): PatternVariable {
  const depth = target.split().parts[1]?.datum;
  return { identifier: target.head ?? target, depth: typeof depth === 'number' ? depth : 0 };
}

export interface Clause {
  readonly words: PatternWords;
  /** Holds the `Failures` of the whole parse. */
  readonly failures: Variable;
  readonly fail: () => Node;
  /** Expands what is done once everything has fitted. */
  readonly succeed: (scope: Scope) => Task<Node>;
}

function defaulted(match: Value, depth: number, fallback: Value): Value {
  if (match === false) return fallback;
  if (depth === 0) return match;
  return listFrom(toArray(match).map((each) => defaulted(each, depth - 1, fallback)));
}

const withDefault = builtin('%with-default', 'match depth default', (match, depth, fallback) =>
  defaulted(match, depth as number, fallback),
);

const noteFailure = builtin('%note-failure', 'failures blamed message', (all, blamed, message) => {
  const span = blamed instanceof Syntax ? blamed.span : undefined;
  const { text } = asString(message);
  (all as Failures).note(Infinity, (operator) => syntaxError(operator, text, span));
  return false;
});

export function* expandMatch(
  written: Syntax,
  subject: Node,
  directives: readonly Option[],
  outer: Scope,
  clause: Clause,
): Task<Node> {
  const pattern = new ParsePattern(written, clause.words, outer);
  function* match(form: Value, failures: Value, parsers: Value[]): Task {
    const parse = new Parse(parsers, failures as Failures, literalTest(outer));
    const found = yield* parse.run(pattern.shape, form as Syntax);
    const matchOf = (slot: number): Value => (found?.[slot] === undefined ? false : found[slot]);
    return !!found && listFrom(pattern.variables.map((_, slot) => matchOf(slot)));
  }
  const matcher = builtin('%parse', 'form failures &rest parsers', (...args) =>
    perform(match(...args)),
  );
  const parsers = yield* mapTask(pattern.classes, ({ parser, scope }) => expand(parser, scope));
  const value = ir.call(ir.constant(matcher), [subject, ir.local(clause.failures), ...parsers]);
  const variable = new Variable();
  const scope = new Scope(outer);
  const matches = bindMatches(pattern.variables, () => ir.local(variable), scope);
  const bindings = yield* mapTask(matches.entries(), function* ([slot, binding]) {
    const fallback = pattern.defaults.get(slot);
    if (!fallback) return binding;
    const operands = [
      binding.value,
      ir.constant(fallback.depth),
      yield* expand(fallback.value, outer),
    ];
    return { ...binding, value: ir.callBuiltin(withDefault, ...operands) };
  });
  const rest = yield* deep(expandDirectives(directives, scope, clause));
  return ir.bind(
    [{ variable, value }],
    ir.branch(ir.local(variable), ir.bind(bindings, rest), clause.fail()),
  );
}

function* expandDirectives(
  [directive, ...later]: readonly Option[],
  outer: Scope,
  clause: Clause,
): Task<Node> {
  if (!directive) return yield* clause.succeed(outer);
  const [first, second] = directive.operands as [Syntax, Syntax];
  const scope = new Scope(outer);
  const rest = (): Task<Node> => deep(expandDirectives(later, scope, clause));
  switch (directive.word) {
    case 'with': {
      const subject = ir.callBuiltin(asSubject, yield* expand(second, outer));
      return yield* expandMatch(first, subject, later, outer, clause);
    }
    case 'attr': {
      const { identifier, depth } = attributeOf(first);
      const variable = new Variable();
      const value = yield* expand(second, outer);
      bindPatternVariable(identifier, scope, { depth, read: () => ir.local(variable) });
      return ir.bind([{ variable, value }], yield* rest());
    }
    case 'when':
      return ir.branch(yield* expand(first, outer), yield* rest(), clause.fail());
    case 'fail-when':
    case 'fail-unless': {
      const [test, message] = [yield* expand(first, outer), yield* expand(second, outer)];
      const passed = yield* rest();
      return ir.once(test, (read) => {
        const note = ir.callBuiltin(noteFailure, ir.local(clause.failures), read(), message);
        const failed = ir.sequence([note, clause.fail()]);
        const fails = directive.word === 'fail-when';
        return ir.branch(read(), fails ? failed : passed, fails ? passed : failed);
      });
    }
    case 'do': {
      const body = new Body(scope, 'local');
      body.splice(first.parts('#:do'));
      yield* body.scanAll();
      body.items.push({ role: 'expression', origin: undefined, expand: rest });
      return yield* finishBody(body);
    }
    default:
      return yield* rest();
  }
}
