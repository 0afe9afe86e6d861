import { version } from '../../../../../package.json';
import { wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { halt } from '../../../../core/machine/control';
import { machine } from '../../../../core/machine/machine';
import { request, type Request } from '../../../../core/machine/request';
import type { Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { extensions, fn } from '../../registry';
import { isGiven } from '../../symbols';

fn('lisp-implementation-type', '', "This Lisp's name.", () => new Str('Conslab'), PURE);
fn('lisp-implementation-version', '', "This Lisp's version.", () => new Str(version), PURE);

for (const name of [
  'machine-type',
  'machine-version',
  'machine-instance',
  'software-type',
  'software-version',
  'short-site-name',
  'long-site-name',
])
  fn(
    name,
    '',
    'Gives nil, since a program cannot see the computer that it runs on.',
    () => null,
    PURE,
  );

function exit(code: Value | undefined, skipsCleanups: Value | undefined): Request {
  const status = code ?? (isGiven(skipsCleanups) ? 1 : 0);
  if (typeof status !== 'number') throw wrongType('small integer', status);
  const ending = { kind: 'exit', status } as const;
  return isGiven(skipsCleanups) ? request(() => machine().suspend(ending)) : halt(ending);
}

fn('exit', '&key code abort timeout', 'Ends the program.', ({ code, abort }) => exit(code, abort));

fn('quit', '&key unix-status recklessly-p', 'Ends the program.', (options) =>
  exit(options['unix-status'] ?? 0, options['recklessly-p']),
);

fn('gc', '&key full', 'Does nothing, since memory is collected when it has to be.', () => null);

// The last three are only named, in the declarations with which programs quieten SBCL's compiler.
for (const name of [
  'exit',
  'quit',
  'gc',
  'muffle-conditions',
  'unmuffle-conditions',
  'compiler-note',
])
  extensions.add(name);
