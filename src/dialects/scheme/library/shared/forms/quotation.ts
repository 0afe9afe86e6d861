import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import type { Node } from '../../../../../core/ir';
import { builtin } from '../../../../../core/library/builtin';
import { PURE } from '../../../../../core/library/library';
import { deep, type Task } from '../../../../../core/machine/task';
import { Cons, Vector } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { Box } from '../../../boxes';
import { expand } from '../../../expander/expand';
import { callInOrder } from '../../../expander/order';
import type { Scope } from '../../../expander/scope';
import { Syntax, toDatum, toSyntax } from '../../../expander/syntax';
import { racket, shared } from '../../../registry';

const { special, auxiliary } = shared;

special(
  'quote',
  'datum',
  "The datum itself, not evaluated; also written 'datum.",
  ([datum, extra]) => {
    if (!datum || extra) throw badSyntax('quote', 'exactly one thing to quote');
    return ir.constant(toDatum(datum));
  },
);

auxiliary('unquote', 'Inside a quasiquote, evaluates an expression; also written ,expression.');
auxiliary(
  'unquote-splicing',
  'Inside a quasiquote, puts in the elements of a list; also written ,@expression.',
);

const toVector = builtin('%list->vector', 'list', (items) => new Vector(toArray(items)), PURE);

/** Literal parts stay constants, so that an unchanged tail is shared. */
function pair(car: Node, cdr: Node, template: Syntax, scope: Scope): Node {
  const isLiteral =
    car.kind === 'constant' && cdr.kind === 'constant' && !car.origin && !cdr.origin;
  return isLiteral
    ? ir.constant(new Cons(car.value, cdr.value))
    : callInOrder(ir.constant(shared.procedure('cons')), [car, cdr], template, scope);
}

const LEVELS = { quasiquote: 1, unquote: -1, 'unquote-splicing': -1 };

function* build(template: Syntax, level: number, scope: Scope): Task<Node> {
  if (template.datum instanceof Vector) {
    return ir.callBuiltin(
      toVector,
      yield* deep(build(new Syntax(listFrom(template.datum.items)), level, scope)),
    );
  }
  if (template.datum instanceof Box) {
    const content = yield* deep(
      build(toSyntax(template.datum.value, template.context), level, scope),
    );
    return content.kind === 'constant' && !content.origin
      ? ir.constant(template.datum)
      : ir.callBuiltin(racket.procedure('box'), content);
  }
  if (!template.head) return ir.constant(toDatum(template));
  const { parts, end } = template.split();
  const [marker, operand] = parts.slice(-2);
  const change = Object.entries(LEVELS).find(
    ([name]) => operand && !end && scope.refersTo(marker, name),
  );
  let result = ir.constant(end ? toDatum(end) : null);
  if (change && marker && operand) {
    parts.length -= 2;
    const inner = level + change[1];
    if (inner === 0 && change[0] !== 'unquote') throw badSyntax(',@', 'to stand inside a list');
    result =
      inner === 0
        ? yield* expand(operand, scope)
        : pair(
            ir.constant(marker.datum),
            yield* deep(build(new Syntax(new Cons(operand, null)), inner, scope)),
            template,
            scope,
          );
  }
  for (const part of parts.reverse()) {
    const spliced =
      level === 1 && scope.refersTo(part.head, 'unquote-splicing')
        ? part.split().parts[1]
        : undefined;
    const isLast = result.kind === 'constant' && result.value === null && !result.origin;
    // What is spliced in last becomes the tail: it is not copied, and need not be a list.
    if (spliced && isLast) {
      result = yield* expand(spliced, scope);
      continue;
    }
    result = spliced
      ? callInOrder(
          ir.constant(shared.procedure('append')),
          [yield* expand(spliced, scope), result],
          template,
          scope,
        )
      : pair(yield* deep(build(part, level, scope)), result, template, scope);
  }
  return result;
}

special(
  'quasiquote',
  'template',
  'Builds data from a template, evaluating what follows each comma.',
  ([template, extra], scope) => {
    if (!template || extra) throw badSyntax('quasiquote', 'exactly one template');
    return build(template, 1, scope);
  },
);
