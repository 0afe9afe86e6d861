import { wrongType } from '../../../core/fault';
import { perWorld } from '../../../core/world';
import { specialCell } from '../globals';
import { sym } from '../symbols';

/** The variables that the reader looks at. Their cells are found once, since each token needs them. */
export const readerCells = perWorld(() => ({
  readtable: specialCell('*readtable*'),
  base: specialCell('*read-base*'),
  floatFormat: specialCell('*read-default-float-format*'),
  suppress: specialCell('*read-suppress*'),
  evaluate: specialCell('*read-eval*'),
  features: specialCell('*features*'),
  reader: specialCell('*current-reader*'),
}));

const SINGLE = [sym('single-float'), sym('short-float')];
const DOUBLE = [sym('double-float'), sym('long-float')];

export function readsSingleFloats(): boolean {
  const format = readerCells().floatFormat.get();
  if (SINGLE.some((name) => name === format)) return true;
  if (DOUBLE.some((name) => name === format)) return false;
  throw wrongType('float format in *read-default-float-format*', format);
}
