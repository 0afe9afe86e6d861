import { VOID } from '../../../../core/values/data';
import { world } from '../../../../core/world';
import { printToString } from '../../printer/print';
import { shared } from '../../registry';

const { fn, task } = shared;

task(
  'display',
  'value',
  'Writes a value for people, with no quotes.',
  function* (value) {
    world().output.write(yield* printToString(value, 'display'));
    return VOID;
  },
  { operation: 'print' },
);

fn(
  'newline',
  '',
  'Writes a newline.',
  () => {
    world().output.write('\n');
    return VOID;
  },
  { operation: 'print' },
);
