import { answer, type Answer } from '../machine/request';
import type { Value } from '../values/data';
import type { Code, Procedure } from '../values/procedure';

/** Only the first `count` arguments are there. It gives `undefined` for a call it does not know. */
type CommonCase = (count: number, a: Value, b: Value, c: Value, d: Value) => Answer | undefined;

/**
 * Lets a hot built-in with rest or keyword parameters answer its commonest calls without making
 * arrays. `attempt` reports no errors: it leaves every doubtful call to the built-in itself.
 */
export function addCommonCase(procedure: Procedure, attempt: CommonCase): void {
  const general = procedure.code;
  const code: Code = (depth, count, ...args) => {
    const given = attempt(
      count,
      args[0] as Value,
      args[1] as Value,
      args[2] as Value,
      args[3] as Value,
    );
    return given === undefined ? general(depth, count, ...args) : answer(depth, given);
  };
  procedure.code = code;
}
