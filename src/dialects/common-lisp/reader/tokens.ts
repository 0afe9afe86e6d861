import { parseRational } from '../../../core/numbers/notation';
import { Float } from '../../../core/numbers/tower';
import { Fault } from '../../../core/fault';
import type { InputPort } from '../../../core/text/ports';
import { unreadable } from '../../../core/text/reader';
import type { Value } from '../../../core/values/data';
import { currentPackage } from '../globals';
import { findPackage } from '../packages';
import { KEYWORD, fromSymbol } from '../symbols';

export interface Word {
  /** The text between its colons, in upper case where not escaped. */
  readonly pieces: readonly string[];
  readonly escaped: boolean;
}

export function readWord(port: InputPort): Word {
  const pieces: string[] = [];
  let piece = '';
  let escaped = false;
  for (;;) {
    piece += port.take(/[^\s()'"`,;|\\:]*/y).toUpperCase();
    const mark = port.take(/[|\\:]/y);
    if (mark === '') return { pieces: [...pieces, piece], escaped };
    if (mark === ':') {
      pieces.push(piece);
      piece = '';
      continue;
    }
    escaped = true;
    piece +=
      mark === '\\' ? port.next() : port.take(/(?:[^|\\]|\\[^])*/y).replace(/\\([^])/g, '$1');
    if (mark === '|' && port.next() !== '|')
      throw new Fault({ id: 'unclosed-text', what: 'symbol' });
  }
}

export function parseNumber(text: string): Value | undefined {
  const rational = parseRational(text.replace(/^([+-]?\d+)\.$/, '$1'));
  if (rational !== undefined) return rational;
  const match = /^([+-]?(?:\d*\.\d+|\d+\.?(?=[A-Z])))(?:([ESFDL])([+-]?\d+))?$/.exec(text);
  if (!match) return undefined;
  return new Float(
    Number(`${match[1] ?? ''}e${match[3] ?? 0}`),
    match[2] !== 'D' && match[2] !== 'L',
  );
}

export function interpretWord({ pieces, escaped }: Word): Value {
  const [first = '', ...others] = pieces;
  const name = others.pop();
  if (name === undefined)
    return (escaped ? undefined : parseNumber(first)) ?? fromSymbol(currentPackage().intern(first));
  if (others.join('') !== '' || others.length > 1)
    throw unreadable(`\`${pieces.join(':')}\` has too many colons`);
  if (first === '') return KEYWORD.intern(name);
  const home = findPackage(first);
  if (!home) throw unreadable(`there is no package named \`${first}\``);
  if (others.length === 1 || home.table === KEYWORD) return fromSymbol(home.intern(name));
  const [symbol, visibility] = home.find(name) ?? [];
  if (!symbol || visibility !== 'external')
    throw unreadable(`the package \`${first}\` does not export \`${name}\``);
  return fromSymbol(symbol);
}
