import { unsupported } from '../../../core/fault';
import { Sym } from '../../../core/values/data';
import { structInfoOf } from '../struct-info';
import type { Body } from './body';
import { resolve } from './expand';
import { importsOf, renaming, textOf } from './imports';
import type { Exports } from './libraries';
import type { Syntax } from './syntax';

/** Gives the exports of a clause, once its module is expanded. */
type Offer = () => Exports;

/** A clause that another part of the library adds to `provide`, such as `contract-out`. */
export const exportForms = new Map<string, (clauses: Syntax[], body: Body) => Offer>();

export function offerNames(pairs: readonly (readonly [Syntax, string])[], body: Body): Exports {
  return new Map(
    pairs.map(([identifier, name]) => {
      const meaning = resolve(identifier, body.scope);
      return [name, () => meaning];
    }),
  );
}

export function offerStruct(name: Syntax, body: Body): Exports {
  const info = structInfoOf(name, body.scope);
  if (!info) throw name.misfit('struct-out', "a structure type's name");
  return offerNames(
    info.identifiers.map((identifier) => [identifier, textOf('struct-out', identifier)]),
    body,
  );
}

const combined = (offers: readonly Offer[]): Exports =>
  new Map(offers.flatMap((offer) => [...offer()]));

/** What a clause of `provide` or `export` offers. */
export function offerOf(operator: string, clause: Syntax, body: Body): Offer {
  if (clause.symbol) return () => offerNames([renaming(operator, clause)], body);
  const [head, ...parts] = clause.parts(operator, 'a name');
  const [first, second] = parts;
  const word = textOf(operator, head ?? clause);
  const inner = (clauses: Syntax[]): Offer[] =>
    clauses.map((each) => offerOf(operator, each, body));
  if (word === 'rename' && first && second)
    return () => offerNames([[first, textOf(word, second)]], body);
  if (word === 'rename-out')
    return () =>
      offerNames(
        parts.map((part) => renaming(word, part)),
        body,
      );
  if (word === 'struct-out' && first) return () => offerStruct(first, body);
  if (word === 'all-defined-out' || word === 'all-defined')
    return () =>
      new Map(
        [...body.scope.bindings].flatMap(([name, meaning]) =>
          name instanceof Sym ? [[name.name, () => meaning]] : [],
        ),
      );
  if (word === 'all-from-out')
    return () =>
      new Map(
        parts
          .flatMap((part) => importsOf('require', part, body))
          .flatMap(({ names }) => [...names]),
      );
  if (word === 'prefix-out') {
    const [prefix, offers] = [textOf(word, first), inner(parts.slice(1))];
    return () => new Map(Array.from(combined(offers), ([name, found]) => [prefix + name, found]));
  }
  if (word === 'except-out') {
    const offers = inner(parts);
    return () => {
      const left = combined(offers.slice(1));
      return new Map([...combined(offers.slice(0, 1))].filter(([name]) => !left.has(name)));
    };
  }
  if (word === 'combine-out' || word === 'protect-out') {
    const offers = inner(parts);
    return () => combined(offers);
  }
  const added = exportForms.get(word);
  if (added) return added(parts, body);
  if (body.scope.meaningOf(head)) throw unsupported(`\`${word}\` in \`${operator}\``);
  throw clause.misfit(operator, 'a name, or a clause such as (rename-out …)');
}
