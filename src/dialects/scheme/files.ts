/** The files that a program can see, all of which are in its world's memory. */
import { refused, type Fault } from '../../core/fault';
import { allocate } from '../../core/meter';
import { InputPort, OutputPort } from '../../core/text/ports';
import type { Value } from '../../core/values/data';
import { world } from '../../core/world';
import { textOf } from './strings';

export class FileInputPort extends InputPort {
  constructor(
    readonly name: string,
    text: string,
  ) {
    super(text);
  }
}

export class FileOutputPort extends OutputPort {
  constructor(readonly name: string) {
    super();
  }

  protected put(text: string): void {
    const { files } = world();
    allocate(1 + (text.length >> 5));
    files.set(this.name, (files.get(this.name) ?? '') + text);
  }
}

export const fileName = (path: Value): string => textOf(path).replace(/^(\.\/)+/, '');

export const fileExists = (path: Value): boolean => world().files.has(fileName(path));

const noSuchFile = (path: Value): Fault =>
  refused(
    'there is no file {}; a program here sees only the files that it has written',
    [path],
    'exn:fail:filesystem:errno',
  );

export function fileText(path: Value): string {
  const text = world().files.get(fileName(path));
  if (text === undefined) throw noSuchFile(path);
  return text;
}

export const openInput = (path: Value): InputPort =>
  new FileInputPort(fileName(path), fileText(path));

export function openOutput(path: Value, appends: boolean): OutputPort {
  const name = fileName(path);
  allocate(4 + (name.length >> 5));
  if (!appends || !fileExists(path)) world().files.set(name, '');
  return new FileOutputPort(name);
}

export function deleteFile(path: Value): void {
  if (!world().files.delete(fileName(path))) throw noSuchFile(path);
}
