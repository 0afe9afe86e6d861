import { DispatchTable } from '../../printer/dispatch';
import { variable } from '../../registry';
import { T, keyword } from '../../symbols';

variable('*print-array*', 'Whether the elements of arrays are printed.', () => T);
variable('*print-base*', 'The base in which integers and ratios are printed.', () => 10);
variable('*print-case*', 'The case in which symbols are printed.', () => keyword('upcase'));
variable('*print-circle*', 'Whether shared and circular parts get #n= labels.', () => null);
variable('*print-escape*', 'Whether `write` adds the quotes that `read` needs.', () => T);
variable('*print-gensym*', 'Whether a symbol with no package is printed with #:.', () => T);
variable('*print-length*', 'How many elements of a list are printed; nil for all.', () => null);
variable('*print-level*', 'How many levels of nesting are printed; nil for all.', () => null);
variable('*print-lines*', 'How many lines the pretty printer may use; nil for any.', () => null);
variable('*print-miser-width*', 'The width below which a compact layout is used.', () => null);
variable('*print-pretty*', 'Whether long lists and code are laid out over lines.', () => T);
variable('*print-radix*', 'Whether integers and ratios show their base.', () => null);
variable('*print-readably*', 'Whether all that is printed must read back.', () => null);
variable('*print-right-margin*', 'The width of a pretty-printed line; nil for 80.', () => null);
variable(
  '*print-pprint-dispatch*',
  "The table of the program's own rules for pretty printing.",
  () => new DispatchTable(),
);
