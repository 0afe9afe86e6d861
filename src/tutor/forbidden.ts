import type { Node } from '../core/ir';
import type { Source } from '../core/source';
import { Procedure } from '../core/values/procedure';
import { descendants } from './analysis/program';
import { placeOf, type Finding } from './finding';
import { code } from './wording/prose';

/** Finds the learner's uses of built-ins that an exercise rules out, under whatever name they go. */
export function findForbidden(
  program: readonly Node[],
  source: Source,
  forbidden: readonly string[],
): Finding[] {
  const findings = new Map<string, Finding>();
  for (const node of program.flatMap((root) => descendants(root))) {
    const name =
      node.kind === 'constant' && node.value instanceof Procedure
        ? node.value.info.name
        : undefined;
    const span = node.origin?.span;
    if (
      name === undefined ||
      !forbidden.includes(name) ||
      span?.source !== source ||
      findings.has(name)
    )
      continue;
    findings.set(name, {
      id: 'forbidden-builtin',
      title: `This exercise is to be solved without ${code(name)}`,
      details: [`How would you do the work of ${code(name)} yourself?`],
      ...placeOf(span),
    });
  }
  return [...findings.values()];
}
