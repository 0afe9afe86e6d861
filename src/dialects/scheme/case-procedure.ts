import { wrongCount } from '../../core/compiler/runtime';
import { NATIVE_WORDS } from '../../core/machine/machine';
import { Procedure, type Code, type Signature } from '../../core/values/procedure';

/** What `case-lambda` makes. Its `min` and `max` span its clauses, which may leave gaps. */
export class CaseProcedure extends Procedure {
  constructor(
    name: string | undefined,
    readonly clauses: readonly Procedure[],
  ) {
    const info: Signature = {
      name,
      min: clauses.reduce((least, clause) => Math.min(least, clause.info.min), Infinity),
      max: clauses.reduce((most, clause) => Math.max(most, clause.info.max), 0),
    };
    const code: Code = (depth, count, ...args) => {
      for (const clause of clauses) {
        if (count >= clause.info.min && count <= clause.info.max)
          return clause.code(depth - NATIVE_WORDS - args.length, count, ...args);
      }
      const above = clauses.find((clause) => clause.info.min > count);
      return wrongCount(count > info.min && above ? above.info : info, count);
    };
    super(code, info);
  }
}

/** Each range of argument counts that a function accepts. */
export const signaturesOf = (procedure: Procedure): Signature[] =>
  procedure instanceof CaseProcedure ? procedure.clauses.map(({ info }) => info) : [procedure.info];
