import { binding } from '../../../../core/machine/extent';
import { perform, type Task } from '../../../../core/machine/task';
import { InputPort } from '../../../../core/text/ports';
import { world } from '../../../../core/world';
import { evaluateForm } from '../../expander/top-level';
import { specialCell, specialValue } from '../../globals';
import { Pathname } from '../../pathnames';
import { writeObject } from '../../printer/print';
import { extensions, task, variable } from '../../registry';
import { freshLine, inputPort, isStream, outputPort } from '../../streams';
import { T, isGiven } from '../../symbols';
import { readNext } from '../reader/reading';
import { exists, located, missing } from './files';

variable('*load-pathname*', 'The file that `load` is reading, if any.', () => null);
variable(
  '*load-truename*',
  'The full name of the file that `load` is reading, if any.',
  () => null,
);
for (const name of ['*compile-file-pathname*', '*compile-file-truename*'])
  variable(name, 'The file being compiled, which is nil as files are only loaded.', () => null);
variable('*load-verbose*', 'Whether `load` says which file it is reading.', () => null);
variable('*load-print*', 'Whether `load` prints the value of each form.', () => null);

function* loadForms(port: InputPort, prints: boolean): Task {
  for (let form = yield* readNext(port); form !== undefined; form = yield* readNext(port)) {
    const value = yield perform(evaluateForm(form));
    if (!prints) continue;
    const output = outputPort();
    freshLine(output);
    output.write('; ');
    yield* writeObject(output, value, true);
    output.write('\n');
  }
  return T;
}

/** Textbooks have the reader load these tools, which are built in. */
const isBuiltIn = ({ name = '' }: Pathname): boolean =>
  /^(dtrace|sdraw)$/.test(name) && extensions.has(name);

task(
  'load',
  'filename &key verbose print if-does-not-exist external-format',
  'Reads and evaluates each form of a file or a stream.',
  function* (name, options) {
    const given = isStream(name) ? undefined : located(name);
    const pathname =
      given && !exists(given) ? given.merge(Pathname.of('', undefined, 'lisp')) : given;
    if (pathname && !exists(pathname)) {
      if (isBuiltIn(pathname)) return T;
      if (options['if-does-not-exist'] === null) return null;
      throw missing(name);
    }
    const isOn = (key: 'verbose' | 'print'): boolean =>
      isGiven(options[key] === undefined ? specialValue(`*load-${key}*`) : options[key]);
    if (pathname && isOn('verbose')) {
      freshLine(outputPort());
      outputPort().write(`; loading #P"${pathname.text}"\n`);
    }
    const port = pathname ? new InputPort(world().files.get(pathname.key) ?? '') : inputPort(name);
    const bindings = [
      ...['*package*', '*readtable*'].map(
        (kept) => [specialCell(kept), specialValue(kept)] as const,
      ),
      ...['*load-pathname*', '*load-truename*'].map(
        (own) => [specialCell(own), pathname ?? null] as const,
      ),
    ];
    return yield* binding(bindings, loadForms(port, isOn('print')));
  },
);
