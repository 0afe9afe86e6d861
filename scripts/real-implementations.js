/** How to run a file on the implementation that its ending names, as `[program, ...arguments]`. */
export const COMMANDS = {
  '.lisp': (file) => [
    'sbcl',
    '--noinform',
    '--no-sysinit',
    '--no-userinit',
    '--non-interactive',
    '--eval',
    `(load ${JSON.stringify(file)})`,
  ],
  '.rkt': (file) => ['racket', file],
  '.scm': (file) => [
    'mit-scheme',
    '--quiet',
    '--eval',
    `(begin (fluid-let ((load/suppress-loading-message? #t)) (load ${JSON.stringify(file)})) (flush-output) (%exit 0))`,
  ],
};
