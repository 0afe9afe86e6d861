/** Reads a `defstruct` form. */
import { badSyntax, refused } from '../../../../core/fault';
import { allocate } from '../../../../core/meter';
import { Cons, LispObject, type Sym, type Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { pairsOf } from '../../expander/code';
import type { Form } from '../../expander/form';
import { currentPackage } from '../../globals';
import { optionName } from '../../objects/code';
import {
  structures,
  type StructureDefinition,
  type StructureShape,
  type StructureSlot,
} from '../../objects/structure-type';
import { designatedString } from '../../strings';
import { T, sym } from '../../symbols';

const OPTIONS = [
  'conc-name',
  'constructor',
  'copier',
  'predicate',
  'include',
  'initial-offset',
  'named',
  'type',
  'print-function',
  'print-object',
];

interface WrittenSlot {
  readonly form: Form;
  readonly name: Sym;
  readonly initform?: Form;
  readonly type?: Value;
  readonly readOnly: boolean;
}

function parseSlot(form: Form): WrittenSlot {
  const [head = form, initform, ...rest] =
    form.value instanceof Cons ? form.parts('defstruct') : [];
  const options = new Map<string, Value>();
  const expected = "a slot's name, its default and then options such as :type with their values";
  for (const [key, { value }] of pairsOf('defstruct', expected, rest)) {
    if (!['type', 'read-only', 'documentation'].includes(optionName(key)))
      throw key.misfit('defstruct', expected);
    options.set(optionName(key), value);
  }
  const name = head.name('defstruct', 'the name of a slot');
  const readOnly = (options.get('read-only') ?? null) !== null;
  return { form, name, initform, type: options.get('type'), readOnly };
}

const intern = (name: string): Sym => currentPackage().intern(name);

export class StructureDescription extends LispObject implements StructureShape {
  readonly name: Sym;
  readonly parent: StructureDefinition | undefined;
  readonly representation: StructureShape['representation'];
  readonly documentation: string | undefined;
  readonly slots: StructureSlot[] = [];
  readonly template: Value[];
  /** For each slot, the initform that this definition gives it. */
  readonly initforms: (Form | undefined)[] = [];
  /** Where a list or vector that is `:named` holds the name. */
  readonly tagIndex: number | undefined;
  readonly constructors: { name: Sym; parameters?: Form }[];
  readonly copier: Sym | undefined;
  readonly predicate: Sym | undefined;
  /** The arguments of each option, as often as it is given. */
  private readonly options = new Map<string, Form[][]>();

  constructor([header, ...body]: Form[]) {
    super();
    if (!header) throw badSyntax('defstruct', 'a name');
    const [head = header, ...options] =
      header.value instanceof Cons ? header.parts('defstruct') : [];
    this.name = head.name('defstruct');
    options.forEach((option) => this.addOption(option));
    this.documentation =
      body[0]?.value instanceof Str ? (body.shift()?.value as Str).text : undefined;
    this.representation = this.parseRepresentation();
    const [included, ...overrides] = this.option('include') ?? [];
    this.parent = included && this.findParent(included);
    this.template = [...(this.parent?.template ?? []), ...this.offset()];
    if (this.representation && this.option('named'))
      this.tagIndex = this.template.push(this.name) - 1;
    this.inheritSlots(overrides.map(parseSlot));
    body.map(parseSlot).forEach((slot) => this.addSlot(slot));

    this.constructors = (this.options.get('constructor') ?? [[]]).flatMap(([given, parameters]) => {
      const name = this.functionName(given, `MAKE-${this.name.name}`);
      return name ? [{ name, parameters }] : [];
    });
    this.copier = this.functionName(this.option('copier')?.[0], `COPY-${this.name.name}`);
    if (!this.representation || this.tagIndex !== undefined) {
      this.predicate = this.functionName(this.option('predicate')?.[0], `${this.name.name}-P`);
    }
  }

  option(name: string): Form[] | undefined {
    return this.options.get(name)?.[0];
  }

  get noun(): string {
    return 'structure description';
  }

  private addOption(option: Form): void {
    const [key = option, ...args] = option.value instanceof Cons ? option.parts('defstruct') : [];
    const name = optionName(key);
    if (!OPTIONS.includes(name))
      throw option.misfit(
        'defstruct',
        'an option such as (:conc-name …) in the brackets with the name',
      );
    this.options.set(name, [...(this.options.get(name) ?? []), args]);
  }

  private functionName(given: Form | undefined, usual: string): Sym | undefined {
    if (!given) return intern(usual);
    return given.value === null ? undefined : given.name('defstruct', 'the name of a function');
  }

  private parseRepresentation(): StructureShape['representation'] {
    const [type] = this.option('type') ?? [];
    if (!type) return undefined;
    if (type.value === sym('list')) return 'list';
    if (type.value === sym('vector') || type.startsWith(sym('vector'))) return 'vector';
    throw type.misfit('defstruct', 'list or vector after :type');
  }

  private findParent(included: Form): StructureDefinition {
    const parent = structures().get(included.value);
    if (!parent)
      throw included.misfit('defstruct', 'the name of a structure that is already defined');
    if (parent.representation === this.representation) return parent;
    throw refused('{} and {}, which it includes, must have the same :type', [
      this.name,
      parent.name,
    ]);
  }

  private offset(): Value[] {
    const [size] = this.option('initial-offset') ?? [];
    if (!size) return [];
    if (!this.representation || typeof size.value !== 'number' || size.value < 0) {
      throw size.misfit('defstruct', 'a count after :initial-offset, and the option :type');
    }
    allocate(size.value);
    return new Array<Value>(size.value).fill(null);
  }

  private accessorFor(slot: Sym): Sym {
    const given = this.option('conc-name');
    if (!given) return intern(`${this.name.name}-${slot.name}`);
    const prefix = given[0]?.value ?? null;
    return prefix === null ? slot : intern(designatedString(prefix) + slot.name);
  }

  private inheritSlots(overrides: readonly WrittenSlot[]): void {
    const inherited = this.parent?.slots ?? [];
    const stray = overrides.find(
      ({ name }) => !inherited.some((slot) => slot.name.name === name.name),
    );
    if (stray) throw stray.form.misfit('defstruct', 'a slot of the structure that it includes');
    for (const slot of inherited) {
      const override = overrides.find(({ name }) => name.name === slot.name.name);
      this.initforms.push(override?.initform);
      this.slots.push({
        ...slot,
        type: override?.type ?? slot.type,
        readOnly: slot.readOnly || override?.readOnly === true,
        accessors: [...slot.accessors, this.accessorFor(slot.name)],
      });
    }
  }

  private addSlot({ form, name, initform, type = T, readOnly }: WrittenSlot): void {
    if (this.slots.some((slot) => slot.name.name === name.name))
      throw form.misfit('defstruct', 'a different name for each slot');
    this.initforms.push(initform);
    const index = this.template.push(null) - 1;
    this.slots.push({ name, index, type, readOnly, accessors: [this.accessorFor(name)] });
  }
}
