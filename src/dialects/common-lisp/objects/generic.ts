import { wrongCount } from '../../../core/compiler/runtime';
import { asFault, refused } from '../../../core/fault';
import { machine } from '../../../core/machine/machine';
import { allocate, spend } from '../../../core/meter';
import { isNumeric } from '../../../core/numbers/tower';
import type { Sym, Value } from '../../../core/values/data';
import { isSameAtom } from '../../../core/values/equality';
import { Procedure, gather, invoke, type Result } from '../../../core/values/procedure';
import { functionNameValue } from '../globals';
import { T } from '../symbols';
import { LispClass } from './class';
import { classOf } from './class-of';
import { classes } from './classes';
import { effectiveMethod, type Combination } from './combination';
import { layoutOf } from './layout';
import { acceptsArgument, type Method, type ParameterShape, type Specializer } from './method';

export interface GenericOptions {
  /** Without it, the standard one. */
  readonly combination?: Combination;
  /** The positions of the required arguments, the one that counts most first. */
  readonly precedence?: readonly number[];
}

/** A tree with a level for each thing that tells calls apart, and effective methods as leaves. */
interface Branch {
  readonly next: Map<Value | undefined, Branch>;
  effective: Procedure | undefined;
}

const newBranch = (): Branch => ({ next: new Map(), effective: undefined });

function descend(branch: Branch, key: Value | undefined): Branch {
  let found = branch.next.get(key);
  if (!found) branch.next.set(key, (found = newBranch()));
  return found;
}

/** An argument that some method is specialised on. */
interface Discriminator {
  readonly position: number;
  /** The objects of its `eql` specializers. */
  readonly singled: Set<Value>;
  /** Those among them that can be `eql` without being identical. */
  readonly numbers: Value[];
}

/** What dispatching takes of the JavaScript stack. */
const DISPATCH_WORDS = 30;

function incongruity(ours: ParameterShape, theirs: ParameterShape): string | undefined {
  if (ours.required !== theirs.required)
    return `${ours.required} required parameter${ours.required === 1 ? '' : 's'}`;
  if (ours.optional !== theirs.optional)
    return `${ours.optional} optional parameter${ours.optional === 1 ? '' : 's'}`;
  if (ours.isOpen !== theirs.isOpen)
    return ours.isOpen ? '&rest or &key' : 'neither &rest nor &key';
  const takesAll = !theirs.keys || theirs.allowsOtherKeys;
  return takesAll || (ours.keys ?? []).every((key) => theirs.keys?.includes(key))
    ? undefined
    : 'all the keywords that it has';
}

export class GenericFunction extends Procedure {
  methods: readonly Method[] = [];
  /** The methods written inside its `defgeneric`, which go when that is run again. */
  initialMethods: readonly Method[] = [];
  declare readonly info: { name: string; min: number; max: number };
  private cache = newBranch();
  private discriminators: readonly Discriminator[] = [];
  private readonly classes = classes();
  /** The epoch of the classes for which `cache` holds. */
  private epoch = -1;

  constructor(
    readonly symbol: Sym,
    public shape: ParameterShape,
    public options: GenericOptions = {},
  ) {
    super((depth, count, ...args) => this.dispatch(depth, gather(count, args)), {
      name: symbol.name.toLowerCase(),
      min: 0,
      max: 0,
    });
    this.redefine(shape, options);
  }

  redefine(shape: ParameterShape, options: GenericOptions): void {
    const kept = this.methods.filter((method) => !this.initialMethods.includes(method));
    kept.forEach((method) => this.checkCongruent(shape, method));
    this.shape = shape;
    this.options = options;
    this.info.min = shape.required;
    this.info.max = shape.isOpen ? Infinity : shape.required + shape.optional;
    this.initialMethods = [];
    this.setMethods(kept);
  }

  findMethod(
    qualifiers: readonly Value[],
    specializers: readonly Specializer[],
  ): Method | undefined {
    return this.methods.find((method) => method.isNamedBy(qualifiers, specializers));
  }

  addMethod(method: Method): Method {
    this.checkCongruent(this.shape, method);
    const old = this.findMethod(method.qualifiers, method.specializers);
    if (old) this.removeMethod(old);
    method.generic = this;
    this.setMethods([...this.methods, method]);
    return method;
  }

  removeMethod(method: Method): void {
    if (method.generic === this) method.generic = undefined;
    this.setMethods(this.methods.filter((each) => each !== method));
  }

  /** The methods that fit the arguments, the most specific first. */
  applicableMethods(args: readonly Value[]): Method[] {
    const required = args.slice(0, this.shape.required);
    const positions = this.options.precedence ?? required.map((_, position) => position);
    const rank = ({ specializers }: Method, position: number): number => {
      const specializer = specializers[position];
      if (!(specializer instanceof LispClass)) return -1;
      return layoutOf(classOf(args[position] as Value)).precedence.get(specializer) ?? 0;
    };
    spend(this.methods.length);
    return this.methods
      .filter(({ specializers }) =>
        required.every((each, at) => acceptsArgument(specializers[at], each)),
      )
      .sort((a, b) => positions.reduce((order, at) => order || rank(a, at) - rank(b, at), 0));
  }

  private setMethods(methods: readonly Method[]): void {
    spend(methods.length);
    this.methods = methods;
    this.epoch = -1;
  }

  private checkCongruent(shape: ParameterShape, method: Method): void {
    const needed = incongruity(shape, method.shape);
    if (needed === undefined) return;
    throw refused(
      `each method of the generic function {} must have ${needed}`,
      [functionNameValue(this.symbol)],
      'program-error',
    );
  }

  private dispatch(depth: number, args: Value[]): Result {
    const { info } = this;
    if (args.length < info.min || args.length > info.max) return wrongCount(info, args.length);
    let effective: Procedure;
    try {
      effective = this.effectiveFor(args);
    } catch (thrown) {
      return machine().fail(asFault(thrown));
    }
    return invoke(effective.code, depth - DISPATCH_WORDS - args.length, args);
  }

  private effectiveFor(args: readonly Value[]): Procedure {
    if (this.epoch !== this.classes.epoch) this.startCache();
    let branch = this.cache;
    for (const { position, singled, numbers } of this.discriminators) {
      const argument = args[position] as Value;
      if (singled.size > 0) {
        const key = singled.has(argument)
          ? argument
          : numbers.find((each) => isSameAtom(each, argument));
        branch = descend(branch, key);
      }
      branch = descend(branch, classOf(argument));
    }
    if (branch.effective) return branch.effective;
    allocate(10);
    return (branch.effective = effectiveMethod(this, this.applicableMethods(args)));
  }

  private startCache(): void {
    this.epoch = this.classes.epoch;
    this.cache = newBranch();
    const discriminators: Discriminator[] = [];
    for (let position = 0; position < this.shape.required; position++) {
      const specializers = this.methods.map(
        (method) => method.specializers[position] as Specializer,
      );
      if (specializers.every((each) => each instanceof LispClass && each.name === T)) continue;
      const objects = specializers.flatMap((each) =>
        each instanceof LispClass ? [] : [each.only],
      );
      const numbers = objects.filter((each) => typeof each === 'object' && isNumeric(each));
      discriminators.push({ position, singled: new Set(objects), numbers });
    }
    this.discriminators = discriminators;
  }
}
