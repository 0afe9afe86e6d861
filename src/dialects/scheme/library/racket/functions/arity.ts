import { wrongType } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { PURE } from '../../../../../core/library/library';
import { apply } from '../../../../../core/machine/request';
import { allocate } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import { values, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { Procedure, type Signature } from '../../../../../core/values/procedure';
import { CaseProcedure, signaturesOf } from '../../../case-procedure';
import { ANY_KEYWORDS, KeywordProcedure } from '../../../keywords';
import { racket } from '../../../registry';
import { registerStruct } from '../../../struct-info';
import { StructType, isStruct } from '../../../structures';
import { asSymbol, keyword, sym } from '../../../symbols';
import { asFunction } from '../../shared/lists/checks';

const { fn, predicate } = racket;

const AT_LEAST = new StructType('arity-at-least', ['value'], { kind: 'transparent' });
registerStruct(racket, AT_LEAST, 'The arity of a function that takes this many arguments or more.');

const accepts = (signatures: readonly Signature[], count: number): boolean =>
  signatures.some(({ min, max }) => count >= min && count <= max);

function arityOf(procedure: Procedure): Value {
  const signatures = signaturesOf(procedure);
  const bound = signatures.reduce(
    (most, { min, max }) => Math.max(most, max === Infinity ? min : max),
    0,
  );
  const isOpen = accepts(signatures, Infinity);
  let end = bound + 1;
  while (isOpen && accepts(signatures, end - 1)) end--;
  allocate(end);
  const counts = Array.from({ length: end }, (_, count) => count).filter((count) =>
    accepts(signatures, count),
  );
  const all = isOpen ? [...counts, AT_LEAST.make([end])] : counts;
  return all.length === 1 ? (all[0] as Value) : listFrom(all);
}

function rangeOf(arity: Value): { min: number; max: number } {
  if (AT_LEAST.has(arity)) return { min: asNatural(arity.slots[0] as Value), max: Infinity };
  if (typeof arity !== 'number' || arity < 0)
    throw wrongType('arity', arity, sym('procedure-arity?'));
  return { min: arity, max: arity };
}

fn(
  'procedure-arity',
  'function',
  'How many arguments a function takes.',
  (procedure) => arityOf(asFunction(procedure)),
  PURE,
);

predicate(
  'procedure-arity-includes?',
  'function count &optional keywords-ok?',
  'Whether a function can be called with so many arguments.',
  (value, count, lenient = false) => {
    const procedure = asFunction(value);
    const needsKeywords =
      procedure instanceof KeywordProcedure && procedure.requiredKeys.length > 0;
    return (
      accepts(signaturesOf(procedure), asNatural(count)) && (lenient !== false || !needsKeywords)
    );
  },
);

fn(
  'procedure-rename',
  'function name',
  'A function that does the same under another name.',
  (value, name) => {
    const { info } = asFunction(value);
    const renamed = builtin(asSymbol(name).name, '&rest arguments', (args) => apply(value, args));
    // Keyword arguments travel as one more argument, so their function checks the count itself.
    Object.assign(renamed.info, info.keys ? { keys: info.keys } : { min: info.min, max: info.max });
    return renamed;
  },
  PURE,
);

fn(
  'procedure-reduce-arity',
  'function arity',
  'A function that does the same, but takes only these numbers of arguments.',
  (value, arity) => {
    const { name } = asFunction(value).info;
    const ranges = (typeof arity === 'number' || isStruct(arity) ? [arity] : toArray(arity)).map(
      rangeOf,
    );
    const { code } = builtin('%reduced', '&rest arguments', (args) => apply(value, args));
    return new CaseProcedure(
      name,
      ranges.map((range) => new Procedure(code, { name, ...range })),
    );
  },
  PURE,
);

fn(
  'procedure-keywords',
  'function',
  'Two lists: the keywords that a function needs, and all that it takes.',
  (value) => {
    const procedure = asFunction(value);
    const { keys = [] } = procedure.info;
    const listed = (names: readonly string[]): Value => listFrom(names.toSorted().map(keyword));
    const required = procedure instanceof KeywordProcedure ? procedure.requiredKeys : [];
    return values(listed(required), keys !== ANY_KEYWORDS && listed(keys));
  },
  PURE,
);

fn(
  'object-name',
  'value',
  'The name of a function, a structure or its type, or #f.',
  (value) => {
    const named =
      value instanceof Procedure
        ? value.info
        : isStruct(value)
          ? value.type
          : value instanceof StructType
            ? value
            : undefined;
    return named?.name !== undefined && sym(named.name);
  },
  PURE,
);
