import { unsupported } from '../../../core/fault';
import { deep, perform, type Task } from '../../../core/machine/task';
import { isRational, isReal } from '../../../core/numbers/tower';
import { datum, skipBlockComment, unreadable, type Token } from '../../../core/text/reader';
import { repeated, Char, Cons, Sym, Vector, type Value } from '../../../core/values/data';
import { isProperList, toArray } from '../../../core/values/lists';
import { asVector, elementsOf, isVector, makeArray, makeBitVector } from '../arrays';
import { evaluateForm } from '../expander/top-level';
import { makeComplex, parseNumber } from '../numbers';
import { asPathname } from '../pathnames';
import { isString } from '../strings';
import { keyword } from '../symbols';
import { namedCharacter } from './characters';
import { readerHooks } from './hooks';
import { defineLabel, labelled } from './labels';
import { NOTHING, type Reader } from './read';
import { readerCells } from './settings';
import { readWord } from './tokens';

const wordAt = ({ port, readtable }: Reader): string => readWord(port, readtable).pieces.join(':');

function readCharacter(reader: Reader): Value {
  const { port, readtable, suppress } = reader;
  const first = port.next();
  const name = first + port.take(readtable.constituents);
  if (first === '') throw reader.cutShort();
  if (name === first || suppress) return Char.from(first);
  const code = namedCharacter(name);
  if (code !== undefined) return Char.of(code);
  if (/^[a-z]+(_[a-z-]+)+$/i.test(name)) throw unsupported("Unicode's names for characters");
  throw unreadable(`there is no character named \`${name}\``);
}

/** With a size, the last element is repeated to make it up. */
function sized(items: Value[], size: number | undefined): Value[] {
  if (size === undefined || size === items.length) return items;
  const last = items.at(-1);
  if (last !== undefined && size > items.length)
    return items.concat(repeated(size - items.length, last));
  throw unreadable(`the vector is said to have ${size} elements, but has ${items.length}`);
}

function elementsIn(value: Value, reason: string): Value[] {
  if (isVector(value)) return elementsOf(asVector(value));
  if (isProperList(value)) return toArray(value);
  throw unreadable(reason);
}

const MAX_RANK = 128;

function arrayOf(contents: Value, rank: number | undefined): Value {
  if (rank === undefined || rank > MAX_RANK) throw unreadable('`#A` needs a rank, as in `#2A`');
  const reason = `\`#${rank}A\` needs lists ${rank} deep, with rows of one length`;
  const dimensions: number[] = [];
  let items = [contents];
  while (dimensions.length < rank) {
    const rows = items.map((item) => elementsIn(item, reason));
    const size = rows[0]?.length ?? 0;
    if (rows.some((row) => row.length !== size)) throw unreadable(reason);
    dimensions.push(size);
    items = rows.flat();
  }
  return makeArray(dimensions, items);
}

function complexOf(parts: Value): Value {
  const reason = '`#C` needs a list of two real numbers';
  const [real = null, imaginary = null, extra] = elementsIn(parts, reason);
  if (!isReal(real) || !isReal(imaginary) || extra !== undefined) throw unreadable(reason);
  return makeComplex(real, imaginary);
}

function pathnameOf(name: Value): Value {
  if (isString(name)) return asPathname(name);
  throw unreadable('`#P` needs a string after it');
}

function readRational(reader: Reader, base: number | undefined): Value {
  const text = wordAt(reader);
  if (base === undefined || base < 2 || base > 36)
    throw unreadable('`#R` needs a base from 2 to 36');
  const number = parseNumber(text, base);
  if (number !== undefined && isRational(number)) return number;
  throw unreadable(`\`${text}\` is not a number in base ${base}`);
}

function readBits(reader: Reader, size: number | undefined): Value {
  const text = wordAt(reader);
  if (!/^[01]*$/.test(text)) throw unreadable('a bit vector can hold only 0 and 1');
  return makeBitVector(sized(Array.from(text, Number), size).map(Number));
}

