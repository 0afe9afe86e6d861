import { badSyntax } from '../../../../../core/fault';
import { Body, expandBody, finishBody } from '../../../expander/body';
import { Scope } from '../../../expander/scope';
import { racket } from '../../../registry';

const { special, macro } = racket;

special(
  'local',
  '[definition ...] body ...',
  'Makes definitions that only the body can see.',
  function* ([definitions, ...forms], outer) {
    if (!definitions) throw badSyntax('local', 'a list of definitions');
    const body = new Body(new Scope(outer), 'local');
    for (const form of definitions.parts('local', 'a list of definitions in brackets')) {
      const count = body.items.length;
      body.splice([form]);
      yield* body.scanAll();
      const added = body.items.slice(count);
      if (added.length > 0 && added.every(({ role }) => role === 'expression') && !body.isBroken)
        throw form.misfit('local', 'a definition');
    }
    body.items.push({
      role: 'expression',
      origin: undefined,
      expand: () => expandBody('local', forms, body.scope),
    });
    return yield* finishBody(body);
  },
);

macro(
  'set!-values',
  '(name ...) expression',
  'Changes variables to the several values of an expression.',
  (form) => {
    const [, list, value, extra] = form.parts('set!-values');
    if (!list || !value || extra)
      throw badSyntax('set!-values', 'a list of names and an expression');
    const names = list.parts('set!-values', 'a list of names');
    const changes = names.map((name, index) => ['set!', name, `value ${index}`]);
    return [
      'let-values',
      [[names.map((_, index) => `value ${index}`), value]],
      ...changes,
      ['void'],
    ];
  },
);
