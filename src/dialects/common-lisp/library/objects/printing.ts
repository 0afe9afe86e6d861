import { withBindings } from '../../../../core/machine/extent';
import { call } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import type { OutputPort } from '../../../../core/text/ports';
import { LispObject, Sym, type Value } from '../../../../core/values/data';
import { list, listFrom } from '../../../../core/values/lists';
import { Structure } from '../../../../core/values/structure';
import { Condition } from '../../conditions/condition';
import { reportCondition, writeOption, writeReport } from '../../conditions/report';
import { Restart } from '../../conditions/restarts';
import { specialCell, specialValue } from '../../globals';
import { Instance, LispClass } from '../../objects/class';
import { classOf } from '../../objects/class-of';
import { GenericFunction } from '../../objects/generic';
import { Method, acceptsArgument } from '../../objects/method';
import { peekSlot } from '../../objects/slots';
import { generic, standardGeneric } from '../../objects/standard-generics';
import { LispStructureType } from '../../objects/structure-type';
import { definePrinter, type Appearance } from '../../printer/hooks';
import { COMMON_LISP, SetfName, isGiven, sym, truthValue } from '../../symbols';

const custom = (write: (port: OutputPort) => Task<unknown>): Appearance => ({
  kind: 'custom',
  write,
});

const withIdentity = (parts: readonly (string | Value)[]): Appearance => ({
  kind: 'unreadable',
  parts,
  identity: true,
});

function conditionAppearance(condition: Condition, escape: boolean): Appearance {
  if (!escape) return custom((port) => reportCondition(condition, port));
  const { name } = condition.layout.owner;
  const [datum, expected] = [peekSlot(condition, 'datum'), peekSlot(condition, 'expected-type')];
  if (datum !== undefined && expected !== undefined && condition.isA('type-error')) {
    return { kind: 'unreadable', parts: [name, 'expected-type:', expected, 'datum:', datum] };
  }
  const detail = peekSlot(condition, condition.isA('cell-error') ? 'name' : 'format-control');
  return withIdentity(isGiven(detail) ? [name, detail] : [name]);
}

/** How an object looks when the program has not said otherwise. */
function plainAppearance(object: Value, escape: boolean): Appearance | undefined {
  if (object instanceof Condition) return conditionAppearance(object, escape);
  if (object instanceof Instance) return withIdentity([object.layout.owner.name]);
  if (!(object instanceof Structure && object.type instanceof LispStructureType)) return undefined;
  const slots = object.type.slotNames.map((name, at) => [name, object.slots[at] as Value] as const);
  return { kind: 'structure', name: object.type.symbol, slots };
}

function* callPrintObject(object: Value, escape: boolean, port: OutputPort): Task {
  const bindings = [[specialCell('*print-escape*'), truthValue(escape)]] as const;
  return yield withBindings(bindings, call(standardGeneric('print-object'), object, port));
}

function appearance(object: Value, escape: boolean): Appearance | undefined {
  const hasMethod = standardGeneric('print-object').methods.some(
    (method) => !method.isStandard && acceptsArgument(method.specializers[0], object),
  );
  return hasMethod
    ? custom((port) => callPrintObject(object, escape, port))
    : plainAppearance(object, escape);
}

definePrinter(Instance, appearance);
definePrinter(Structure, appearance);

/** Lets the printer show an appearance without asking the program's methods again. */
class Likeness extends LispObject {
  constructor(readonly appearance: Appearance) {
    super();
  }

  get noun(): string {
    return 'object';
  }
}

definePrinter(Likeness, (likeness) => likeness.appearance);

function* printPlainly(object: Value, stream: Value): Task {
  const escape = specialValue('*print-escape*') !== null;
  const plain = plainAppearance(object, escape);
  yield call(sym(escape ? 'prin1' : 'princ'), plain ? new Likeness(plain) : object, stream);
  return object;
}

generic(
  'print-object',
  'object stream',
  'Writes an object. Add a method to say how the instances of a class look.',
  {
    t: (object, stream) => perform(printPlainly(object, stream)),
  },
);

/** SBCL shows these names with their packages, whichever package is current. */
function fullName(symbol: Sym): string {
  if (symbol instanceof SetfName) return `(COMMON-LISP:SETF ${fullName(symbol.base)})`;
  const { home, name } = symbol;
  return home ? `${home.name}${home === COMMON_LISP ? ':' : '::'}${name}` : `#:${name}`;
}

definePrinter(LispClass, (type) => ({
  kind: 'unreadable',
  parts: [classOf(type).name, type.name instanceof Sym ? fullName(type.name) : type.name],
}));

definePrinter(GenericFunction, (callee) => ({
  kind: 'unreadable',
  parts: [classOf(callee).name, fullName(callee.symbol), `(${callee.methods.length})`],
}));

definePrinter(Method, ({ generic: owner, qualifiers, specializers }) => {
  const names = specializers.map((each) =>
    each instanceof LispClass ? each.name : list(sym('eql'), each.only),
  );
  const name = owner ? fullName(owner.symbol) : null;
  return withIdentity([sym('standard-method'), name, ...qualifiers, listFrom(names)]);
});

definePrinter(Restart, ({ name, options: { report } }, escape) => {
  if (escape) return withIdentity([sym('restart'), name]);
  return custom((port) =>
    isGiven(report)
      ? writeOption(report, [], port)
      : writeReport({ text: '{}', values: [name] }, port),
  );
});
