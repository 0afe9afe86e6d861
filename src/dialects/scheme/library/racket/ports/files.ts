import { refused, unsupported, wrongType } from '../../../../../core/fault';
import { call } from '../../../../../core/machine/request';
import type { OutputPort } from '../../../../../core/text/ports';
import { VOID, type Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { deleteFile, fileExists, fileText, openInput, openOutput } from '../../../files';
import { currentInput, currentOutput } from '../../../ports';
import { readValue } from '../../../reader/read';
import { racket } from '../../../registry';
import { asSymbol } from '../../../symbols';
import { closing } from '../../shared/ports/ports';
import { remainingLines, remainingValues } from './ports';

const { fn, task, alias } = racket;

const alreadyThere = (path: Value) =>
  refused('the file {} exists already', [path], 'exn:fail:filesystem:exists');

function opened(path: Value, exists: Value | undefined): OutputPort {
  const mode = exists === undefined ? 'error' : asSymbol(exists).name;
  if (mode.endsWith('update')) throw unsupported('a way to write over part of a file');
  if (!/^(error|append|replace|truncate|must-truncate|truncate\/replace)$/.test(mode))
    throw wrongType('mode for #:exists', exists ?? null);
  if (mode === 'error' && fileExists(path)) throw alreadyThere(path);
  if (mode === 'must-truncate') deleteFile(path);
  return openOutput(path, mode === 'append');
}

fn('open-input-file', 'path &key mode', 'A port that reads a file.', openInput);

fn('open-output-file', 'path &key mode exists', 'A port that writes a file.', (path, { exists }) =>
  opened(path, exists),
);

fn(
  'call-with-input-file',
  'path function &key mode',
  'Calls a function with a port that reads a file, and then closes it.',
  (path, receiver) => {
    const port = openInput(path);
    return closing(port, call(receiver, port));
  },
);
alias('call-with-input-file*', 'call-with-input-file');

fn(
  'call-with-output-file',
  'path function &key mode exists',
  'Calls a function with a port that writes a file, and then closes it.',
  (path, receiver, { exists }) => {
    const port = opened(path, exists);
    return closing(port, call(receiver, port));
  },
);
alias('call-with-output-file*', 'call-with-output-file');

fn(
  'with-input-from-file',
  'path body &key mode',
  'Calls body with a file as its input.',
  (path, body) => {
    const port = openInput(path);
    return closing(port, currentInput.holding(port, call(body)));
  },
);

fn(
  'with-output-to-file',
  'path body &key mode exists',
  'Calls body with its output going to a file.',
  (path, body, { exists }) => {
    const port = opened(path, exists);
    return closing(port, currentOutput.holding(port, call(body)));
  },
);

fn('file->string', 'path &key mode', 'The text of a file.', (path) => new Str(fileText(path)));

task('file->lines', 'path &key mode line-mode', 'A list of the lines of a file.', (path, options) =>
  remainingLines(openInput(path), options['line-mode']),
);

task(
  'file->list',
  'path &optional reader &key mode',
  'A list of the data in a file.',
  (path, reader) => remainingValues(openInput(path), reader),
);

task('file->value', 'path &key mode', 'The first datum in a file.', (path) =>
  readValue(openInput(path)),
);

fn(
  'file-size',
  'path',
  'The number of bytes in a file.',
  (path) => new TextEncoder().encode(fileText(path)).length,
);

fn(
  'rename-file-or-directory',
  'old new &optional replace',
  'Gives a file another name.',
  (from, to, replaces = false) => {
    const text = fileText(from);
    if (replaces === false && fileExists(to)) throw alreadyThere(to);
    deleteFile(from);
    openOutput(to, false).write(text);
    return VOID;
  },
);
