import { answer, type Answer } from '../machine/request';
import type { Value } from '../values/data';
import type { Procedure } from '../values/procedure';
import { failIn } from './builtin';
import type { Library } from './library';

/** Only the first `count` arguments are there. It gives `undefined` for a call it does not know. */
type CommonCase = (count: number, a: Value, b: Value, c: Value, d: Value) => Answer | undefined;

/** Lets a hot built-in with rest or keyword parameters answer its commonest calls without arrays. */
export function addCommonCase(procedure: Procedure, attempt: CommonCase): void {
  const general = procedure.code;
  procedure.code = (depth, count, ...args) => {
    let given: Answer | undefined;
    try {
      given = attempt(
        count,
        args[0] as Value,
        args[1] as Value,
        args[2] as Value,
        args[3] as Value,
      );
    } catch (thrown) {
      return failIn(procedure.info, thrown, args.slice(0, count));
    }
    return given === undefined ? general(depth, count, ...args) : answer(depth, given);
  };
}

/** The common case of arithmetic and its like: exactly two arguments. */
export function shortcutForTwo(
  library: Library,
  name: string,
  operate: (a: Value, b: Value) => Value,
): void {
  addCommonCase(library.procedure(name), (count, a, b) =>
    count === 2 ? operate(a, b) : undefined,
  );
}
