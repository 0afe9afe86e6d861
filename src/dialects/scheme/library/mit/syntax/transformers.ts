/**
 * MIT Scheme's procedural macros work on plain data. In it, a `Syntax` stands for what MIT Scheme
 * calls a syntactic closure: a name or form that keeps the meaning it has somewhere else.
 */
import * as ir from '../../../../../core/build';
import { badSyntax, refused, unsupported, wrongType } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { apply } from '../../../../../core/machine/request';
import { LispObject, type Value } from '../../../../../core/values/data';
import { Transformer, meanTheSame, type Scope } from '../../../expander/scope';
import { Mark, Syntax, toDatum, toSyntax, unwrap, type Context } from '../../../expander/syntax';
import { evaluateForSyntax } from '../../../expander/transformers';
import { mit } from '../../../registry';
import { isSymbol } from '../../../symbols';

const { special, fn, predicate } = mit;

class SyntacticEnvironment extends LispObject {
  constructor(
    readonly context: Context | undefined,
    readonly use: Scope,
  ) {
    super();
  }

  get noun(): string {
    return 'syntactic environment';
  }
}

function asEnvironment(value: Value): SyntacticEnvironment {
  if (value instanceof SyntacticEnvironment) return value;
  throw wrongType('syntactic environment', value);
}

const isIdentifier = (value: Value): boolean =>
  value instanceof Syntax ? !!value.symbol : isSymbol(value);

function renamer({ context }: SyntacticEnvironment): Value {
  const renamed = new Map<Value, Syntax>();
  return builtin('rename', 'name', (name) => {
    if (!renamed.has(name)) renamed.set(name, toSyntax(name, context));
    return renamed.get(name) as Syntax;
  });
}

const comparer = ({ use }: SyntacticEnvironment): Value =>
  builtin('compare', 'one other', (one, other) =>
    meanTheSame(toSyntax(one), use, toSyntax(other), use),
  );

type Style = (
  own: SyntacticEnvironment,
  caller: SyntacticEnvironment,
) => { extra: Value[]; result: SyntacticEnvironment };

const STYLES: [string, string, Style][] = [
  [
    'sc',
    "of the form and its caller's environment, whose result is closed in the macro's own",
    (own, caller) => ({ extra: [caller], result: own }),
  ],
  [
    'rsc',
    "of the form and its own environment, whose result is closed in the caller's",
    (own, caller) => ({ extra: [own], result: caller }),
  ],
  [
    'er',
    'of the form, a way to rename and a way to compare',
    (own, caller) => ({ extra: [renamer(own), comparer(caller)], result: caller }),
  ],
];

for (const [prefix, description, style] of STYLES) {
  const operator = `${prefix}-macro-transformer`;
  special(
    operator,
    'function',
    `Makes a macro from a function ${description}.`,
    function* ([code, extra], scope) {
      if (!code || extra) throw badSyntax(operator, 'one function');
      const callee = yield* evaluateForSyntax(code, scope);
      const transformer = new Transformer(function* (form, use) {
        if (!form.head)
          throw form.misfit(form.symbol?.name ?? '', 'to come after an opening bracket');
        const own = new SyntacticEnvironment(new Mark(scope, form).over(undefined), use);
        const caller = new SyntacticEnvironment(undefined, use);
        const { extra, result } = style(own, caller);
        const originals = new Map<Value, Syntax>();
        const data = unwrap(form, originals, (part) => !!part.symbol && !!part.context);
        const made = yield apply(callee, [data, ...extra]);
        return toSyntax(made, result.context, undefined, result === caller ? originals : undefined);
      });
      return ir.constant(transformer);
    },
  );
}

fn(
  'close-syntax',
  'form environment',
  'Fixes the meaning of the names in a form to that in an environment.',
  (form, environment) => toSyntax(form, asEnvironment(environment).context),
);

fn(
  'make-syntactic-closure',
  'environment free-names form',
  'Fixes the meaning of the names in a form, but for those listed, to that in an environment.',
  (environment, free, form) => {
    if (free !== null) throw unsupported('syntactic closures with free names');
    return toSyntax(form, asEnvironment(environment).context);
  },
);

predicate('identifier?', 'value', 'Whether it is a symbol or a renamed one.', isIdentifier);

predicate(
  'identifier=?',
  'environment one other-environment other',
  'Whether two identifiers mean the same.',
  (first, one, second, other) => {
    const [here, there] = [asEnvironment(first), asEnvironment(second)];
    return meanTheSame(
      toSyntax(one, here.context),
      here.use,
      toSyntax(other, there.context),
      there.use,
    );
  },
  {},
);

fn('strip-syntactic-closures', 'form', 'A form as plain data.', toDatum);

special('syntax-error', 'message part ...', 'Reports that a macro was used wrongly.', (parts) => {
  const values = parts.map(toDatum);
  throw refused(values.map(() => '{}').join(' '), values);
});