function* readStructure(reader: Reader): Task<Token> {
  const reason = "`#S` needs a list of a structure's name, and slots with their values";
  const [name, ...slots] = elementsIn(yield* reader.operand(), reason);
  if (!(name instanceof Sym) || slots.length % 2 === 1) throw unreadable(reason);
  if (!readerHooks.structure) throw unsupported('`#S`');
  return datum(yield* readerHooks.structure(name, slots));
}

function* readEvaluated(reader: Reader): Task<Token> {
  const form = yield* reader.operand();
  if (readerCells().evaluate.get() === null) {
    throw unreadable('`#.` is not allowed while `*read-eval*` is nil');
  }
  return datum(yield perform(evaluateForm(form)));
}

function* hasFeature(expression: Value): Task<boolean> {
  if (expression === null || expression instanceof Sym) {
    return toArray(readerCells().features.get()).includes(expression);
  }
  const reason = 'a feature must be a name, or a list that starts with `and`, `or` or `not`';
  const [operator, ...operands] = expression instanceof Cons ? elementsIn(expression, reason) : [];
  const name = operator instanceof Sym ? keyword(operator.name) : undefined;
  const results: boolean[] = [];
  for (const operand of operands) results.push(yield* deep(hasFeature(operand)));
  if (name === keyword('and')) return !results.includes(false);
  if (name === keyword('or')) return results.includes(true);
  if (name === keyword('not') && results.length === 1) return !results[0];
  throw unreadable(reason);
}

function* readConditional(reader: Reader, wanted: boolean): Task<Token> {
  const notation = { ...reader.notation, keywords: true };
  const feature = yield* reader.with({ notation, suppress: false }).operand();
  if ((yield* hasFeature(feature)) !== wanted) yield* reader.with({ suppress: true }).operand();
  return NOTHING;
}

function needed(count: number | undefined, character: string): number {
  if (count === undefined)
    throw unreadable(`\`#${character}\` needs a number, as in \`#1${character}\``);
  return count;
}

const later = (task: Task<Token>): Token => ({ kind: 'task', task });
const applying = (wrap: (value: Value) => Value): Token => ({ kind: 'prefix', wrap });

/** In a form that is skipped, all that matters of the standard syntax is how much text it takes. */
function skip(reader: Reader, character: string): Token | undefined {
  if ('.ACPS='.includes(character)) return NOTHING;
  if (character === '(') return { kind: 'open', close: ')' };
  if (!':*BORX#'.includes(character)) return undefined;
  if (character !== '#') wordAt(reader);
  return datum(null);
}

/** The standard meaning of `#`, an optional count and a character, once those have been read. */
export function readSharpsign(reader: Reader, character: string, count: number | undefined): Token {
  const skipped = reader.suppress ? skip(reader, character) : undefined;
  if (skipped) return skipped;
  switch (character) {
    case "'":
      return reader.wrapIn('function');
    case '(': {
      const itemsOf = (items: Value): Value[] =>
        elementsIn(items, 'a vector cannot have a dot in it');
      return {
        kind: 'open',
        close: ')',
        build: (items) => new Vector(sized(itemsOf(items), count)),
      };
    }
    case '\\':
      return datum(readCharacter(reader));
    case ':':
      return datum(new Sym(wordAt(reader)));
    case '|':
      return skipBlockComment(reader.port);
    case '*':
      return datum(readBits(reader, count));
    case 'B':
    case 'O':
    case 'X':
    case 'R':
      return datum(readRational(reader, { B: 2, O: 8, X: 16, R: count }[character]));
    case 'A':
      return applying((contents) => arrayOf(contents, count));
    case 'C':
      return applying(complexOf);
    case 'P':
      return applying(pathnameOf);
    case 'S':
      return later(readStructure(reader));
    case '.':
      return later(readEvaluated(reader));
    case '+':
    case '-':
      return later(readConditional(reader, character === '+'));
    case '=':
      return later(defineLabel(reader, needed(count, character)));
    case '#':
      return datum(labelled(reader, needed(count, character)));
    default:
      throw unreadable('what is printed as `#<…>` cannot be read back');
  }
}
