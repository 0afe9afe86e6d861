import { refused } from '../../../core/fault';
import { finished, type Task } from '../../../core/machine/task';
import type { LispObject, Value } from '../../../core/values/data';
import { perWorld } from '../../../core/world';
import type { Appearance } from './hooks';
import { FILL, LINEAR, MISER } from './marks';
import { Printer } from './printer';
import { slotText } from './symbol-text';

type Looks<Kind> = Appearance & { kind: Kind };

const addresses = perWorld(() => ({ known: new WeakMap<object, number>(), next: 0x1001000003 }));

/** Stands where SBCL prints an address. It tells objects apart, and is the same in each run. */
export function identityText(value: Value): string {
  const state = addresses();
  const isObject = typeof value === 'object' && value !== null;
  const address = (isObject ? state.known.get(value) : undefined) ?? (state.next += 0x50);
  if (isObject) state.known.set(value, address);
  return `{${address.toString(16).toUpperCase()}}`;
}

export function checkUnreadableAllowed(value: Value, readably: boolean): void {
  if (readably)
    throw refused('{} cannot be printed so that it reads back', [value], 'print-not-readable');
}

function* writeUnreadable(outer: Printer, value: Value, looks: Looks<'unreadable'>): Task<void> {
  const { port, settings, nesting } = outer;
  checkUnreadableAllowed(value, settings.readably);
  const printer = new Printer(port, { ...settings, escape: true }, nesting);
  const parts = looks.identity ? [...looks.parts, identityText(value)] : looks.parts;
  printer.open('#<', '>');
  for (const [index, part] of parts.entries()) {
    if (index > 0) port.write(' ');
    if (typeof part === 'string') port.write(part);
    else yield* printer.writeTask(part);
  }
  printer.close('>');
}

function* writeStructure(printer: Printer, value: Value, looks: Looks<'structure'>): Task<void> {
  const { port, settings, nesting } = printer;
  const landmark = printer.descend(value);
  if (landmark === undefined) return;
  printer.open('#S(', ')');
  yield* new Printer(port, { ...settings, escape: true }, nesting).writeTask(looks.name);
  for (const [index, [name, content]] of looks.slots.entries()) {
    printer.gap([' ', LINEAR]);
    if (index >= settings.length) {
      port.write('...');
      break;
    }
    printer.gap([slotText(name, settings), ' ', MISER]);
    const rest = printer.write(content);
    if (rest) yield rest;
  }
  printer.close(')');
  printer.ascend(landmark);
}

/** Writes the part of an array that starts at a row-major index and has the axes from `axis` on. */
function* writeRows(
  printer: Printer,
  value: Value,
  looks: Looks<'array'>,
  axis: number,
  start: number,
): Task<void> {
  const { dimensions } = looks;
  const size = dimensions[axis];
  if (size === undefined) return yield* printer.writeTask(looks.at(start));
  const landmark = printer.descend(value);
  if (landmark === undefined) return;
  const isLast = axis === dimensions.length - 1;
  const stride = dimensions.slice(axis + 1).reduce((product, each) => product * each, 1);
  const gap = [' ', isLast ? FILL : LINEAR];
  printer.open(dimensions.length === 1 ? '#(' : '(', ')');
  for (let index = 0; index < size && !printer.isStopped; index++) {
    if (index > 0) printer.gap(gap);
    if (index >= printer.settings.length) {
      printer.port.write('...');
      break;
    }
    const rest = isLast
      ? printer.write(looks.at(start + index))
      : writeRows(printer, null, looks, axis + 1, start + index * stride);
    if (rest) yield rest;
  }
  printer.close(')');
  printer.ascend(landmark);
}

function writeArray(printer: Printer, value: Value, looks: Looks<'array'>): Task<void> {
  const { dimensions } = looks;
  if (!printer.settings.array) {
    const type =
      dimensions.length === 1
        ? `(SIMPLE-VECTOR ${dimensions.join('')})`
        : `(SIMPLE-ARRAY T (${dimensions.join(' ')}))`;
    return writeUnreadable(printer, value, { kind: 'unreadable', parts: [type], identity: true });
  }
  if (dimensions.length !== 1) printer.port.write(`#${dimensions.length}A`);
  return printer.laidOut((inner) => writeRows(inner, value, looks, 0, 0));
}

function* writeCustom(printer: Printer, looks: Looks<'custom'>): Task<void> {
  yield printer.runLisp(looks.write(printer.port));
}

export function writeAppearance(
  printer: Printer,
  value: LispObject,
  looks: Appearance,
): Task<void> {
  switch (looks.kind) {
    case 'text':
      return finished(printer.port.write(looks.text));
    case 'unreadable':
      return writeUnreadable(printer, value, looks);
    case 'structure':
      return printer.laidOut((inner) => writeStructure(inner, value, looks));
    case 'array':
      return writeArray(printer, value, looks);
    case 'custom':
      return writeCustom(printer, looks);
  }
}
