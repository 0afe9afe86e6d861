import { InputPort, StringPort } from '../../../../core/text/ports';
import { Vector, type Value } from '../../../../core/values/data';
import { HashTable } from '../../../../core/values/hash-table';
import { Procedure } from '../../../../core/values/procedure';
import { Str } from '../../../../core/values/string';
import { world } from '../../../../core/world';
import { LispArray } from '../../arrays';
import { FileInput, FileOutput } from '../../files';
import { Package } from '../../packages';
import { Pathname } from '../../pathnames';
import { definePrinter, type Appearance } from '../../printer/hooks';
import { BroadcastStream, SynonymStream, TwoWayStream } from '../../streams';

const withIdentity = (...parts: (string | Value)[]): Appearance => ({
  kind: 'unreadable',
  parts,
  identity: true,
});

definePrinter(Vector, ({ items }) => ({
  kind: 'array',
  dimensions: [items.length],
  at: (index) => items[index] as Value,
}));

definePrinter(LispArray, (array) => ({
  kind: 'array',
  dimensions: array.fillPointer === undefined ? array.dimensions : [array.fillPointer],
  at: (index) => array.get(index),
}));

definePrinter(Procedure, ({ info: { name, lambda } }) => {
  if (name !== undefined) return { kind: 'unreadable', parts: ['FUNCTION', name.toUpperCase()] };
  const parameters = lambda?.required.map((variable) => variable.name?.name ?? '_') ?? [];
  if (lambda && (lambda.optional.length > 0 || lambda.rest)) parameters.push('...');
  return withIdentity(`FUNCTION (LAMBDA (${parameters.join(' ')}))`);
});

definePrinter(HashTable, ({ rules, size }) =>
  withIdentity(`HASH-TABLE :TEST ${rules.name.toUpperCase()} :COUNT ${size}`),
);

definePrinter(Package, ({ name }) => ({ kind: 'unreadable', parts: ['PACKAGE', new Str(name)] }));

definePrinter(Pathname, ({ text }, escape) => ({
  kind: 'text',
  text: escape ? `#P"${text.replace(/["\\]/g, '\\$&')}"` : text,
}));

const fileStream = ({ pathname }: FileInput | FileOutput): Appearance =>
  withIdentity('FILE-STREAM for', new Str(`file ${pathname.text}`));

definePrinter(FileInput, fileStream);
definePrinter(FileOutput, fileStream);
definePrinter(StringPort, () => withIdentity('STRING-OUTPUT-STREAM'));
definePrinter(BroadcastStream, () => withIdentity('BROADCAST-STREAM'));
definePrinter(TwoWayStream, () => withIdentity('TWO-WAY-STREAM'));
definePrinter(SynonymStream, ({ symbol }) => withIdentity('SYNONYM-STREAM :SYMBOL', symbol));
definePrinter(InputPort, (port) =>
  withIdentity(port === world().input ? 'INPUT-STREAM' : 'STRING-INPUT-STREAM'),
);
