import * as ir from '../../../core/build';
import type { Node } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { mapTask, type Task } from '../../../core/machine/task';
import { checkSupported, definitionsOf, isLockedValue, lockedValue } from '../globals';
import { special } from '../registry';
import { build, pairsOf } from './code';
import { checked } from './declared-types';
import type { Environment } from './environment';
import { expand, macroexpandOnce } from './expand';
import { Form } from './form';

const refuse = builtin('%refuse-assignment', 'name value', (name) => {
  throw lockedValue(name);
});

function* expandAssignment(target: Form, value: Form, environment: Environment): Task<Node> {
  const name = target.name('setq', "a variable's name");
  const place = yield* macroexpandOnce(name, environment);
  if (place !== undefined)
    return yield* expand(new Form(build(['setf', place, value])), environment);
  const meaning = environment.find('variable', name);
  if (meaning?.kind === 'lexical')
    return ir.setLocal(
      meaning.variable,
      checked(meaning.variable, yield* expand(value, environment)),
    );
  if (definitionsOf(name).kind === 'constant')
    throw target.misfit('setq', 'a variable, which a constant is not');
  checkSupported(name, 'v');
  const node = yield* expand(value, environment);
  const allowed = isLockedValue(name) ? ir.callBuiltin(refuse, ir.constant(name), node) : node;
  return ir.setGlobal(definitionsOf(name).value, allowed);
}

special(
  'setq',
  '&rest pairs',
  'Assigns each variable the value that follows it.',
  function* (parts, environment) {
    const assignments = yield* mapTask(
      pairsOf('setq', 'a value after each name', parts),
      ([target, value]) => expandAssignment(target, value, environment),
    );
    return ir.sequence(assignments);
  },
);
