import { Fault, refused } from '../../core/fault';
import { builtin, type KeywordRule } from '../../core/library/builtin';
import type { Keywords } from '../../core/library/parameters';
import { apply, type Request } from '../../core/machine/request';
import { LispObject, type Sym, type Value } from '../../core/values/data';
import { toArray } from '../../core/values/lists';
import { Procedure } from '../../core/values/procedure';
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

export function applyWithKeywords(callee: Value, args: readonly Value[], given: Keywords): Request {
  const names = Object.keys(given);
  if (names.length === 0 || !(callee instanceof Procedure)) return apply(callee, args);
  const stranger = names.find((name) => !callee.info.keys?.includes(name));
  if (stranger !== undefined)
    throw refused('{} does not take the keyword {}', [callee, keyword(stranger)]);
  return apply(callee, [...args, new KeywordArguments(given)]);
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
