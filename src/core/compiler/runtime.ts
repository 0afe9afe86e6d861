import { Fault } from '../fault';
import { escape, withExit } from '../machine/control';
import { Exit } from '../machine/extent';
import { NATIVE_WORDS, codeOf, machine } from '../machine/machine';
import { apply, call } from '../machine/request';
import type { Site } from '../machine/segment';
import { meter } from '../meter';
import { Cons, MISSING, Vector, valueList, type Value } from '../values/data';
import { isSameAtom } from '../values/equality';
import { listFrom, seemsList, toArray } from '../values/lists';
import {
  Procedure,
  SPILL,
  gather,
  type Code,
  type ProcedureInfo,
  type Result,
  type Signature,
} from '../values/procedure';

const fail = (fault: Fault): Result => machine().fail(fault);

export const wrongCount = (callee: Signature, given: number): Result =>
  fail(new Fault({ id: 'argument-count', callee, given }));

const wrongValueCount = (expected: number, given: number): Result =>
  fail(new Fault({ id: 'value-count', expected, given }));

/** All that generated code can reach besides its constants. */
export const runtime = {
  Cons,
  Exit,
  MISSING,
  Procedure,
  Vector,
  codeOf,
  fail,
  isSameAtom,
  listFrom,
  meter,
  seemsList,
  valueList,
  wrongCount,
  wrongValueCount,

  save: (site: Site, saved: Value[]): Result => machine().saveCall(site, saved),

  /** A tail call saves no frame, unless only its frame can say where a built-in was called. */
  tail(site: Site, saved: Value[]): Result {
    const running = machine();
    return running.unplaced && site.span ? running.saveCall(site, saved) : SPILL;
  },

  all: (): Result => machine().takeValues(),

  deliver: (value: Value): Result => machine().deliver(value),

  one(): Result {
    const values = machine().takeValues();
    if (values === SPILL) return SPILL;
    const { dialect } = machine().world;
    if (dialect.strictValues) return wrongValueCount(1, values.items.length);
    return values.items.length > 0 ? values.items[0] : dialect.nothing;
  },

  /** Puts off a call that found no fuel or no stack. It pays its step when it is tried again. */
  suspend(code: Code, { lambda }: ProcedureInfo, count: number, args: Value[]): Result {
    meter.fuel++;
    machine().entering = lambda && { lambda, args };
    return machine().spill((depth) => code(depth, count, ...args));
  },

  breathe: (): Result => machine().spill(() => null),

  restList(count: number, args: Value[]): Value {
    return listFrom(gather(count, args));
  },

  /** Calls the first element of a list on the others, or with `reversed` the last. */
  applyList(depth: number, operands: Value, reversed: boolean): Result {
    const [callee = null, ...args] = reversed ? toArray(operands).reverse() : toArray(operands);
    return apply(callee, args).run(depth);
  },

  tooEarly: (name: Value): Result => fail(new Fault({ id: 'used-before-definition', name })),

  withExit: (depth: number, exit: Exit, body: Value): Result =>
    withExit(exit, call(body)).run(depth),

  escape: (depth: number, exit: Exit, value: Value): Result =>
    escape(exit, value).run(depth - NATIVE_WORDS),
};

/** Makes a function from generated text. This is the only place where text becomes code. */
export function instantiate(text: string, constants: readonly unknown[]): unknown {
  const names = [...new Set(text.match(/\bk\d+/g))];
  const declarations = names.map((name) => `const ${name} = constants[${name.slice(1)}];`);
  const body = `'use strict'; const {${Object.keys(runtime).join()}} = runtime;
${declarations.join('')}
return (${text});`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const factory = new Function('runtime', 'constants', body) as (...parts: unknown[]) => unknown;
  return factory(runtime, constants);
}
