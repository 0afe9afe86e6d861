import { livenessOf } from './liveness';
import {
  parameterNames,
  type CallStatement,
  type FunctionPlan,
  type Statement,
} from './statements';

/** Words of stack that a JavaScript frame takes besides its locals. */
const FRAME_WORDS = 14;

const weightOf = (plan: FunctionPlan): number => livenessOf(plan).locals + FRAME_WORDS;

/** Writes the statements of one function, either for a fresh call or for a resumed one. */
class Writer {
  constructor(
    private readonly plan: FunctionPlan,
    private readonly resumed: boolean,
  ) {}

  all(statements: readonly Statement[]): string {
    return statements.map((statement) => this.one(statement)).join('\n');
  }

  /** What runs after `call` within `statements`, or `undefined` if it is not among them. */
  from(statements: readonly Statement[], call: CallStatement): string | undefined {
    for (const [index, statement] of statements.entries()) {
      const inner = this.inside(statement, call);
      if (inner !== undefined) return `{${inner}}\n${this.all(statements.slice(index + 1))}`;
    }
    return undefined;
  }

  private inside(statement: Statement, call: CallStatement): string | undefined {
    if (statement === call) return this.call(call, 'result');
    if (statement.kind === 'if')
      return this.from(statement.then, call) ?? this.from(statement.otherwise, call);
    if (statement.kind !== 'block' && statement.kind !== 'loop') return undefined;
    const rest = this.from(statement.body, call);
    if (rest === undefined) return undefined;
    return statement.kind === 'block'
      ? `${statement.label}: {${rest}}`
      : `{${rest}}\n${this.one(statement)}`;
  }

  private one(statement: Statement): string {
    switch (statement.kind) {
      case 'declare':
        return `let ${statement.name}${statement.value === undefined ? '' : ` = ${statement.value}`};`;
      case 'do':
        return `${statement.code};`;
      case 'return':
        return `return ${statement.code};`;
      case 'function':
        return `${statement.name} = new Procedure(${emitFunction(statement.plan)}, ${statement.plan.info});`;
      case 'if':
        return `if (${statement.test}) {${this.all(statement.then)}} else {${this.all(statement.otherwise)}}`;
      case 'block':
        return `${statement.label}: {${this.all(statement.body)}}`;
      case 'break':
        return `break ${statement.label};`;
      case 'loop':
        return `for (;;) {${this.all(statement.body)}}`;
      case 'call':
        return this.jump(statement) + this.call(statement, statement.call);
    }
  }

  private jump({ self }: CallStatement): string {
    if (!self || this.resumed) return '';
    const held = self.args.map((argument, index) => `const a${index} = ${argument};`);
    const moved = this.plan.required.map((name, index) => `${name} = a${index};`);
    return `if (${self.guard}) {${held.join('')}${moved.join('')} continue again;}\n`;
  }

  private call(statement: CallStatement, code: string): string {
    const { target, siteName } = statement;
    const frame = `${siteName}, [${livenessOf(this.plan).saved.get(statement)?.join() ?? ''}]`;
    if (!('name' in target)) {
      return target.kind === 'return'
        ? `if ((r = ${code}) !== undefined) return r; return tail(${frame});`
        : `if (${code} === undefined && all() === undefined) return save(${frame});`;
    }
    const { name, kind } = target;
    return `if ((${name} = ${code}) === undefined && (${name} = ${kind}()) === undefined) return save(${frame});`;
  }
}

function emitPrologue(plan: FunctionPlan): string {
  const { required, optional, rest, info } = plan;
  const most = required.length + optional.length;
  const tooMany = rest === undefined ? ` || n > ${most}` : '';
  const wrong =
    optional.length === 0 && tooMany ? `n !== ${most}` : `n < ${required.length}${tooMany}`;
  return `let r; if (${wrong}) return wrongCount(${info}, n);`;
}

/** A function expression of the type `Code`. */
export function emitFunction(plan: FunctionPlan): string {
  const { name, required, optional, rest } = plan;
  const positional = [...required, ...optional];
  const formals = [...positional, ...(rest === undefined ? [] : [`...${rest}`])].join();
  const entry = `if (--meter.fuel < 0 || room < 0) return suspend(${name}, ${plan.info}, n, [${formals}]);`;
  const defaults = optional.map(
    (parameter) => `if (${parameter} === undefined) ${parameter} = MISSING;`,
  );
  if (rest !== undefined) defaults.push(`${rest} = restList(n, ${rest});`);
  const body = `${entry}${defaults.join('')}\n${new Writer(plan, false).all(plan.body)}`;
  return `function ${name}(room, n${parameterNames(plan).length > 0 ? ',' : ''}${formals}) {
${emitPrologue(plan)} const d = room - ${weightOf(plan)};
${plan.loops ? `again: for (;;) {${body}}` : body}}`;
}

/** A function expression of the type `Resumption`, which does all that follows one call. */
export function emitResumption(plan: FunctionPlan, call: CallStatement): string {
  const saved = livenessOf(plan).saved.get(call) ?? [];
  const restored = saved.map((name, index) => `let ${name} = saved[at + ${index}];`);
  if ('name' in call.target) restored.push(`let ${call.target.name};`);
  return `function (room, result, saved, at) {
let r; const d = room - ${weightOf(plan)}; ${restored.join('')}
${new Writer(plan, true).from(plan.body, call) ?? ''}}`;
}
