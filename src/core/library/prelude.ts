import { wrongCount } from '../compiler/runtime';
import type { BuiltinEntry } from '../dialect';
import { apply, type Answer } from '../machine/request';
import { deep, perform, type Task } from '../machine/task';
import type { Value } from '../values/data';
import { Procedure, gather, type Code, type ProcedureInfo } from '../values/procedure';

/** A definition in a library file that is written in Lisp. */
export interface PreludeEntry extends BuiltinEntry {
  /** Its first word, such as `defmacro`. */
  readonly definer: string;
  readonly text: string;
}

/** A definition starts in the first column, under a one-line `;;` comment that describes it. */
const DEFINITION =
  /^(?:;; (.*)\n)?(\((\S+) (\(setf [^\s)]+\)|\(?[^\s()]+)[^]*?)(?=^[(;]|$(?![^]))/gm;

/** The text up to the bracket that closes the list in which `text` begins. */
function restOfList(text: string): string {
  let depth = 1;
  const end = Array.from(text).findIndex((character) => {
    depth += '(['.includes(character) ? 1 : ')]'.includes(character) ? -1 : 0;
    return depth === 0;
  });
  return text.slice(0, end).trim().replace(/\s+/g, ' ');
}

/** Finds the definitions in Lisp files without reading them, so that start-up costs little. */
export function indexPrelude(files: Iterable<string>): Map<string, PreludeEntry> {
  const entries = new Map<string, PreludeEntry>();
  for (const file of files) {
    for (const [, description = '', text = '', definer = '', head = ''] of file.matchAll(
      DEFINITION,
    )) {
      const isCall = head.startsWith('(') && !head.endsWith(')');
      const name = isCall ? head.slice(1) : head;
      if (entries.has(name)) throw new Error(`${name} is defined twice`);
      entries.set(name, {
        name,
        definer,
        description,
        text,
        get parameters(): string {
          const rest = text.slice(definer.length + head.length + 2);
          if (isCall) return restOfList(rest);
          return /^def(un|macro)$/.test(definer)
            ? restOfList(rest.slice(rest.indexOf('(') + 1))
            : '';
        },
      });
    }
  }
  return entries;
}

/** A function that is compiled when it is first called. It belongs to one world. */
export function lazyProcedure(info: ProcedureInfo, load: () => Task<Value>): Procedure {
  function* loadAndCall(args: Value[]): Task<Answer> {
    if (procedure.code === firstCall) procedure.code = ((yield* deep(load())) as Procedure).code;
    return apply(procedure, args);
  }
  const firstCall: Code = (depth, count, ...args) => {
    if (count < info.min || count > info.max) return wrongCount(info, count);
    if (procedure.code !== firstCall) return procedure.code(depth, count, ...args);
    return perform(loadAndCall(gather(count, args))).run(depth);
  };
  const procedure = new Procedure(firstCall, info);
  return procedure;
}
