/** Tests are gathered as the program runs, and are run together after its last form. */
import * as ir from '../../../../core/build';
import { badSyntax } from '../../../../core/fault';
import type { Node } from '../../../../core/ir';
import { builtin } from '../../../../core/library/builtin';
import { mapTask, perform, type Task } from '../../../../core/machine/task';
import type { Span } from '../../../../core/source';
import type { OutputPort } from '../../../../core/text/ports';
import { VOID, type Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { perWorld } from '../../../../core/world';
import { expand } from '../../expander/expand';
import type { Scope } from '../../expander/scope';
import { Syntax } from '../../expander/syntax';
import { currentLanguage } from '../../language';
import { currentError, outputPort } from '../../ports';
import { teaching } from '../../registry';
import { CHECKS, Mishap, attempt, type Check } from './checks';

interface Test {
  readonly operator: string;
  readonly check: Check;
  readonly parts: readonly Value[];
  readonly span: Span | undefined;
}

const waiting = perWorld((): Test[] => []);

function* failureOf({ operator, check, parts, span }: Test): Task<string | undefined> {
  function* judge(): Task {
    const verdict = yield* check.verdict(parts);
    return verdict !== undefined && new Str(verdict);
  }
  const result = yield attempt(perform(judge(), operator));
  if (result === false) return undefined;
  const text =
    result instanceof Mishap
      ? `${operator} encountered the following error instead of the expected value.\n${result.message}`
      : (result as Str).text;
  const place =
    span &&
    `in ${span.source.name}, line ${span.source.lineAt(span.start)}, column ${span.start - span.source.lineStartAt(span.start)}\n`;
  return `${text.replace(/^/gm, '        ')}\n${place ?? ''}`;
}

function summary(count: number, failures: readonly string[]): string {
  if (failures.length === 0)
    return `${['The test', 'Both tests'][count - 1] ?? `All ${count} tests`} passed!\n`;
  const tally =
    failures.length === count
      ? '0 tests passed.'
      : `${failures.length} of the ${count} tests failed.`;
  return `Ran ${count} test${count === 1 ? '' : 's'}.\n${tally}\nCheck failures:\n${failures.join('')}`;
}

function* runTests(port: OutputPort): Task {
  const tests = waiting().splice(0);
  const failures = (yield* mapTask(tests, failureOf)).filter((failure) => failure !== undefined);
  if (tests.length > 0) port.write(summary(tests.length, failures));
  return VOID;
}

teaching.task(
  'test',
  '',
  'Runs the tests that have been written so far, and reports on them.',
  () => runTests(outputPort()),
);

// `racket FILE` prints nothing of the tests, so their report keeps out of the program's output.
const report = builtin('%run-tests', '', () => perform(runTests(outputPort(currentError.value))));

function* expandParts(operator: string, parts: readonly Syntax[], scope: Scope): Task<Node[]> {
  return yield* mapTask(parts.entries(), function* ([index, part]) {
    // With no span, a function's name may stand alone even in the first language.
    const isPredicate = operator === 'check-satisfied' && index === 1 && part.symbol;
    return ir.thunk(
      yield* expand(isPredicate ? new Syntax(part.datum, undefined, part.context) : part, scope),
    );
  });
}

for (const [operator, check] of Object.entries(CHECKS)) {
  teaching.definer(operator, check.parameters, check.description, (forms, body, { span }) => {
    if (body.level === 'local') throw badSyntax(operator, 'to stand at the top level');
    if (forms.length < check.min || forms.length > check.max)
      throw badSyntax(operator, `these parts: ${check.parameters}`);
    const gather = builtin('%gather-test', '&rest parts', (parts) => {
      waiting().push({ operator, check, parts, span });
      return VOID;
    });
    const isAutomatic = currentLanguage().level !== undefined;
    const run = ir.callBuiltin(report);
    if (isAutomatic && body.module?.epilogue.length === 0) body.module.epilogue.push(run);
    body.add({
      role: 'definition',
      *expand() {
        const node = ir.call(ir.constant(gather), yield* expandParts(operator, forms, body.scope));
        return isAutomatic && !body.module ? ir.sequence([node, run]) : node;
      },
    });
    return undefined;
  });
}
