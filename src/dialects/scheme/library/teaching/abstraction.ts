/** The loops of 2htdp/abstraction: Racket's, but a string gives strings of one character. */
import { badSyntax } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { PURE } from '../../../../core/library/library';
import { listFrom } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { Mark } from '../../expander/syntax';
import { fill } from '../../expander/template';
import { racket, teaching } from '../../registry';
import { parseBindings } from '../shared/forms/bindings';

const asSequence = builtin(
  '%teaching-sequence',
  'value',
  (value) =>
    value instanceof Str ? listFrom(Array.from(value.text, (letter) => new Str(letter))) : value,
  PURE,
);

const RESULTS = {
  list: 'a list of the values',
  and: '#false at the first value that is, or else the last',
  or: 'the first value that is not #false',
  sum: 'the sum of the values',
  product: 'the product of the values',
  string: 'the values joined into one string',
};

for (const loop of ['for', 'for*']) {
  for (const [kind, result] of Object.entries(RESULTS)) {
    const name = `${loop}/${kind}`;
    teaching.macro(name, '([name sequence] ...) body', `Loops, and gives ${result}.`, (form) => {
      const [, list, body, extra] = form.parts(name);
      if (!body || extra) throw badSyntax(name, 'a list of clauses and one expression');
      const clauses = parseBindings(name, list).map(({ target, initial }) => [
        target,
        [asSequence, initial],
      ]);
      const code =
        kind === 'string'
          ? ['apply', 'string-append', [`${loop}/list`, clauses, body]]
          : [name, clauses, body];
      return fill(code, new Mark(racket.scope));
    });
  }
}
