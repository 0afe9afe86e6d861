import {
  parameterNames,
  type CallStatement,
  type FunctionPlan,
  type Statement,
} from './statements';

export interface Liveness {
  /** The locals of enclosing functions that it uses. */
  readonly free: readonly string[];
  readonly locals: number;
  /** What must be saved to resume after each call. The parameters come first, for backtraces. */
  readonly saved: ReadonlyMap<CallStatement, readonly string[]>;
}

const known = new WeakMap<FunctionPlan, Liveness>();

/**
 * A local is saved when it is in scope and mentioned further on in the text, or anywhere in a loop
 * that began after it was declared. That saves a little too much, which is harmless.
 */
export function livenessOf(plan: FunctionPlan): Liveness {
  const cached = known.get(plan);
  if (cached) return cached;
  const parameters = parameterNames(plan);
  const declaredAt = new Map(parameters.map((name) => [name, 0]));
  const lastUse = new Map<string, number>();
  const calls: { statement: CallStatement; at: number; scope: string[] }[] = [];
  const scope: string[] = [];
  let position = 0;

  const use = (code = ''): void => {
    for (const name of code.match(/\bv\d+/g) ?? []) lastUse.set(name, position);
  };
  const walk = (statements: readonly Statement[]): void => {
    const outer = scope.length;
    for (const statement of statements) visit(statement, ++position);
    scope.length = outer;
  };
  const visit = (statement: Statement, at: number): void => {
    switch (statement.kind) {
      case 'declare':
        use(statement.value);
        declaredAt.set(statement.name, at);
        scope.push(statement.name);
        break;
      case 'do':
      case 'return':
        use(statement.code);
        break;
      case 'function':
        use([statement.name, ...livenessOf(statement.plan).free].join());
        break;
      case 'call':
        use(statement.call);
        calls.push({ statement, at, scope: [...scope] });
        position++;
        if ('name' in statement.target) use(statement.target.name);
        break;
      case 'if':
        use(statement.test);
        walk(statement.then);
        walk(statement.otherwise);
        break;
      case 'block':
        walk(statement.body);
        break;
      case 'loop':
        walk(statement.body);
        position++;
        for (const [name, last] of lastUse) {
          if (last > at && (declaredAt.get(name) ?? 0) < at) lastUse.set(name, position);
        }
        break;
      case 'break':
    }
  };
  walk(plan.body);

  const free = [...lastUse.keys()].filter((name) => !declaredAt.has(name));
  const saved = new Map<CallStatement, string[]>();
  for (const { statement, at, scope: inScope } of calls) {
    const { target } = statement;
    const overwritten = 'name' in target ? target.name : undefined;
    const others =
      target.kind === 'return' ? [] : [...free, ...inScope].filter((name) => name !== overwritten);
    saved.set(statement, [
      ...parameters,
      ...others.filter((name) => (lastUse.get(name) ?? 0) > at),
    ]);
  }
  const liveness = { free, locals: declaredAt.size, saved };
  known.set(plan, liveness);
  return liveness;
}
