import mitText from './mit-names.txt?raw';
import racketText from './racket-names.txt?raw';

/**
 * The names that the real implementations bind, by library. In the text a library's name starts in
 * the first column, over indented names; `(other)` stands for all the names of another library.
 */
export class NameLists {
  private sections: Map<string, string> | undefined;
  private readonly parsed = new Map<string, ReadonlySet<string>>();

  constructor(private readonly text: string) {}

  has(library: string): boolean {
    return this.index().has(library);
  }

  libraries(): string[] {
    return [...this.index().keys()];
  }

  of(library: string): ReadonlySet<string> {
    let names = this.parsed.get(library);
    if (!names) {
      const words = this.index().get(library)?.match(/\S+/g) ?? [];
      names = new Set(
        words.flatMap((word) => (word.startsWith('(') ? [...this.of(word.slice(1, -1))] : word)),
      );
      this.parsed.set(library, names);
    }
    return names;
  }

  private index(): Map<string, string> {
    return (this.sections ??= new Map(
      this.text.split(/\n(?=\S)/).map((section) => {
        const end = section.indexOf('\n');
        return [section.slice(0, end), section.slice(end)];
      }),
    ));
  }
}

export const RACKET_NAMES = new NameLists(racketText);
export const MIT_NAMES = new NameLists(mitText);
