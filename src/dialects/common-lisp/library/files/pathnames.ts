import { wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { values, type Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { specialValue } from '../../globals';
import { Pathname, asPathname } from '../../pathnames';
import { fn, predicate, variable } from '../../registry';
import { isString, stringText } from '../../strings';
import { isGiven, keyword } from '../../symbols';
import { lengthOf } from '../streams/portion';

variable('*default-pathname-defaults*', 'What fills in the missing parts of a file name.', () =>
  Pathname.parse(''),
);

/** The parts of a name that Lisp shows as keywords. */
const SPECIAL_PARTS = [
  ['*', 'wild'],
  ['**', 'wild-inferiors'],
  ['..', 'up'],
  ['..', 'back'],
] as const;

function partValue(text: string | undefined): Value {
  if (text === undefined) return null;
  const special = SPECIAL_PARTS.find(([written]) => written === text);
  return special ? keyword(special[1]) : new Str(text);
}

function partText(value: Value): string | undefined {
  if (value === null || value === keyword('unspecific')) return undefined;
  return SPECIAL_PARTS.find(([, name]) => keyword(name) === value)?.[0] ?? stringText(value);
}

function directoryValue({ directory }: Pathname): Value {
  if (directory === '') return null;
  const start = keyword(directory.startsWith('/') ? 'absolute' : 'relative');
  return listFrom([start as Value].concat(directory.split('/').filter(Boolean).map(partValue)));
}

function directoryText(value: Value): string {
  if (value === null) return '';
  if (isString(value)) return `/${stringText(value)}/`;
  const [start, ...parts] = toArray(value);
  if (start !== keyword('absolute') && start !== keyword('relative')) {
    throw wrongType('list that starts with :absolute or :relative', value);
  }
  return (
    (start === keyword('absolute') ? '/' : '') +
    parts.map((part) => `${partText(part) ?? ''}/`).join('')
  );
}

const defaultsOf = (given: Value | undefined): Pathname =>
  asPathname(given ?? specialValue('*default-pathname-defaults*'));

predicate('pathnamep', 'object', 'Whether it is a pathname.', (value) => value instanceof Pathname);

predicate('wild-pathname-p', 'filename', 'Whether a name has * in it.', (name) =>
  asPathname(name).text.includes('*'),
);

fn('pathname', 'filename', 'The pathname for a string or a file stream.', asPathname, PURE);

fn(
  'parse-namestring',
  'string',
  'The pathname for a string, and the length of the string.',
  (name) => {
    const pathname = asPathname(name);
    return values(pathname, lengthOf(pathname.text));
  },
  PURE,
);

const PARTS: readonly (readonly [string, string, (pathname: Pathname) => Value])[] = [
  [
    'pathname-name',
    'The name of a file without its directory and type.',
    ({ name }) => partValue(name),
  ],
  ['pathname-type', "What follows the last dot of a file's name.", ({ type }) => partValue(type)],
  ['pathname-directory', 'The directories of a file, as a list.', directoryValue],
  ['pathname-device', 'The device of a file, which is nil as on Unix.', () => null],
  ['pathname-version', 'The version of a file, which is nil as files have none.', () => null],
  ['namestring', 'A pathname as a string.', ({ text }) => new Str(text)],
  ['file-namestring', 'The name and type of a file, as a string.', ({ file }) => new Str(file)],
  [
    'directory-namestring',
    'The directory of a file, as a string.',
    ({ directory }) => new Str(directory),
  ],
];

for (const [name, description, part] of PARTS) {
  fn(name, 'filename', description, (filename) => part(asPathname(filename)), PURE);
}

fn(
  'make-pathname',
  '&key directory name type defaults host device version case',
  'A pathname with the given parts. Those left out come from :defaults.',
  ({ directory, name, type, defaults }) => {
    const base = isGiven(defaults) ? asPathname(defaults) : Pathname.parse('');
    return Pathname.of(
      directory === undefined ? base.directory : directoryText(directory),
      name === undefined ? base.name : partText(name),
      type === undefined ? base.type : partText(type),
    );
  },
);

fn(
  'merge-pathnames',
  'filename &optional defaults version',
  'A pathname whose missing parts are taken from another.',
  (name, defaults) => asPathname(name).merge(defaultsOf(defaults)),
);

fn(
  'enough-namestring',
  'filename &optional defaults',
  'As much of a name as is needed beside the defaults.',
  (name, defaults) => {
    const { text } = asPathname(name);
    const { directory } = defaultsOf(defaults);
    return new Str(text.startsWith(directory) ? text.slice(directory.length) : text);
  },
);
