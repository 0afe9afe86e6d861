import { unsupported } from '../../../../../core/fault';
import { allValues } from '../../../../../core/machine/request';
import { perform, type Task } from '../../../../../core/machine/task';
import { VOID, type Value } from '../../../../../core/values/data';
import { evaluateForm } from '../../../expander/program';
import { deleteFile, fileExists, openInput } from '../../../files';
import { readForm, readLanguageName } from '../../../reader/read';
import { shared } from '../../../registry';

const { fn, task, predicate } = shared;

predicate('file-exists?', 'path', 'Whether there is a file of this name.', fileExists, {});

fn('delete-file', 'path', 'Removes a file.', (path) => {
  deleteFile(path);
  return VOID;
});

task(
  'load',
  'path &optional environment',
  'Evaluates the forms in a file.',
  function* (path): Task {
    const port = openInput(path);
    if (readLanguageName(port) !== undefined)
      throw unsupported('a way to load a module from a file');
    for (let result: Value = VOID; ;) {
      const { value, faults } = yield* readForm(port);
      if (faults[0]) throw faults[0];
      if (value === undefined) return result;
      result = yield allValues(perform(evaluateForm(value)));
    }
  },
);
