/** Reads `defclass` and `define-condition` forms. */
import { badSyntax, unsupported } from '../../../../core/fault';
import { Cons, LispObject, type Sym, type Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { derived, pairsOf, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { parseFunctionName } from '../../globals';
import { initialCode, optionName, reportCode } from '../../objects/code';
import { SetfName, isKeyword, keyword, sym } from '../../symbols';

export interface SlotDescription {
  readonly name: Sym;
  readonly initargs: Value[];
  readonly readers: Sym[];
  readonly writers: Sym[];
  isShared: boolean;
  /** The position of its initform among the values that the expansion computes. */
  initial?: number;
}

/** What the form says, apart from what has to be evaluated. */
export class ClassDescription extends LispObject {
  readonly name: Sym;
  readonly superclasses: Sym[];
  readonly slots: SlotDescription[] = [];
  readonly defaults = new Map<Value, number>();
  report: number | undefined;
  documentation: string | undefined;
  /** The code for the initforms and the report. */
  readonly computed: Code[] = [];

  constructor(
    readonly operator: 'defclass' | 'define-condition',
    [name, superclasses, slots, ...options]: Form[],
  ) {
    super();
    if (!name || !superclasses || !slots)
      throw badSyntax(operator, 'a name, a list of superclasses and a list of slots');
    this.name = name.name(operator);
    this.superclasses = superclasses
      .parts(operator, 'a list of superclasses')
      .map((each) => each.name(operator, 'the name of a class'));
    slots.parts(operator, 'a list of slots').forEach((slot) => this.addSlot(slot));
    options.forEach((option) => this.addOption(option));
  }

  get noun(): string {
    return 'class description';
  }

  private compute(code: Code): number {
    return this.computed.push(code) - 1;
  }

  private addSlot(form: Form): void {
    const { operator } = this;
    const [head = form, ...options] = form.value instanceof Cons ? form.parts(operator) : [];
    const name = head.name(operator, 'the name of a slot');
    if (isKeyword(name))
      throw head.misfit(operator, 'each slot with its options in brackets of its own');
    if (this.slots.some((slot) => slot.name === name))
      throw head.misfit(operator, 'a different name for each slot');
    const slot: SlotDescription = { name, initargs: [], readers: [], writers: [], isShared: false };
    const expected = 'a value after each option of a slot, such as :initform 0';
    for (const [key, value] of pairsOf(operator, expected, options))
      this.addSlotOption(slot, key, value);
    this.slots.push(slot);
  }

  private addSlotOption(slot: SlotDescription, key: Form, form: Form): void {
    const { operator } = this;
    const option = optionName(key);
    const name = (): Sym => form.name(operator, `a name after :${option}`);
    if (option === 'initarg') slot.initargs.push(form.value === null ? null : name());
    else if (option === 'initform') {
      if (slot.initial !== undefined)
        throw key.misfit(operator, 'at most one :initform for a slot');
      slot.initial = this.compute(initialCode(form));
    } else if (option === 'reader' || option === 'accessor') {
      slot.readers.push(name());
      if (option === 'accessor') slot.writers.push(SetfName.of(name()));
    } else if (option === 'writer') slot.writers.push(parseFunctionName(form.value) ?? name());
    else if (option === 'allocation') {
      slot.isShared = form.value === keyword('class');
      if (!slot.isShared && form.value !== keyword('instance'))
        throw form.misfit(operator, ':instance or :class after :allocation');
    } else if (option !== 'type' && option !== 'documentation') {
      throw key.misfit(operator, 'an option of a slot, such as :initarg, :initform or :accessor');
    }
  }

  private addOption(form: Form): void {
    const { operator } = this;
    const expected = 'an option such as (:documentation …) after the one list of slots';
    const [key, ...args] = form.parts(operator, expected);
    const [option, [first]] = [optionName(key), args];
    if (option === 'documentation' && first?.value instanceof Str)
      this.documentation = first.value.text;
    else if (option === 'report' && first && operator === 'define-condition')
      this.report = this.compute(reportCode(first));
    else if (option === 'default-initargs') {
      for (const [initarg, value] of pairsOf(operator, 'a value after each initarg', args)) {
        this.defaults.set(initarg.value, this.compute(initialCode(value)));
      }
    } else if (option !== 'metaclass') throw form.misfit(operator, expected);
    else if (first?.value !== sym('standard-class'))
      throw unsupported('metaclasses other than `standard-class`');
  }
}

const definition = (description: ClassDescription): Code => [
  '%defclass',
  description,
  ...description.computed,
];

derived('defclass', 'name superclasses slots &rest options', 'Defines a class.', (parts) =>
  definition(new ClassDescription('defclass', parts)),
);

derived(
  'define-condition',
  'name parents slots &rest options',
  'Defines a type of condition.',
  (parts) => definition(new ClassDescription('define-condition', parts)),
);
