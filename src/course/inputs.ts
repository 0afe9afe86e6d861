import * as z from 'zod/mini';

/** A kind of argument, from which inputs are generated. */
export type Shape =
  | 'integer'
  | 'natural'
  | 'symbol'
  | { list: Shape; min?: number }
  /** Lists within lists, with this at the leaves. */
  | { tree: Shape }
  | { 'one-of': Shape[] };

export const shapeSchema: z.ZodMiniType<Shape> = z.lazy(() =>
  z.union([
    z.enum(['integer', 'natural', 'symbol']),
    z.strictObject({ list: shapeSchema, min: z.optional(z.int().check(z.minimum(0))) }),
    z.strictObject({ tree: shapeSchema }),
    z.strictObject({ 'one-of': z.array(shapeSchema).check(z.minLength(1)) }),
  ]),
);

const SYMBOLS = ['a', 'b', 'c', 'd', 'e'];
const LARGEST_SIZE = 9;
const CALLS_PER_SIZE = 8;

/** A whole number below `bound`. The same on every run, so that a verdict never changes. */
function seededChoice(): (bound: number) => number {
  let state = 20_260_101;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}

function generate(shape: Shape, size: number, choose: (bound: number) => number): string {
  if (shape === 'integer') return String(choose(4 * size + 3) - 2 * size - 1);
  if (shape === 'natural') return String(choose(size + 2));
  if (shape === 'symbol') return SYMBOLS[choose(Math.min(size + 2, SYMBOLS.length))] as string;
  if ('one-of' in shape)
    return generate(shape['one-of'][choose(shape['one-of'].length)] as Shape, size >> 1, choose);
  const element = (): string => {
    if ('list' in shape) return generate(shape.list, size, choose);
    return size > 0 && choose(3) === 0
      ? generate(shape, size >> 1, choose)
      : generate(shape.tree, size, choose);
  };
  const length = ('min' in shape ? (shape.min ?? 0) : 0) + choose(size + 1);
  return `(${Array.from({ length }, element).join(' ')})`;
}

/** Calls of a function on generated arguments, shortest first. */
export function generateCalls(name: string, shapes: readonly Shape[]): string[] {
  const choose = seededChoice();
  const calls = new Set<string>();
  for (let count = 0; count < (LARGEST_SIZE + 1) * CALLS_PER_SIZE; count++) {
    const args = shapes.map((shape) => generate(shape, Math.floor(count / CALLS_PER_SIZE), choose));
    calls.add(
      `(${[name, ...args.map((text) => (/^-?\d/.test(text) ? text : `'${text}`))].join(' ')})`,
    );
  }
  return [...calls].sort((a, b) => a.length - b.length);
}
