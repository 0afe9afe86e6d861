import { badSyntax, unsupported } from '../../../../../core/fault';
import { Str } from '../../../../../core/values/string';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { mit } from '../../../registry';
import { identifierLike } from '../../shared/structs/names';
import { defining } from './records';

const OPERATOR = 'define-structure';

interface Field {
  readonly name: Syntax;
  readonly initial: Template;
  readonly isReadOnly: boolean;
}

function parseField(syntax: Syntax): Field {
  const [name = syntax, initial, option, setting] = syntax.split().parts;
  name.name(OPERATOR, "a field's name");
  return {
    name,
    initial: initial ?? false,
    isReadOnly: option?.symbol?.name === 'read-only' && setting?.datum !== false,
  };
}

const KNOWN_OPTIONS = ['constructor', 'copier', 'predicate', 'conc-name', 'safe-accessors'];

/** Each option as its word and its operands. */
function parseOptions(options: readonly Syntax[]): { word: string; operands: Syntax[] }[] {
  return options.map((option) => {
    const [first = option, ...operands] = option.split().parts;
    const word = first.symbol?.name;
    if (word === undefined) throw option.misfit(OPERATOR, 'an option such as (constructor name)');
    if (!KNOWN_OPTIONS.includes(word)) throw unsupported(`the structure option \`${word}\``);
    return { word, operands };
  });
}

mit.macro(
  OPERATOR,
  'name field ...',
  'Defines a type of record, with make-name, name?, accessors and modifiers.',
  (form) => {
    const [, head, ...rest] = form.parts(OPERATOR);
    if (!head) throw badSyntax(OPERATOR, 'a name and the fields');
    const [identifier = head, ...optionForms] = head.split().parts;
    identifier.name(OPERATOR);
    const name = identifier.symbol?.name ?? '';
    const named = (text: string): Syntax => identifierLike(identifier, text);
    const fields = rest.map(parseField);
    const options = parseOptions(optionForms);
    const operandsOf = (wanted: string): Syntax[] | undefined =>
      options.find(({ word }) => word === wanted)?.operands;
    const type = named(`rtd:${name}`);
    const names = fields.map((field) => field.name);
    const makeWhole = (maker: Template): Template => [
      '%record-constructor',
      type,
      ['quote', maker],
      ['quote', names],
    ];

    const requested = options
      .filter(({ word }) => word === 'constructor')
      .map(({ operands }) => operands);
    const constructors = (requested.length > 0 ? requested : [[]]).map(
      ([maker = named(`make-${name}`), parameters]: Syntax[]): Template => {
        if (!parameters) return ['define', maker, makeWhole(maker)];
        const { parts, end } = parameters.split();
        const slots = fields.map((field) =>
          [...parts, end].some((part) => part?.symbol === field.name.symbol)
            ? field.name
            : field.initial,
        );
        return [
          'define',
          maker,
          ['let', [['make', makeWhole(maker)]], ['lambda', parameters, ['make', ...slots]]],
        ];
      },
    );

    const [given] = operandsOf('conc-name') ?? [];
    const prefix = given
      ? (given.symbol?.name ?? (given.datum instanceof Str ? given.datum.text : ''))
      : `${name}-`;
    const readers = fields.map((field) => named(`${prefix}${field.name.symbol?.name ?? ''}`));
    const access = fields.flatMap(({ isReadOnly }, index) => {
      const reader = readers[index] as Syntax;
      const writer = named(`set-${reader.symbol?.name ?? ''}!`);
      return [
        defining(reader, '%struct-accessor', type, index),
        ...(isReadOnly ? [] : [defining(writer, '%struct-mutator', type, index)]),
      ];
    });

    const [test = named(`${name}?`)] = operandsOf('predicate') ?? [];
    const [copier = named(`copy-${name}`)] = operandsOf('copier') ?? [];
    const copy = [makeWhole(copier), ...readers.map((reader) => [reader, 'original'])];
    return [
      'begin',
      ['define', type, ['%make-record-type', ['quote', identifier], ['quote', names]]],
      ...constructors,
      ...access,
      ...(test.symbol ? [defining(test, '%struct-predicate', type)] : []),
      ...(operandsOf('copier') && copier.symbol ? [['define', [copier, 'original'], copy]] : []),
    ];
  },
);
