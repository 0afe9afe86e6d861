import type { Fault } from '../core/fault';
import { parametersOf } from '../core/ir';
import type { Activation } from '../core/machine/frame';
import { learnerFrames } from '../core/machine/segment';
import type { Session } from '../core/session';
import type { Source } from '../core/source';
import { placeOf, type Advice, type Place } from './finding';
import { wordFault } from './wording/faults';
import { Describer } from './wording/values';

/** A fault, worded. It is plain data, so it can leave the worker. */
export interface Failure extends Advice {
  /** An `error` is the program's. A `limit` or a `gap` in Conslab may not be. */
  readonly kind: 'error' | 'limit' | 'gap';
  readonly place?: Place;
  /** The learner's own calls that were under way, innermost first. */
  readonly backtrace: readonly string[];
  /** What the real implementation calls it. */
  readonly native?: { readonly implementation: string; readonly name: string };
}

const BACKTRACE_LENGTH = 8;

/** The learner's calls that were under way at a fault, innermost first. */
export function* activationsAt({
  entering,
  frames,
}: Fault): Generator<Activation, void, undefined> {
  if (entering?.lambda.origin && !entering.lambda.hidden) yield entering;
  for (const { site, saved } of learnerFrames(frames)) {
    if (site.owner?.origin)
      yield { lambda: site.owner, args: saved.slice(0, parametersOf(site.owner).length) };
  }
}

/** `program` is the text that the failure's place should refer to, if it lies there. */
export async function describeFailure(
  session: Session,
  fault: Fault,
  program: Source,
): Promise<Failure> {
  const describer = new Describer(session);
  const backtrace: string[] = [];
  for (const activation of activationsAt(fault)) {
    const isFull = backtrace.length === BACKTRACE_LENGTH;
    backtrace.push(isFull ? '…' : await describer.call(activation));
    if (isFull) break;
  }
  const span = fault.span ?? fault.entering?.lambda.origin?.span;
  const name = fault.fatal
    ? undefined
    : await session.inspect(() => session.dialect.nativeName(fault));
  return {
    ...(await wordFault(fault, describer)),
    kind: fault.problem.id === 'limit' ? 'limit' : fault.fatal ? 'gap' : 'error',
    place: span?.source === program ? placeOf(span) : undefined,
    backtrace,
    native:
      name === undefined ? undefined : { implementation: session.dialect.implementation, name },
  };
}
