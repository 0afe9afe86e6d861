/** The forms that put a contract on a value. */
import { badSyntax, unsupported } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { perform } from '../../../../../core/machine/task';
import type { Sym, Value } from '../../../../../core/values/data';
import type { Body } from '../../../expander/body';
import { exportForms, offerNames, offerStruct } from '../../../expander/exports';
import { textOf } from '../../../expander/imports';
import type { Exports } from '../../../expander/libraries';
import { Mark, type Syntax } from '../../../expander/syntax';
import { fill, type Template } from '../../../expander/template';
import { printToString } from '../../../printer/print';
import { racket } from '../../../registry';
import { attachStructInfo, structInfoOf } from '../../../struct-info';
import { Blame, asContract } from './contract';

const { macro, task, auxiliary } = racket;

/** A function of a contract and a value, which puts the one on the other. */
function attacher(identifier: Syntax, subject: string, provider?: string): Value {
  const { span } = identifier;
  const user = span?.source.name ?? 'the program';
  const place = span
    ? `${user}:${span.source.lineAt(span.start)}:${span.start - span.source.lineStartAt(span.start)}`
    : user;
  return builtin('%attach-contract', 'contract value', (given, value) => {
    const contract = asContract(given);
    const agreement = { subject, contract: contract.name, provider: provider ?? user, user, place };
    return perform(contract.apply(value, new Blame(agreement)));
  });
}

macro(
  'define/contract',
  '(name parameter ...) contract body ...',
  'Like define, with a contract that every use from outside the definition must keep.',
  (form) => {
    const [, target, contract, ...body] = form.parts('define/contract');
    if (!target || !contract || body.length === 0)
      throw badSyntax('define/contract', 'a name, a contract and a body');
    let identifier = target;
    while (identifier.head) identifier = identifier.head;
    const name = textOf('define/contract', identifier);
    const provider = `(${target.head ? 'function' : 'definition'} ${name})`;
    // The inner definition stands for the whole form, so that the function has a place in the text.
    const inner = fill(['define', target, ...body], new Mark(racket.scope)).at(form.span);
    return [
      'define',
      identifier,
      [attacher(identifier, name, provider), contract, ['let', [], inner, identifier]],
    ];
  },
);

task(
  'contract',
  'contract value provider user',
  'Puts a contract on a value, naming the two parties.',
  function* (given, value, provider, user) {
    const contract = asContract(given);
    const parties = {
      provider: yield* printToString(provider, 'display'),
      user: yield* printToString(user, 'display'),
    };
    const agreement = {
      subject: parties.provider,
      contract: contract.name,
      place: parties.provider,
      ...parties,
    };
    return yield* contract.apply(value, new Blame(agreement));
  },
);

macro('recursive-contract', 'contract', 'A contract that can refer to itself.', (form) => {
  const [, contract] = form.parts('recursive-contract');
  if (!contract) throw badSyntax('recursive-contract', 'a contract');
  return ['%delayed-contract', ['quote', form], ['lambda', [], contract]];
});

/** Defines the contracted value at the end of the module, and gives the name that holds it. */
function guard(identifier: Syntax, name: string, contract: Template, body: Body): Syntax {
  const mark = new Mark(racket.scope);
  const holder = fill(name, mark);
  const definition = fill(
    ['define', holder, [attacher(identifier, name), contract, identifier]],
    mark,
  );
  body.splice([definition.at(identifier.span)]);
  return holder;
}

function structOffer([name, fields]: Syntax[], body: Body): () => Exports {
  const identifier = name?.head ?? name;
  if (!identifier || !fields) throw badSyntax('contract-out', "a structure's name and its fields");
  const contracts = fields.parts('contract-out').map((field) => field.split().parts[1] ?? field);
  const guarded: [Syntax, string][] = [];
  body.module?.afterScan.push(() => {
    const info = structInfoOf(identifier, body.scope);
    if (!info) throw identifier.misfit('contract-out', "a structure type's name");
    const text = (identifier.datum as Sym).name;
    const holder = guard(identifier, text, ['->', ...contracts, info.predicate], body);
    guarded.push([holder, text]);
    return undefined;
  });
  return () => {
    const offered = offerNames(guarded, body);
    const info = structInfoOf(identifier, body.scope);
    for (const meaning of offered.values()) if (info) attachStructInfo(meaning(), info);
    return new Map([...offerStruct(identifier, body), ...offered]);
  };
}

function offerOf(clause: Syntax, body: Body): () => Exports {
  const parts = clause.parts('contract-out', 'a name and its contract in brackets');
  const word = parts.length > 2 ? parts.shift()?.symbol?.name : undefined;
  if (word === 'struct') return structOffer(parts, body);
  if (word !== undefined && word !== 'rename') throw unsupported(`\`${word}\` in \`contract-out\``);
  const [identifier, contract] = [parts[0], parts.at(-1)];
  if (!identifier || !contract || parts.length < 2)
    throw clause.misfit('contract-out', 'a name and its contract');
  const name = textOf('contract-out', parts.at(-2));
  const guarded: [Syntax, string][] = [];
  body.module?.afterScan.push(
    () => void guarded.push([guard(identifier, name, contract, body), name]),
  );
  return () => offerNames(guarded, body);
}

exportForms.set('contract-out', (clauses, body) => {
  const offers = clauses.map((clause) => offerOf(clause, body));
  return () => new Map(offers.flatMap((offer) => [...offer()]));
});

auxiliary('contract-out', 'In provide, offers names with contracts that other modules must keep.');

macro(
  'provide/contract',
  '[name contract] ...',
  'Offers names with contracts that other modules must keep.',
  (form) => ['provide', ['contract-out', ...form.parts('provide/contract').slice(1)]],
);
