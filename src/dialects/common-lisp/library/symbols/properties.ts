import { wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { assign } from '../../../../core/meter';
import { Cons, values, type Value } from '../../../../core/values/data';
import { cellsOf } from '../../../../core/values/lists';
import { definitionsOf } from '../../globals';
import { fn } from '../../registry';
import { asSymbol, sym, truthValue } from '../../symbols';

/** The cell that holds a key's value, and the one that holds the value before it. */
function locate(plist: Value, key: Value): { cell: Cons; previous?: Cons } | undefined {
  let previous: Cons | undefined;
  let keyCell: Cons | undefined;
  for (const cell of cellsOf(plist)) {
    if (!keyCell) keyCell = cell;
    else if (keyCell.car === key) return { cell, previous };
    else [previous, keyCell] = [cell, undefined];
  }
  if (keyCell) throw wrongType('property list with a value for each key', plist, sym('list'));
  return undefined;
}

function putProperty(plist: Value, key: Value, value: Value): Value {
  const found = locate(plist, key);
  found?.cell.setCar(value);
  return found ? plist : new Cons(key, new Cons(value, plist));
}

function removeProperty(plist: Value, key: Value): [plist: Value, found: boolean] {
  const found = locate(plist, key);
  if (!found) return [plist, false];
  found.previous?.setCdr(found.cell.cdr);
  return [found.previous ? plist : found.cell.cdr, true];
}

const plistOf = (symbol: Value): Value => definitionsOf(asSymbol(symbol)).plist;

function setPlist(plist: Value, symbol: Value): Value {
  if (plist !== null && !(plist instanceof Cons)) throw wrongType('list', plist);
  assign(definitionsOf(asSymbol(symbol)), 'plist', plist);
  return plist;
}

fn('%put-property', 'plist key value', 'The list with a key set.', putProperty);

fn('%remove-property', 'plist key', 'The list without a key, and if it had it.', (plist, key) => {
  const [rest, found] = removeProperty(plist, key);
  return values(rest, truthValue(found));
});

fn('symbol-plist', 'symbol', "A symbol's property list.", plistOf, PURE);
fn('(setf symbol-plist)', 'plist symbol', "Replaces a symbol's property list.", setPlist);

fn(
  'get',
  'symbol key &optional default',
  "The value of one of a symbol's properties.",
  (symbol, key, fallback = null) => {
    const found = locate(plistOf(symbol), key);
    return found ? found.cell.car : fallback;
  },
  PURE,
);

fn(
  '(setf get)',
  'value symbol key &optional default',
  "Sets one of a symbol's properties.",
  (value, symbol, key) => {
    setPlist(putProperty(plistOf(symbol), key, value), symbol);
    return value;
  },
);

fn('remprop', 'symbol key', "Removes one of a symbol's properties.", (symbol, key) => {
  const found = locate(plistOf(symbol), key);
  if (!found) return null;
  // SBCL's true value is the part of the list that started at the key.
  const tail = found.previous ? found.previous.cdr : plistOf(symbol);
  setPlist(removeProperty(plistOf(symbol), key)[0], symbol);
  return tail;
});
