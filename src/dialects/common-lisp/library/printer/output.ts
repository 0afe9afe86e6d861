import { world } from '../../../../core/world';
import { printToString } from '../../printer/print';
import { fn, task } from '../../registry';

task(
  'print',
  'object',
  'Writes a newline, the object as it would be read, and a space.',
  function* (object) {
    world().output.write(`\n${yield* printToString(object, true)} `);
    return object;
  },
  { operation: 'print' },
);

task(
  'princ',
  'object',
  'Writes the object for people, with no quotes.',
  function* (object) {
    world().output.write(yield* printToString(object, false));
    return object;
  },
  { operation: 'print' },
);

fn(
  'terpri',
  '',
  'Writes a newline.',
  () => {
    world().output.write('\n');
    return null;
  },
  { operation: 'print' },
);
