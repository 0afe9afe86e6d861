import { world } from '../../../../core/world';
import { variable } from '../../registry';
import { SynonymStream, TwoWayStream } from '../../streams';
import { sym } from '../../symbols';

const terminal = (): SynonymStream => new SynonymStream(sym('*terminal-io*'));

variable('*standard-input*', 'The stream from which input is read.', () => world().input);
variable('*standard-output*', 'The stream to which output is written.', () => world().output);
variable('*error-output*', 'The stream for warnings and errors.', () => world().errorOutput);
variable('*trace-output*', 'The stream to which `trace` and `time` write.', () => world().output);
variable('*query-io*', 'The stream for asking the user a question.', terminal);
variable('*debug-io*', 'The stream that a debugger would use.', terminal);
variable(
  '*terminal-io*',
  'The stream that is connected to the user.',
  () => new TwoWayStream(world().input, world().output),
);
