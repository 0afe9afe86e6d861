import { wrongType } from '../../core/fault';
import { allocate } from '../../core/meter';
import { LispObject, type Value } from '../../core/values/data';
import { perWorld } from '../../core/world';
import { isFileStream } from './files';
import { isString, stringText } from './strings';
import { sym } from './symbols';

const known = perWorld(() => new Map<string, Pathname>());

/** A file's name in parts. Pathnames with the same parts are one object, and so are `equal`. */
export class Pathname extends LispObject {
  /** `directory` is empty or ends in a slash. */
  private constructor(
    readonly directory: string,
    readonly name: string | undefined,
    readonly type: string | undefined,
  ) {
    super();
  }

  static of(directory: string, name: string | undefined, type: string | undefined): Pathname {
    const key = JSON.stringify([directory, name, type]);
    allocate(4 + (key.length >> 4));
    let pathname = known().get(key);
    if (!pathname) known().set(key, (pathname = new Pathname(directory, name, type)));
    return pathname;
  }

  static parse(text: string): Pathname {
    const directory = text.slice(0, text.lastIndexOf('/') + 1);
    const file = text.slice(directory.length);
    const dot = file.lastIndexOf('.');
    if (dot <= 0) return Pathname.of(directory, file || undefined, undefined);
    return Pathname.of(directory, file.slice(0, dot), file.slice(dot + 1));
  }

  get file(): string {
    return (this.name ?? '') + (this.type === undefined ? '' : `.${this.type}`);
  }

  get text(): string {
    return this.directory + this.file;
  }

  /** Its name in `World.files`. */
  get key(): string {
    return this.directory.replace(/(?<=^|\/)\.\//g, '') + this.file;
  }

  get noun(): string {
    return 'pathname';
  }

  /** Fills in what is missing from `defaults`. */
  merge(defaults: Pathname): Pathname {
    const above = this.directory.startsWith('/') ? '' : defaults.directory;
    return Pathname.of(
      above + this.directory,
      this.name ?? defaults.name,
      this.type ?? defaults.type,
    );
  }
}

export function asPathname(designator: Value): Pathname {
  if (designator instanceof Pathname) return designator;
  if (isFileStream(designator)) return designator.pathname;
  if (isString(designator)) return Pathname.parse(stringText(designator));
  throw wrongType('file name', designator, sym('pathname'));
}
