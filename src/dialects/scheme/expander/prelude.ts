import type { Node } from '../../../core/ir';
import type { PreludeEntry } from '../../../core/library/prelude';
import { isTask, type Task } from '../../../core/machine/task';
import { InputPort } from '../../../core/text/ports';
import type { PreludeExpander } from '../layer';
import { readLibraryForm } from '../reader/read';
import { Body } from './body';
import { Scope, type Meaning } from './scope';
import { toSyntax, type Syntax } from './syntax';

function* scanEntry(entry: PreludeEntry, scope: Scope): Task<Body> {
  const body = new Body(new Scope(scope), 'local');
  body.splice([toSyntax(yield* readLibraryForm(new InputPort(entry.text)))]);
  yield* body.scanAll();
  return body;
}

/** Makes meanings of the library's Lisp definitions, each when it is first used. */
export const preludeExpander: PreludeExpander = {
  macro(entry, scope): Meaning {
    let loaded: Meaning | undefined;
    function* transform(form: Syntax, use: Scope): Task<Syntax> {
      loaded ??= [...(yield* scanEntry(entry, scope)).scope.bindings.values()][0];
      if (loaded?.kind !== 'macro') throw new Error(`${entry.name} is not a well-formed macro`);
      const result = loaded.transform(form, use);
      return isTask(result) ? yield* result : result;
    }
    return { kind: 'macro', name: entry.name, transform };
  },

  *value(entry, scope): Task<Node> {
    const [item] = (yield* scanEntry(entry, scope)).items;
    if (item?.target?.kind !== 'local')
      throw new Error(`${entry.name} is not a well-formed definition`);
    const { variable } = item.target;
    return {
      kind: 'letrec',
      bindings: [{ variable, value: yield* item.expand() }],
      body: { kind: 'local', variable },
    };
  },
};
