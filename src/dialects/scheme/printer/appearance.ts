/** What each kind of value looks like, in Racket and in MIT Scheme. */
import type { PrintStyle } from '../../../core/dialect';
import { Continuation } from '../../../core/machine/control';
import { call } from '../../../core/machine/request';
import { spend } from '../../../core/meter';
import { isNumeric } from '../../../core/numbers/tower';
import { InputPort, OutputPort, StringPort } from '../../../core/text/ports';
import {
  Char,
  Cons,
  EOF,
  MISSING,
  Marker,
  Sym,
  VOID,
  Vector,
  type LispObject,
  type Value,
} from '../../../core/values/data';
import { Procedure } from '../../../core/values/procedure';
import { Str } from '../../../core/values/string';
import { perWorld, world } from '../../../core/world';
import { Bytes } from '../bytes';
import type { Language } from '../language';
import { numberToString } from '../numbers';
import { Delayed } from '../promises';
import { Regexp } from '../regexps';
import {
  StructProperty,
  StructType,
  WRITE_PROPERTY,
  asProcedure,
  isStruct,
  type Struct,
} from '../structures';
import { isKeyword, sym } from '../symbols';
import {
  bytesLiteral,
  characterLiteral,
  keywordLiteral,
  stringLiteral,
  symbolLiteral,
} from './atoms';
import { classAppearance, languageHook, type Appearance, type Shape } from './hooks';

/** The shape of every ordinary pair. Its parts are read from the pair, to save making a shape each. */
export const PAIR: Shape = { parts: [], open: '(', close: ')', layout: 'chain', quotable: true };

/** Says whether a structure that writes itself may stand inside a quote. */
export const QUOTABLE_PROPERTY = new StructProperty('custom-print-quotable');

/** Stands for the fields of a structure that the printer may not see. */
const HIDDEN = new Marker('...');

const FIRST_HASH_NUMBER = 12;
const hashNumbers = perWorld(() => ({ given: new WeakMap<object, number>(), count: 0 }));

/** MIT Scheme's `#[kind 12 detail]`, in which an object keeps its number. */
export function numbered(kind: string, object: object, detail?: string): string {
  const numbers = hashNumbers();
  const number = numbers.given.get(object) ?? FIRST_HASH_NUMBER + numbers.count++;
  numbers.given.set(object, number);
  return `#[${kind} ${number}${detail === undefined ? '' : ` ${detail}`}]`;
}

const kindOf = ({ noun }: LispObject): string => noun.replaceAll(' ', '-');

function racketStructure(value: Struct, style: PrintStyle): Appearance {
  const { type, slots } = value;
  const writer = type.property(WRITE_PROPERTY);
  if (writer !== undefined) {
    const mode = (quoted: boolean): Value => (style === 'repl' ? +quoted : style === 'write');
    const wish = type.property(QUOTABLE_PROPERTY);
    const quoting = (['never', 'always'] as const).find((word) => wish === sym(word));
    return { quoting, write: (port, quoted) => call(writer, value, port, mode(quoted)) };
  }
  if (!type.lineage.some(({ isOpen }) => isOpen))
    return asProcedure(value) ? `#<procedure:${type.name}>` : `#<${type.name}>`;
  const parts = type.lineage
    .flatMap(({ isOpen, offset, fields }) => (isOpen ? slots.slice(offset, fields.length) : HIDDEN))
    .filter((part, index, all) => part !== HIDDEN || all[index - 1] !== HIDDEN);
  const quotable = type.kind === 'prefab';
  const name = symbolLiteral(type.name, 'racket');
  const head = quotable ? `#s(${name}` : `#(struct:${name}`;
  return { parts, open: parts.length > 0 ? `${head} ` : head, close: ')', maker: name, quotable };
}

