import { asFault } from '../fault';
import { machine } from '../machine/machine';
import type { Value } from '../values/data';
import type { Library } from './library';

/**
 * Gives a built-in that takes any number of arguments a way to take two without an array. It is
 * for the hot ones: all arithmetic beyond small integers, for one, comes through here.
 */
export function shortcutForTwo(
  library: Library,
  name: string,
  operate: (a: Value, b: Value) => Value,
): void {
  const procedure = library.procedure(name);
  const general = procedure.code;
  procedure.code = (depth, count, ...args) => {
    if (count !== 2) return general(depth, count, ...args);
    const a = args[0] as Value;
    const b = args[1] as Value;
    try {
      return operate(a, b);
    } catch (thrown) {
      const fault = asFault(thrown);
      fault.operator = name;
      fault.operands = [a, b];
      return machine().fail(fault);
    }
  };
}
