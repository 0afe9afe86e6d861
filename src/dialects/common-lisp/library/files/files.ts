import { refused, unsupported, wrongType, type Fault } from '../../../../core/fault';
import { asNatural } from '../../../../core/numbers/tower';
import { InputPort, StringPort } from '../../../../core/text/ports';
import { Cons, Sym, values, type Value } from '../../../../core/values/data';
import { listFrom } from '../../../../core/values/lists';
import { world } from '../../../../core/world';
import { FileInput, FileOutput, isFileStream } from '../../files';
import { specialValue } from '../../globals';
import { Pathname, asPathname } from '../../pathnames';
import { fn } from '../../registry';
import { asStream } from '../../streams';
import { T, keyword, sym } from '../../symbols';

export const located = (name: Value): Pathname =>
  asPathname(name).merge(asPathname(specialValue('*default-pathname-defaults*')));

export const exists = ({ key }: Pathname): boolean => world().files.has(key);

export const missing = (name: Value): Fault =>
  refused(
    'there is no file {}; a program in Conslab sees only the files that it has written',
    [asPathname(name)],
    'file-error',
  );

function existing(name: Value): Pathname {
  const pathname = located(name);
  if (!exists(pathname)) throw missing(name);
  return pathname;
}

/** The name of a keyword in lower case, or "nil". */
function option(value: Value | undefined, names: string, otherwise: string): string {
  if (value === undefined) return otherwise;
  const found = names.split(' ').find((name) => value === (name === 'nil' ? null : keyword(name)));
  if (found) return found;
  throw wrongType(
    `choice of ${names.replace(/\b(?<!-)(?!nil)(?=\w)/g, ':').replaceAll(' ', ', ')}`,
    value,
  );
}

function isByteType(type: Value | undefined): boolean {
  if (type === undefined || type === keyword('default')) return false;
  if (['character', 'base-char', 'standard-char'].some((name) => sym(name) === type)) return false;
  const [name, size] =
    type instanceof Cons && type.cdr instanceof Cons ? [type.car, type.cdr.car] : [type, 8];
  if (name === sym('unsigned-byte') && size === 8) return true;
  throw unsupported('files of anything but characters or 8-bit bytes');
}

const IF_EXISTS = 'error supersede append overwrite new-version rename rename-and-delete nil';

fn(
  'open',
  'filename &key direction element-type if-exists if-does-not-exist external-format',
  'A stream that reads or writes a file. Files are kept in memory only.',
  (name, options) => {
    const pathname = located(name);
    const isBinary = isByteType(options['element-type']);
    const direction = option(options.direction, 'input output io probe', 'input');
    const ifExists = option(options['if-exists'], IF_EXISTS, 'error');
    const keeps = ifExists === 'append' || ifExists === 'overwrite';
    const usual =
      direction === 'probe' ? 'nil' : direction === 'input' || keeps ? 'error' : 'create';
    const ifMissing = option(options['if-does-not-exist'], 'error create nil', usual);
    const previous = world().files.get(pathname.key);
    if (direction === 'io') throw unsupported('files that are open for both reading and writing');
    if (previous === undefined && ifMissing === 'nil') return null;
    if (previous === undefined && ifMissing === 'error') throw missing(name);
    if (direction !== 'output') {
      world().files.set(pathname.key, previous ?? '');
      const closed = direction === 'probe';
      return Object.assign(new FileInput(pathname, isBinary, previous ?? ''), { closed });
    }
    if (previous !== undefined && ifExists === 'nil') return null;
    if (previous !== undefined && (ifExists === 'error' || ifExists === 'new-version')) {
      throw refused(
        'the file {} exists already, and `:if-exists` does not say what to do',
        [pathname],
        'file-error',
      );
    }
    const stream = new FileOutput(pathname, isBinary, keeps ? (previous ?? '') : '', previous);
    if (ifExists === 'overwrite') stream.position = 0;
    return stream;
  },
);

fn('probe-file', 'filename', 'The pathname of a file, or nil if there is no such file.', (name) => {
  const pathname = located(name);
  return exists(pathname) ? pathname : null;
});

fn('truename', 'filename', 'The pathname of a file that must exist.', existing);

fn('delete-file', 'filename', 'Deletes a file.', (name) => {
  world().files.delete(existing(name).key);
  return T;
});

fn('rename-file', 'filename new-name', 'Gives a file a new name.', (name, newName) => {
  const { files } = world();
  const from = existing(name);
  const to = asPathname(newName).merge(from);
  const text = files.get(from.key) ?? '';
  files.delete(from.key);
  files.set(to.key, text);
  return values(to, from, to);
});

fn('directory', 'pattern', 'The files whose names fit a pattern such as "*.txt".', (name) => {
  const pattern = located(name);
  const { directory } = Pathname.parse(pattern.key);
  const fits = (file: Pathname): boolean =>
    file.directory === directory &&
    (pattern.name === '*' || pattern.name === file.name) &&
    (pattern.type === '*' || pattern.type === file.type);
  if (/[^./]\*|\*[^./]|\*\//.test(pattern.text))
    throw unsupported('patterns with `*` in part of a name');
  return listFrom(
    [...world().files.keys()]
      .sort()
      .map((key) => Pathname.parse(key))
      .filter(fits),
  );
});

fn(
  'ensure-directories-exist',
  'filename &key verbose',
  'Returns the name. A file in memory can have any directory without one being made.',
  (name) => {
    asPathname(name);
    return values(name, null);
  },
);

fn('file-length', 'stream', 'The size in bytes of the file that a stream is open on.', (stream) => {
  if (!isFileStream(stream)) throw wrongType('file stream', stream, sym('file-stream'));
  return stream.isBinary ? stream.text.length : new TextEncoder().encode(stream.text).length;
});

fn(
  'file-position',
  'stream &optional position',
  'How far a stream has come, or moves it to a position.',
  (value, wanted) => {
    const stream = asStream(value);
    if (stream instanceof StringPort) return wanted === undefined ? stream.text.length : null;
    if (!(stream instanceof FileOutput || stream instanceof InputPort) || stream === world().input)
      return null;
    if (wanted === undefined) return stream.position;
    const size = stream.text.length;
    const position =
      wanted instanceof Sym
        ? option(wanted, 'start end', '') === 'end'
          ? size
          : 0
        : asNatural(wanted);
    if (position > size) return null;
    stream.position = position;
    return T;
  },
);
