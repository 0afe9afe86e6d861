import { wrongCount } from '../../core/compiler/runtime';
import { Fault, refused } from '../../core/fault';
import { builtin, type KeywordRule } from '../../core/library/builtin';
import type { Keywords } from '../../core/library/parameters';
import { NATIVE_WORDS, machine } from '../../core/machine/machine';
import { apply, type Answer, type Request } from '../../core/machine/request';
import { LispObject, MISSING, type Sym, type Value } from '../../core/values/data';
import { toArray } from '../../core/values/lists';
import {
  Procedure,
  gather,
  invoke,
  type Code,
  type ProcedureInfo,
} from '../../core/values/procedure';
import { asProcedure } from './structures';
import { keyword } from './symbols';

/** The keyword arguments of a call. They travel last, and only to a function that has `keys`. */
export class KeywordArguments extends LispObject {
  constructor(readonly given: Keywords) {
    super();
  }

  get noun(): string {
    return 'keyword arguments';
  }
}

/** The `keys` of a function that takes whatever keywords it is given. */
export const ANY_KEYWORDS: readonly string[] = [];

/** Separates the keyword arguments from the others, in a function that has `keys`. */
export function splitArguments(args: readonly Value[]): [Value[], Keywords] {
  const last = args.at(-1);
  return last instanceof KeywordArguments
    ? [args.slice(0, -1), last.given]
    : [[...args], Object.create(null) as Keywords];
}

/**
 * A function written with keyword parameters. `plain` takes them as its last optional parameters,
 * in the order of `keys`.
 */
export class KeywordProcedure extends Procedure {
  constructor(
    plain: Procedure,
    keys: readonly string[],
    readonly requiredKeys: readonly string[],
  ) {
    const { min, max, lambda } = plain.info;
    const positional = min + (lambda?.optional.length ?? 0) - keys.length;
    const info: ProcedureInfo = { ...plain.info, keys, max: max === Infinity ? max : positional };
    const code: Code = (depth, count, ...direct) => {
      const [args, given] = splitArguments(gather(count, direct));
      if (args.length < min || args.length > info.max) return wrongCount(info, args.length);
      const absent = requiredKeys.find((key) => given[key] === undefined);
      if (absent !== undefined)
        return machine().fail(refused('{} needs the keyword {}', [this, keyword(absent)]));
      const more = args.splice(positional);
      while (args.length < positional) args.push(MISSING);
      for (const key of keys) args.push(given[key] === undefined ? MISSING : given[key]);
      return invoke(plain.code, depth - NATIVE_WORDS, args.concat(more));
    };
    super(code, info);
  }
}

export const keywordRule: KeywordRule = (args, positional, info) => {
  const last = args.at(-1);
  const front = last instanceof KeywordArguments ? args.slice(0, -1) : args;
  if (front.length < info.min || front.length > positional) {
    throw new Fault({
      id: 'argument-count',
      callee: { ...info, max: positional },
      given: front.length,
    });
  }
  return [[...front], last instanceof KeywordArguments ? last.given : {}];
};

export function applyWithKeywords(value: Value, args: readonly Value[], given: Keywords): Request {
  const names = Object.keys(given);
  const callee = asProcedure(value);
  if (names.length === 0 || !callee) return apply(value, args);
  const [target, ...spread] = args;
  if (target !== undefined && callee.info.name === 'apply' && !callee.info.lambda)
    return applyWithKeywords(
      target,
      spread.slice(0, -1).concat(toArray(spread.at(-1) ?? null)),
      given,
    );
  const stranger = names.find((name) => !callee.info.keys?.includes(name));
  if (stranger !== undefined && callee.info.keys !== ANY_KEYWORDS)
    throw refused('{} does not take the keyword {}', [callee, keyword(stranger)]);
  return apply(callee, [...args, new KeywordArguments(given)]);
}

/** A function that takes what `like` describes, and hands it all to `handle`. */
export function standingFor(
  like: ProcedureInfo,
  handle: (args: Value[], given: Keywords) => Answer,
): Procedure {
  const { name, min, max, keys } = like;
  const inner = builtin('%stand-in', '&rest arguments', (all) => {
    const [args, given] = splitArguments(all);
    if (args.length >= min && args.length <= max) return handle(args, given);
    throw new Fault({ id: 'argument-count', callee: like, given: args.length });
  });
  return new Procedure(inner.code, { name, min, max, keys });
}

/** `roles` has, for each argument, its keyword or else `#f`. */
export const keywordCall = builtin(
  '%keyword-call',
  'function roles &rest arguments',
  (callee, roles, args) => {
    const given = Object.create(null) as Keywords;
    const positional: Value[] = [];
    toArray(roles).forEach((role, index) => {
      if (role === false) positional.push(args[index] as Value);
      else given[(role as Sym).name] = args[index];
    });
    return applyWithKeywords(callee, positional, given);
  },
);
