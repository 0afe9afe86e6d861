import { refused } from '../fault';
import { Sym, type Value } from '../values/data';

type Words<Text extends string> = Text extends `${infer Word} ${infer Rest}`
  ? [Word, ...Words<Rest>]
  : Text extends ''
    ? []
    : [Text];

type Slots<Names, Slot> = Names extends ['&optional', ...infer Rest]
  ? Slots<Rest, Value | undefined>
  : Names extends ['&rest', string]
    ? [Value[]]
    : Names extends ['&key', ...infer Keys extends string[]]
      ? [Partial<Record<Keys[number], Value>>]
      : Names extends [string, ...infer Rest]
        ? [Slot, ...Slots<Rest, Slot>]
        : [];

/**
 * The arguments that a built-in gets for its parameter list. An `&optional` one may be `undefined`.
 * The list may end in `&rest name`, which comes as an array, or in `&key name…`, which come as one
 * object.
 */
export type Arguments<Parameters extends string> = Slots<Words<Parameters>, Value>;

export interface ParameterList {
  readonly required: number;
  readonly positional: number;
  readonly rest: boolean;
  readonly keys: readonly string[] | undefined;
}

export function parseParameters(text: string): ParameterList {
  const words = text.split(' ').filter(Boolean);
  const tail = words.findIndex((word) => word === '&rest' || word === '&key');
  const front = tail < 0 ? words : words.slice(0, tail);
  const optional = front.indexOf('&optional');
  return {
    required: optional < 0 ? front.length : optional,
    positional: optional < 0 ? front.length : front.length - 1,
    rest: words[tail] === '&rest',
    keys: words[tail] === '&key' ? words.slice(tail + 1) : undefined,
  };
}

export type Keywords = Partial<Record<string, Value>>;

/** Reads alternating keywords and values. Of two with the same name, the first counts. */
export function pairKeywords(args: readonly Value[], keys: readonly string[]): Keywords {
  if (args.length % 2 === 1)
    throw refused('the keyword {} needs a value after it', args.slice(-1), 'program-error');
  const found: Keywords = {};
  let stranger: Value | undefined;
  for (let index = args.length - 2; index >= 0; index -= 2) {
    const key = args[index] as Value;
    const name = key instanceof Sym && key.home?.name === 'KEYWORD' ? key.name.toLowerCase() : '';
    if (keys.includes(name) || name === 'allow-other-keys') found[name] = args[index + 1];
    else stranger = key;
  }
  if (stranger !== undefined && (found['allow-other-keys'] ?? null) === null) {
    throw refused('{} is not one of its keywords', [stranger], 'program-error');
  }
  return found;
}
