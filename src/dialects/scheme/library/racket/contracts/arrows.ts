/** Contracts on functions. */
import { Fault, badSyntax, refused, unsupported } from '../../../../../core/fault';
import type { Keywords } from '../../../../../core/library/parameters';
import { after, type Answer } from '../../../../../core/machine/request';
import { deep, finished, mapTask, perform, type Task } from '../../../../../core/machine/task';
import { valueList, valuesOf, type Sym, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import type { Procedure } from '../../../../../core/values/procedure';
import type { Scope } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { applyWithKeywords, standingFor } from '../../../keywords';
import { racket } from '../../../registry';
import { asProcedure } from '../../../structures';
import { isKeyword, keyword } from '../../../symbols';
import { ordinal } from './containers';
import { asContract, valueOf, type Blame, type Contract, type Name } from './contract';

const { fn, macro, auxiliary } = racket;

interface Domain {
  readonly positional: Contract[];
  readonly keyed: Map<string, Contract>;
  readonly names: Name[];
}

/** Reads a list of contracts in which a keyword stands before the contract for its argument. */
function domainOf(list: Value): Domain {
  const domain: Domain = { positional: [], keyed: new Map(), names: [] };
  let key: string | undefined;
  for (const item of toArray(list)) {
    if (isKeyword(item)) {
      key = (item as Sym).name;
      domain.names.push(`#:${key}`);
      continue;
    }
    const contract = asContract(item);
    domain.names.push(contract.name);
    if (key === undefined) domain.positional.push(contract);
    else domain.keyed.set(key, contract);
    key = undefined;
  }
  return domain;
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

class Arrow implements Contract {
  readonly isFlat = false;
  readonly name: Name;

  /** Without `results`, whatever the function returns is accepted. */
  constructor(
    private readonly required: Domain,
    private readonly optional: Domain,
    private readonly rest: Contract | undefined,
    private readonly results: readonly Contract[] | undefined,
  ) {
    const names = results?.map(({ name }) => name);
    const range = !names ? 'any' : names.length === 1 ? (names[0] as Name) : ['values', ...names];
    const more = rest ? ['#:rest', rest.name] : [];
    this.name =
      rest || optional.names.length > 0
        ? [
            '->*',
            required.names,
            ...(optional.names.length > 0 ? [optional.names] : []),
            ...more,
            range,
          ]
        : ['->', ...required.names, range];
  }

  private get counts(): { min: number; max: number } {
    const min = this.required.positional.length;
    return { min, max: this.rest ? Infinity : min + this.optional.positional.length };
  }

  private fits(callee: Procedure | undefined): boolean {
    const { min, max } = this.counts;
    return !!callee && callee.info.min <= min && callee.info.max >= max;
  }

  passes(value: Value): Task<boolean> {
    return finished(this.fits(asProcedure(value)));
  }

  *apply(value: Value, blame: Blame): Task {
    const callee = asProcedure(value);
    if (!callee) return yield* blame.fail('a procedure', value);
    const { name, min } = callee.info;
    if (!this.fits(callee)) {
      const expected = `a procedure that accepts ${counted(this.counts.min, 'non-keyword argument')}`;
      return yield* blame.fail(
        expected,
        value,
        `${name ?? 'it'} accepts: ${counted(min, 'argument')}`,
      );
    }
    const keys = [...this.required.keyed.keys(), ...this.optional.keyed.keys()];
    return standingFor(
      { name, ...this.counts, keys: keys.length > 0 ? keys : undefined },
      (args, given) => perform(this.call(callee, args, given, blame)),
    );
  }

  private *call(callee: Procedure, args: Value[], given: Keywords, blame: Blame): Task<Answer> {
    const { required, optional, rest, results } = this;
    const check = (contract: Contract, value: Value, which: string): Task =>
      deep(contract.apply(value, blame.within(`the ${which} argument of`, true)));
    const contracts = [...required.positional, ...optional.positional];
    const more = args.splice(contracts.length);
    const checked = yield* mapTask(args.entries(), ([index, value]) =>
      check(contracts[index] as Contract, value, ordinal(index)),
    );
    for (const [key, contract] of [...required.keyed, ...optional.keyed]) {
      const value = given[key];
      if (value !== undefined) given[key] = yield* check(contract, value, `#:${key}`);
      else if (required.keyed.has(key))
        throw refused('{} needs the keyword {}', [callee, keyword(key)]);
    }
    const all = rest
      ? checked.concat(toArray(yield* check(rest, listFrom(more), 'rest')))
      : checked;
    const request = applyWithKeywords(callee, all, given);
    if (!results) return request;
    return after(request, (result) =>
      perform(checkResults(results, valueList(result), blame.within('the range of'))),
    );
  }
}

function* checkResults(
  contracts: readonly Contract[],
  results: readonly Value[],
  blame: Blame,
): Task {
  if (results.length !== contracts.length)
    throw new Fault({ id: 'value-count', expected: contracts.length, given: results.length });
  return valuesOf(
    yield* mapTask(contracts.entries(), ([index, contract]) =>
      contract.apply(results[index] as Value, blame),
    ),
  );
}

fn('%arrow', 'required optional rest results', '', (required, optional, rest, results) =>
  valueOf(
    new Arrow(
      domainOf(required),
      domainOf(optional),
      toArray(rest).map(asContract)[0],
      results === false ? undefined : toArray(results).map(asContract),
    ),
  ),
);

const domainCode = (parts: readonly Syntax[]): Template => [
  'list',
  ...parts.map((part) => (isKeyword(part.datum) ? ['quote', part] : part)),
];

function rangeCode(operator: string, range: Syntax | undefined, scope: Scope): Template {
  if (!range) throw badSyntax(operator, 'a contract for the result');
  if (scope.refersTo(range, 'any')) return false;
  return range.head?.symbol?.name === 'values'
    ? ['list', ...range.parts(operator).slice(1)]
    : ['list', range];
}

auxiliary('any', 'As the last part of ->, accepts whatever the function returns.');

macro(
  '->',
  'argument ... result',
  'The contract for functions with these arguments and this result.',
  (form, scope) => {
    const parts = form.parts('->').slice(1);
    const range = rangeCode('->', parts.pop(), scope);
    const at = parts.findIndex((part) => part.symbol?.name === '...');
    if (at < 0) return ['%arrow', domainCode(parts), ['list'], ['list'], range];
    if (at === 0 || at < parts.length - 1) throw unsupported('arguments after `...` in `->`');
    const rest = ['listof', parts[at - 1] as Syntax];
    return ['%arrow', domainCode(parts.slice(0, at - 1)), ['list'], ['list', rest], range];
  },
);

macro(
  '->*',
  '(required ...) (optional ...) [#:rest rest] result',
  'Like ->, for functions with optional or rest arguments.',
  (form, scope) => {
    const [, required, ...parts] = form.parts('->*');
    if (!required) throw badSyntax('->*', 'a list of contracts for the arguments');
    const range = rangeCode('->*', parts.pop(), scope);
    const rest = parts.at(-2)?.datum === keyword('rest') ? parts.splice(-2).slice(1) : [];
    if (parts.length > 1) throw unsupported('conditions in `->*`');
    const optional = domainCode(parts[0]?.parts('->*') ?? []);
    return ['%arrow', domainCode(required.parts('->*')), optional, ['list', ...rest], range];
  },
);
