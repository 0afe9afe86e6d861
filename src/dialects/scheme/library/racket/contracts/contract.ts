/** What a contract is, and how one that is broken is reported. */
import { Fault, wrongType } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { call } from '../../../../../core/machine/request';
import { finish, finished, perform, type Task } from '../../../../../core/machine/task';
import { isNumeric } from '../../../../../core/numbers/tower';
import { Char, LispObject, Sym, type Value } from '../../../../../core/values/data';
import { Procedure } from '../../../../../core/values/procedure';
import { Str } from '../../../../../core/values/string';
import { isEqual } from '../../../equality';
import { makeException } from '../../../exceptions/types';
import { printAs } from '../../../printer/hooks';
import { printForError, printToString } from '../../../printer/print';
import { Regexp } from '../../../regexps';
import { racket } from '../../../registry';
import { asProcedure } from '../../../structures';

/** A contract as it is written. An array is a form in brackets. */
export type Name = string | readonly Name[];

export const nameText = (name: Name): string =>
  typeof name === 'string' ? name : `(${name.map(nameText).join(' ')})`;

const LINE_WIDTH = 50;
const MARGIN = 6;

function layOut(name: Name, column: number): string {
  const flat = nameText(name);
  if (typeof name === 'string' || column + flat.length <= LINE_WIDTH) return flat;
  return `(${name.map((part) => layOut(part, column + 1)).join(`\n${' '.repeat(column + 1)}`)})`;
}

/** The parties to a contract on a named value. */
export interface Agreement {
  readonly subject: string;
  readonly contract: Name;
  readonly provider: string;
  readonly user: string;
  readonly place: string;
}

/** Whose fault it is if a value at some place in a contract is wrong. */
export class Blame {
  constructor(
    private readonly agreement: Agreement,
    private readonly isUser = false,
    private readonly path: readonly string[] = [],
  ) {}

  /** `step` is a phrase such as "the range of". An argument is the other party's to get right. */
  within(step: string, isArgument = false): Blame {
    return new Blame(this.agreement, this.isUser !== isArgument, [step, ...this.path]);
  }

  *fail(expected: string, value: Value, detail?: string): Task<never> {
    const { isUser, agreement } = this;
    const context = [...this.path, layOut(agreement.contract, MARGIN)];
    const message = [
      `${agreement.subject}: ${isUser ? 'contract violation' : 'broke its own contract'}`,
      `${isUser ? 'expected' : 'promised'}: ${expected}`,
      `${isUser ? 'given' : 'produced'}: ${yield* printForError(value)}`,
      ...(detail === undefined ? [] : [detail]),
      `in: ${context.join(`\n${' '.repeat(MARGIN)}`)}`,
      `contract from: ${agreement.provider}`,
      `blaming: ${isUser ? agreement.user : agreement.provider}`,
      ' (assuming the contract is correct)',
      `at: ${agreement.place}`,
    ].join('\n  ');
    const native = 'exn:fail:contract:blame';
    throw new Fault({ id: 'raised', payload: makeException(native, message), message, native });
  }
}

export interface Contract {
  readonly name: Name;
  /** A flat contract can be checked at once. Any other wraps functions, to check their calls. */
  readonly isFlat: boolean;
  /** Whether a value passes all that can be checked at once. */
  passes(value: Value): Task<boolean>;
  /** The value to use in place of one that the contract is put on. */
  apply(value: Value, blame: Blame): Task;
}

/** `expected` is what a violation says was wanted. */
export function flat(
  name: Name,
  test: (value: Value) => Task<boolean>,
  expected = nameText(name),
): Contract {
  return {
    name,
    isFlat: true,
    passes: test,
    *apply(value, blame) {
      return (yield* test(value)) ? value : yield* blame.fail(expected, value);
    },
  };
}

/** A flat contract is its own predicate. */
class FlatValue extends Procedure {
  constructor(readonly contract: Contract) {
    const { code, info } = builtin(nameText(contract.name), 'value', (value) =>
      perform(contract.passes(value)),
    );
    super(code, info);
  }
}

class WrappingValue extends LispObject {
  constructor(readonly contract: Contract) {
    super();
  }

  get noun(): string {
    return 'contract';
  }
}

printAs(FlatValue, ({ contract }) => `#<flat-contract: ${nameText(contract.name)}>`);
printAs(WrappingValue, ({ contract }) => `#<chaperone-contract: ${nameText(contract.name)}>`);

export const valueOf = (contract: Contract): Value =>
  contract.isFlat ? new FlatValue(contract) : new WrappingValue(contract);

export function* satisfies(test: Value, ...args: Value[]): Task<boolean> {
  return (yield call(test, ...args)) !== false;
}

export const literalText = (value: Value): string => finish(printToString(value, 'repl'));

/** The contract that a value stands for: a predicate, a literal or a regular expression does too. */
export function contractOf(value: Value): Contract | undefined {
  if (value instanceof FlatValue || value instanceof WrappingValue) return value.contract;
  const test = asProcedure(value);
  if (test) {
    const { name = '???', min, max } = test.info;
    return min <= 1 && max >= 1 ? flat(name, (given) => satisfies(test, given)) : undefined;
  }
  if (value instanceof Regexp) {
    return flat(literalText(value), (given) =>
      given instanceof Str
        ? satisfies(racket.procedure('regexp-match?'), value, given)
        : finished(false),
    );
  }
  if (isNumeric(value)) {
    return flat(literalText(value), (given) =>
      isNumeric(given) ? satisfies(racket.procedure('='), value, given) : finished(false),
    );
  }
  const isLiteral =
    value === null ||
    typeof value === 'boolean' ||
    [Sym, Str, Char].some((kind) => value instanceof kind);
  return isLiteral
    ? flat(literalText(value), (given) => finished(isEqual(value, given)))
    : undefined;
}

export function asContract(value: Value): Contract {
  const contract = contractOf(value);
  if (!contract) throw wrongType('contract', value);
  return contract;
}

export const nameOf = (word: string, parts: readonly Contract[]): Name => [
  word,
  ...parts.map(({ name }) => name),
];
