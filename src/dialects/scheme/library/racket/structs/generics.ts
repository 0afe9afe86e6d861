/** racket/generic. An interface is a property, whose value is a list of names and methods. */
import { badSyntax, refused, unsupported, wrongType } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { apply, call, type Answer } from '../../../../../core/machine/request';
import { perform, type Task } from '../../../../../core/machine/task';
import { Cons, type Value } from '../../../../../core/values/data';
import { toArray } from '../../../../../core/values/lists';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { ANY_KEYWORDS } from '../../../keywords';
import { racket } from '../../../registry';
import { StructProperty, isStruct } from '../../../structures';
import { asSymbol, sym } from '../../../symbols';
import { findEntry, isIdentical } from '../../shared/lists/search';
import { identifierLike } from '../../shared/structs/names';
import { keywordName, methodTable } from './options';

const { fn, macro, auxiliary } = racket;

const OPERATOR = 'define-generics';

class Interface extends StructProperty {
  /** `defaults` has pairs of a test and the methods for what passes it. */
  constructor(
    name: string,
    readonly defaults: readonly Cons[],
    readonly fallbacks: Value,
  ) {
    super(name);
  }

  *methodsOf(value: Value): Task<Value | undefined> {
    const own = isStruct(value) ? value.type.property(this) : undefined;
    if (own !== undefined) return own;
    for (const { car, cdr } of this.defaults) if ((yield call(car, value)) !== false) return cdr;
    return undefined;
  }
}

function* dispatch(
  generic: Interface,
  name: Value,
  receiver: Value,
  args: readonly Value[],
): Task<Answer> {
  const methods = yield* generic.methodsOf(receiver);
  if (methods === undefined) throw wrongType(generic.name, receiver, sym(`${generic.name}?`));
  const entry =
    findEntry(name, methods, isIdentical) || findEntry(name, generic.fallbacks, isIdentical);
  if (!entry) throw refused('not implemented for {}', [receiver], 'exn:fail');
  return apply(entry.cdr, args);
}

function* supports(generic: Interface, value: Value): Task {
  return (yield* generic.methodsOf(value)) !== undefined;
}

fn(
  '%make-interface',
  'name defaults fallbacks',
  'Makes an interface.',
  (name, defaults, fallbacks) =>
    new Interface(asSymbol(name).name, toArray(defaults) as Cons[], fallbacks),
);

fn('%interface-predicate', 'interface', 'Makes the test for an interface.', (value) => {
  const generic = value as Interface;
  return builtin(`${generic.name}?`, 'value', (subject) => perform(supports(generic, subject)));
});

fn(
  '%interface-method',
  'interface name index',
  'Makes a function that dispatches on the argument at an index.',
  (generic, symbol, index) => {
    const { name } = asSymbol(symbol);
    const method = builtin(name, '&rest arguments', (args) =>
      perform(dispatch(generic as Interface, symbol, args[index as number] as Value, args), name),
    );
    Object.assign(method.info, { min: (index as number) + 1, keys: ANY_KEYWORDS });
    return method;
  },
);

auxiliary('define/generic', 'Among methods, gives a name to the generic form of one.');

function parseDefaults(list: Syntax): Template[] {
  return list.parts(OPERATOR).map((clause) => {
    const [test, ...definitions] = clause.parts(OPERATOR);
    if (!test) throw clause.misfit(OPERATOR, 'a test and the definitions of methods');
    return ['cons', ['lambda', ['value'], [test, 'value']], methodTable(definitions)];
  });
}

macro(
  OPERATOR,
  'name (method parameter ...) ...',
  'Defines an interface that structures can have with #:methods gen:name.',
  (form) => {
    const [, identifier, ...rest] = form.parts(OPERATOR);
    if (!identifier?.symbol) throw badSyntax(OPERATOR, 'a name and the methods');
    const { name } = identifier.symbol;
    const generic = identifierLike(identifier, `gen:${name}`);
    const defaults: Template[] = [];
    let fallbacks: Template = ['list'];
    const methods: Template[] = [];
    for (let part = rest.shift(); part; part = rest.shift()) {
      const word = keywordName(part);
      const operand = word === undefined ? undefined : rest.shift();
      if (operand && (word === 'defaults' || word === 'fast-defaults'))
        defaults.push(...parseDefaults(operand));
      else if (operand && word === 'fallbacks') fallbacks = methodTable(operand.parts(OPERATOR));
      else if (word !== undefined) throw unsupported(`the option #:${word} of \`${OPERATOR}\``);
      else {
        const [method, ...parameters] = part.split().parts;
        const positional = parameters.filter(
          (each, at) => !keywordName(each) && !keywordName(parameters[at - 1]),
        );
        const index = positional.findIndex(({ symbol }) => symbol === identifier.symbol);
        if (!method || index < 0)
          throw part.misfit(OPERATOR, `a method with ${name} among its parameters`);
        methods.push(['define', method, ['%interface-method', generic, ['quote', method], index]]);
      }
    }
    return [
      'begin',
      [
        'define',
        generic,
        ['%make-interface', ['quote', identifier], ['list', ...defaults], fallbacks],
      ],
      ['define', identifierLike(identifier, `${name}?`), ['%interface-predicate', generic]],
      ...methods,
    ];
  },
);
