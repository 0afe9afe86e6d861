import * as ir from '../../../core/build';
import { badSyntax } from '../../../core/fault';
import { Label, Variable, type Node } from '../../../core/ir';
import type { Task } from '../../../core/machine/task';
import { Cons } from '../../../core/values/data';
import { library, special } from '../registry';
import { isSymbol } from '../symbols';
import type { Environment } from './environment';
import { expand, expandSequence } from './expand';
import { Form } from './form';

special(
  'block',
  'name &body forms',
  'Evaluates forms that return-from can leave early.',
  function* ([name, ...body], environment) {
    if (!name || !isSymbol(name.value)) throw badSyntax('block', 'a name', name?.value);
    const label = new Label();
    return ir.block(
      label,
      yield* expandSequence(body, environment.with('block', name.value, label)),
    );
  },
);

function* expandReturn(
  operator: string,
  [name, value, extra]: Form[],
  environment: Environment,
): Task<Node> {
  if (!name || extra) throw badSyntax(operator, 'at most one value to return');
  const label = environment.find('block', name.value);
  if (!label)
    throw badSyntax(
      operator,
      name.value === null
        ? 'to be inside a loop or a block named nil'
        : 'the name of a block or function that it is inside',
      name.value ?? undefined,
    );
  return ir.exit(label, value ? yield* expand(value, environment) : ir.constant(null));
}

special(
  'return-from',
  'name &optional value',
  'Leaves the block or function of that name with a value.',
  (parts, environment) => expandReturn('return-from', parts, environment),
);

special(
  'return',
  '&optional value',
  'Leaves the nearest loop, or block named nil, with a value.',
  (parts, environment) => expandReturn('return', [new Form(null), ...parts], environment),
);

special(
  'tagbody',
  '&rest statements',
  'Evaluates statements among which go can jump.',
  function* (parts, outer) {
    const [again, done, selector] = [new Label(), new Label(), new Variable()];
    const segments: Form[][] = [[]];
    let environment = outer;
    for (const part of parts) {
      if (part.value instanceof Cons) segments.at(-1)?.push(part);
      else
        environment = environment.with('tag', part.value, {
          label: again,
          selector,
          index: segments.push([]) - 1,
        });
    }
    const bodies: Node[] = [];
    for (const segment of segments) bodies.push(yield* expandSequence(segment, environment));
    if (!again.used) return ir.sequence([...bodies, ir.constant(null)]);
    const guarded = bodies.map((body, index) =>
      ir.branch(
        ir.callBuiltin(library.procedure('<='), ir.local(selector), ir.constant(index)),
        body,
        ir.constant(null),
      ),
    );
    const turn = ir.block(again, ir.sequence([...guarded, ir.exit(done, ir.constant(null))]));
    return ir.bind([{ variable: selector, value: ir.constant(0) }], ir.block(done, ir.loop(turn)));
  },
);

special('go', 'tag', 'Jumps to a tag of an enclosing tagbody.', ([tag], environment) => {
  const target = tag && environment.find('tag', tag.value);
  if (!target) throw badSyntax('go', 'a tag of a tagbody that it is inside', tag?.value);
  return ir.sequence([
    ir.setLocal(target.selector, ir.constant(target.index)),
    ir.exit(target.label, ir.constant(null)),
  ]);
});

special(
  '%repeat',
  '&body forms',
  'Evaluates the forms again and again, until a block is left.',
  function* (body, environment) {
    return ir.loop(yield* expandSequence(body, environment));
  },
);
