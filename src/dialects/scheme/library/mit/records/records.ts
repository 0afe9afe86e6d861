import { badSyntax, unsupported } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import type { Value } from '../../../../../core/values/data';
import { toArray } from '../../../../../core/values/lists';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { mit } from '../../../registry';
import { StructType, fixedArity, isStruct } from '../../../structures';
import { asSymbol } from '../../../symbols';
import { identifierLike } from '../../shared/structs/names';

const { fn, predicate, macro } = mit;

const nameOf = (symbol: Value): string => asSymbol(symbol).name;

/** A type's name without the angle brackets that it is often written in. */
const bareName = (symbol: Value): string => nameOf(symbol).replace(/^<(.+)>$/, '$1');

fn(
  '%make-record-type',
  'name fields',
  'Makes a record type.',
  (name, fields) => new StructType(bareName(name), toArray(fields).map(nameOf), { kind: 'record' }),
  PURE,
);

fn(
  '%record-constructor',
  'type name fields',
  'Makes a constructor that takes some of the fields.',
  (value, name, fields) => {
    const type = value as StructType;
    const given = toArray(fields).map(nameOf);
    const sources = type.fields.map((field) => given.indexOf(field));
    const isWhole = sources.every((source, index) => source === index);
    const arrange = (args: Value[]): Value[] =>
      sources.map((source) => source >= 0 && (args[source] as Value));
    return fixedArity(
      nameOf(name),
      given.length,
      (args) => type.make(isWhole ? args : arrange(args)),
      true,
    );
  },
  PURE,
);

predicate(
  'record?',
  'value',
  'Whether it is a record of any type.',
  (value) => isStruct(value) && value.type.kind === 'record',
);

/** Defines a function of a record type by calling `maker` with the operands and its name. */
export const defining = (name: Syntax, maker: string, ...operands: Template[]): Template => [
  'define',
  name,
  [maker, ...operands, ['quote', name]],
];

const OPERATOR = 'define-record-type';

function constructorDefinition(
  type: Syntax,
  specification: Syntax,
  fields: readonly Syntax[],
): Template[] {
  if (specification.datum === false) return [];
  const bare = bareName(type.datum);
  const [name, ...parameters] = specification.head
    ? specification.parts(OPERATOR)
    : [
        specification.datum === true ? identifierLike(type, `make-${bare}`) : specification,
        ...fields,
      ];
  const stranger = parameters.find(
    ({ symbol }) => !fields.some((field) => field.symbol === symbol),
  );
  if (stranger) throw stranger.misfit(OPERATOR, 'only names of fields in the constructor');
  return [
    [
      'define',
      name as Syntax,
      ['%record-constructor', type, ['quote', name as Syntax], ['quote', parameters]],
    ],
  ];
}

macro(
  OPERATOR,
  'name (constructor field ...) predicate (field accessor modifier) ...',
  'Defines a type of record and the functions for it.',
  (form) => {
    const [, head, construct, test, ...clauses] = form.parts(OPERATOR);
    if (!head || !construct || !test)
      throw badSyntax(OPERATOR, 'a name, a constructor, a predicate and the fields');
    const [type = head, parent] = head.split().parts;
    if (parent) throw unsupported('record types that extend another');
    type.name(OPERATOR);
    const fields = clauses.map((clause) => {
      const [name = clause, accessor, modifier, extra] = clause.split().parts;
      if (!name.symbol || extra)
        throw clause.misfit(OPERATOR, 'a field, its accessor and perhaps its modifier');
      return { name, accessor, modifier };
    });
    const names = fields.map(({ name }) => name);
    const bare = bareName(type.datum);
    return [
      'begin',
      ['define', type, ['%make-record-type', ['quote', type], ['quote', names]]],
      ...(test.datum === false
        ? []
        : [
            defining(
              test.datum === true ? identifierLike(type, `${bare}?`) : test,
              '%struct-predicate',
              type,
            ),
          ]),
      ...fields.flatMap(({ accessor, modifier }, index) => [
        ...(accessor ? [defining(accessor, '%struct-accessor', type, index)] : []),
        ...(modifier ? [defining(modifier, '%struct-mutator', type, index)] : []),
      ]),
      ...constructorDefinition(type, construct, names),
    ];
  },
);
