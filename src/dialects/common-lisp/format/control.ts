import { wrongType } from '../../../core/fault';
import { apply } from '../../../core/machine/request';
import { deep, type Task } from '../../../core/machine/task';
import { isInteger } from '../../../core/numbers/tower';
import { OutputPort } from '../../../core/text/ports';
import { Char, type Value } from '../../../core/values/data';
import { toArray } from '../../../core/values/lists';
import { findPackage } from '../packages';
import { foldCase } from '../reader/readtable';
import { truthValue } from '../symbols';
import { runControl, runPieces } from './format';
import { formatError, type Directive, type Piece } from './parse';
import {
  Arguments,
  nextArgument,
  type Escape,
  type Handler,
  type Parameters,
  type Run,
} from './run';

export const jump: Handler = ({ args, control }, { colon, at }, parameters) => {
  const count = parameters.integer(0) ?? (at ? 0 : 1);
  args.moveTo(at ? count : args.index + (colon ? -count : count), control);
};

export function* indirect(run: Run, { at }: Directive): Task<void> {
  const control = nextArgument(run);
  const args = at ? run.args : new Arguments(toArray(nextArgument(run)));
  yield* deep(runControl({ port: run.port, args }, control));
}

function rankOf(value: Value): number | bigint {
  if (isInteger(value)) return value;
  if (value instanceof Char) return value.code;
  throw wrongType('integer or character', value);
}

export const escapeEarly: Handler = ({ args, rounds, control }, { colon }, parameters) => {
  if (colon && !rounds) throw formatError(control, 'has `~:^` outside `~:{`');
  const [first, second, third] = parameters.values.filter((value) => value !== null);
  let ends: boolean;
  if (first === undefined) ends = (colon ? rounds : args)?.remaining === 0;
  else if (second === undefined) ends = first === 0;
  else if (third === undefined) ends = first === second;
  else ends = rankOf(first) <= rankOf(second) && rankOf(second) <= rankOf(third);
  return ends ? (colon ? 'all' : 'round') : undefined;
};

function chosenClause(run: Run, directive: Directive, parameters: Parameters): Piece[] | undefined {
  const { colon, at, clauses, separators } = directive;
  if (colon || at) {
    if (clauses.length !== (colon ? 2 : 1) || (colon && at)) {
      throw formatError(run.control, 'needs two clauses in `~:[` and one in `~@[`');
    }
    const isTrue = nextArgument(run) !== null;
    if (colon) return clauses[isTrue ? 1 : 0];
    if (isTrue) run.args.index--;
    return isTrue ? clauses[0] : undefined;
  }
  const index = parameters.integer(0) ?? nextArgument(run);
  if (!isInteger(index)) throw wrongType('integer', index);
  return clauses[Number(index)] ?? (separators.at(-1)?.colon ? clauses.at(-1) : undefined);
}

export const choose: Handler = (run, directive, parameters) =>
  runPieces(run, chosenClause(run, directive, parameters) ?? []);

export function* iterate(run: Run, directive: Directive, parameters: Parameters): Task<void> {
  const { colon, at, clauses, closer } = directive;
  const [body = []] = clauses;
  const control = body.length === 0 ? nextArgument(run) : undefined;
  const source = at ? run.args : new Arguments(toArray(nextArgument(run)));
  const most = parameters.integer(0) ?? Infinity;
  for (let count = 0; count < most; count++) {
    if (source.remaining === 0 && !(count === 0 && closer?.colon)) break;
    const inner = colon && source.remaining > 0 ? toArray(source.next(run.control)) : [];
    const round = colon
      ? { ...run, args: new Arguments(inner), rounds: source }
      : { ...run, args: source };
    const escape =
      control === undefined
        ? yield* runPieces(round, body)
        : yield* deep(runControl(round, control));
    if (escape === 'all' || (escape && !colon)) break;
  }
}

/** Changes the case of what passes through it. */
class CasePort extends OutputPort {
  private isInWord = false;
  private hasBegun = false;

  constructor(
    private readonly target: OutputPort,
    private readonly directive: Directive,
  ) {
    super();
    this.column = target.column;
  }

  protected put(text: string): void {
    const { colon, at } = this.directive;
    if (colon === at) return this.target.write(foldCase(text, colon ? 'upcase' : 'downcase'));
    const letters = Array.from(text, (letter) => {
      const isFirst = colon ? !this.isInWord : !this.hasBegun;
      this.isInWord = /[\p{L}\p{N}]/u.test(letter);
      this.hasBegun ||= this.isInWord;
      return foldCase(letter, isFirst ? 'upcase' : 'downcase');
    });
    this.target.write(letters.join(''));
  }
}

export const changeCase = (run: Run, directive: Directive): Task<Escape> =>
  runPieces({ ...run, port: new CasePort(run.port, directive) }, directive.clauses[0] ?? []);

export function* callFunction(run: Run, directive: Directive, parameters: Parameters): Task<void> {
  const { callee, colon, at } = directive;
  const [name = '', home = 'COMMON-LISP-USER'] = callee.toUpperCase().split(/::?/).reverse();
  const symbol = findPackage(home)?.intern(name);
  if (!symbol) throw formatError(run.control, 'names a function in a package that does not exist');
  const fixed = [run.port, nextArgument(run), truthValue(colon), truthValue(at)];
  yield apply(symbol, fixed.concat(parameters.values));
}
