import * as ir from '../../../../../core/build';
import { mapTask } from '../../../../../core/machine/task';
import { originOf } from '../../../expander/expand';
import { expandLambda, withCases } from '../../../expander/lambda';
import { shared } from '../../../registry';

shared.special(
  'case-lambda',
  '[parameters body ...] ...',
  'Makes a function that runs the first clause that fits its number of arguments.',
  function* (clauses, scope, whole) {
    const expected = 'a clause in brackets, with parameters and a body';
    const functions = yield* mapTask(clauses, function* (clause) {
      const [formals, ...body] = clause.parts('case-lambda', expected);
      if (!formals) throw clause.misfit('case-lambda', expected);
      const node = yield* expandLambda('case-lambda', formals.split(), body, scope);
      const origin = originOf(whole, scope);
      return ir.from(origin && { ...origin, span: clause.span ?? origin.span }, node);
    });
    return ir.call(ir.constant(withCases), functions);
  },
);