function racketObject(value: LispObject, style: PrintStyle): Appearance {
  if (isStruct(value)) return racketStructure(value, style);
  if (value instanceof Procedure)
    return value.info.name === undefined ? '#<procedure>' : `#<procedure:${value.info.name}>`;
  if (value instanceof Bytes)
    return style === 'display' ? new TextDecoder().decode(value.items) : bytesLiteral(value.latin1);
  if (value instanceof Regexp) {
    const { syntax, forBytes, source } = value;
    return `#${syntax}${forBytes ? bytesLiteral(source) : stringLiteral(source, 'racket')}`;
  }
  if (value instanceof Delayed) {
    const forced = value.value;
    if (forced === undefined) return `#<promise${value.name ? `:${value.name}` : ''}>`;
    return { parts: [forced], open: '#<promise!', close: '>' };
  }
  if (value instanceof StructType) return `#<struct-type:${value.name}>`;
  if (value instanceof InputPort)
    return `#<input-port:${value === world().input ? 'stdin' : 'string'}>`;
  if (!(value instanceof OutputPort)) return `#<${kindOf(value)}>`;
  const name = value === world().errorOutput ? 'stderr' : 'stdout';
  return `#<output-port:${value instanceof StringPort ? 'string' : name}>`;
}

const MIT_MARKERS = new Map<Value, string>([
  [VOID, '#!unspecific'],
  [EOF, '#!eof'],
  [MISSING, '#!default'],
]);

const recordName = ({ name }: StructType): string => name.replace(/^<(.+)>$/, '$1');

function mitObject(value: LispObject): Appearance {
  if (isStruct(value)) return numbered(recordName(value.type), value);
  if (value instanceof StructType) return numbered('record-type', value, recordName(value));
  if (value instanceof Continuation) return numbered('continuation', value);
  if (value instanceof Procedure) {
    const { lambda, name } = value.info;
    return numbered(lambda ? 'compound-procedure' : 'compiled-procedure', value, name);
  }
  if (value instanceof Bytes) return `#u8(${value.items.join(' ')})`;
  if (value instanceof Delayed) {
    const forced = value.value;
    if (forced === undefined) return numbered('promise', value, '(unevaluated)');
    const open = numbered('promise', value, '(evaluated) ').slice(0, -1);
    return { parts: [forced], open, close: ']' };
  }
  if (value === world().input || value === world().output)
    return numbered('textual-i/o-port', world().output, 'for console');
  if (value instanceof InputPort) return numbered('textual-input-port', value, 'from string');
  if (value instanceof OutputPort) return numbered('textual-output-port', value, 'to string');
  return MIT_MARKERS.get(value) ?? numbered(kindOf(value), value);
}

const DOT = new Marker('.');

/** MIT Scheme shows the elements of a stream that are known: `{1 2 ...}`. */
function mitStream(stream: Cons): Shape {
  const parts: Value[] = [];
  const seen = new Set<Value>();
  let rest: Value | undefined = stream;
  while (rest instanceof Cons && rest.cdr instanceof Delayed && !seen.has(rest)) {
    spend(1);
    seen.add(rest);
    parts.push(rest.car);
    rest = rest.cdr.value;
  }
  if (rest === undefined || seen.has(rest)) parts.push(HIDDEN);
  else if (rest !== null) parts.push(DOT, rest);
  return { parts, open: '{', close: '}' };
}

export function appearanceOf(value: Value, style: PrintStyle, language: Language): Appearance {
  const chosen = languageHook(language)?.(value, style);
  if (chosen !== undefined) return chosen;
  const { family } = language;
  const plain = style === 'display';
  if (value instanceof Cons)
    return family === 'mit' && value.cdr instanceof Delayed ? mitStream(value) : PAIR;
  if (value === null) return '()';
  if (typeof value === 'boolean') return value ? '#t' : '#f';
  if (isNumeric(value)) return numberToString(value);
  if (value instanceof Str) return plain ? value.text : stringLiteral(value.text, family);
  if (value instanceof Char) return plain ? value.text : characterLiteral(value, family);
  if (value instanceof Sym) {
    if (isKeyword(value)) return plain ? `#:${value.name}` : keywordLiteral(value.name);
    return plain ? value.name : symbolLiteral(value.name, family);
  }
  if (value === HIDDEN || value === DOT) return value.noun;
  const own = classAppearance(value, style);
  if (own !== undefined) return own;
  if (value instanceof Vector)
    return { parts: value.items, open: '#(', close: ')', maker: 'vector', quotable: true };
  return family === 'racket' ? racketObject(value, style) : mitObject(value);
}
