import type { Fault } from '../core/fault';
import { contains, type Span } from '../core/source';
import { Evidence, type Observations } from './evidence';
import { describeFailure, type Failure } from './failure';
import { placeOf, type Finding, type Mistake, type Sighting } from './finding';
import { FORM_MISTAKES, READING_MISTAKES, RECURSION_MISTAKES } from './mistakes';
import { wordFault } from './wording/faults';

export interface Diagnosis {
  /** Most useful first. An error that no mistake explains is among them, under a general id. */
  readonly findings: readonly Finding[];
  /** How the run ended, if it failed. */
  readonly failure?: Failure;
}

type Named = Sighting & { readonly id: string };

const MAX_FINDINGS = 5;
const READ_PROBLEMS = new Set(['unclosed-list', 'unclosed-text', 'unexpected-close', 'unreadable']);

/** Looks for mistakes in order, and keeps those that no earlier one has covered. */
async function look(
  evidence: Evidence,
  mistakes: readonly Mistake[],
  reach: (span: Span) => Span,
): Promise<Named[]> {
  const kept: Named[] = [];
  for (const mistake of mistakes) {
    for (const sighting of await mistake.find(evidence)) {
      const isCovered = kept.some(
        ({ id, span }) => id !== mistake.id && contains(reach(span), sighting.span),
      );
      if (!isCovered && sighting.span.source === evidence.observed.source)
        kept.push({ ...sighting, id: mistake.id });
    }
  }
  return kept;
}

async function unnamed(evidence: Evidence, id: string, fault: Fault): Promise<Named[]> {
  const { source } = evidence.observed;
  if (fault.fatal || fault.span?.source !== source) return [];
  return [
    {
      id,
      span: fault.span,
      explainsFault: fault === evidence.fault,
      ...(await wordFault(fault, evidence.describer)),
    },
  ];
}

async function sightings(evidence: Evidence): Promise<Named[]> {
  const { program, fault } = evidence;
  const invalid = program.nodes.flatMap((node) => (node.kind === 'invalid' ? [node] : []));
  const unreadable = invalid.find((node) => READ_PROBLEMS.has(node.fault.problem.id))?.fault;
  if (unreadable) {
    const named =
      unreadable.problem.id === 'unclosed-list'
        ? await look(evidence, READING_MISTAKES, (span) => span)
        : [];
    return named.length > 0 ? named : unnamed(evidence, 'read-error', unreadable);
  }
  const found = await look(evidence, FORM_MISTAKES, (span) => span);
  const isWorthSaying = (node: (typeof invalid)[number]): boolean =>
    node.fault === fault ||
    (node.fault.problem.id !== 'unbound-variable' && evidence.isUnguarded(node));
  for (const node of invalid.filter(isWorthSaying)) {
    const errors = await unnamed(evidence, 'syntax-error', node.fault);
    found.push(...errors.filter((error) => !found.some(({ span }) => contains(span, error.span))));
  }
  const functionAround = (span: Span): Span =>
    program.definitions.findLast((each) => contains(each.span, span))?.span ?? span;
  const recursive = await look(evidence, RECURSION_MISTAKES, functionAround);
  const isExplained = found.some(({ explainsFault }) => explainsFault);
  found.push(
    ...recursive.map((each) => ({ ...each, explainsFault: each.explainsFault && !isExplained })),
  );
  if (fault && !found.some(({ explainsFault }) => explainsFault))
    found.push(...(await unnamed(evidence, 'run-error', fault)));
  return found.sort(
    (a, b) => Number(b.explainsFault) - Number(a.explainsFault) || a.span.start - b.span.start,
  );
}

/** Says what the tutor would about a program that has been expanded, and perhaps run. */
export async function diagnose(observed: Observations): Promise<Diagnosis> {
  const { session, fault, source } = observed;
  const failure = fault && (await describeFailure(session, fault, source));
  // The analyses recur on the code, so code that is too deep for the compiler is too deep for them.
  const isTooDeep = fault?.problem.id === 'limit' && fault.problem.limit === 'nesting';
  const found = isTooDeep ? [] : await sightings(new Evidence(observed));
  const distinct = found.filter(
    (each, index) => found.findIndex(({ title }) => title === each.title) === index,
  );
  const findings = distinct
    .slice(0, MAX_FINDINGS)
    .map(({ id, title, details, span }) => ({ id, title, details, ...placeOf(span) }));
  return { findings, failure };
}
