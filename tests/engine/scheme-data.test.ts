import { describe, expect, test } from 'vitest';
import { IDENTITY } from '../../src/core/values/equality';
import { ImmutableHash } from '../../src/dialects/scheme/immutable-hash';
import { run } from '../run';

const racket = (text: string) => run('racket', `#lang racket\n${text}`);
const RING = '(define ring (list 1 2)) (set-cdr! (cdr ring) ring)';

describe('a circular list is a fault of the function that was given it', () => {
  test.each([
    ['map', '(map - ring)'],
    ['map', '(map + ring ring)'],
    ['for-each', '(for-each - ring)'],
    ['filter', '(filter odd? ring)'],
    ['fold-right', '(fold-right + 0 ring)'],
    ['member', '(member 3 ring)'],
    ['last-pair', '(last-pair ring)'],
  ])('%s in %s', async (operator, form) => {
    const { fault } = await run('scheme', `${RING} ${form}`);
    expect([fault?.problem.id, fault?.operator]).toEqual(['circular-list', operator]);
  });
});

test.each(['(permutations (range 20))', '(combinations (range 60))', '(range (expt 10 12))'])(
  '%s is refused for its size',
  async (form) => {
    expect((await racket(form)).fault?.problem).toMatchObject({ id: 'limit', limit: 'memory' });
  },
);

test('a recursion that matches the rest of a list takes steps in proportion to it', async () => {
  const { output } = await run(
    'racket',
    `#lang racket
     (let walk ([items (range 50000)]) (match items [(list _ more ...) (walk more)] [_ 'done]))`,
    { limits: { steps: 2_000_000 } },
  );
  expect(output).toBe("'done\n");
});

test('a continuation cannot jump out of a custom comparison', async () => {
  const { fault, output } = await racket(`
    (struct jumper (k)
      #:property prop:equal+hash (list (lambda (a b same?) ((jumper-k a) 1)) void void))
    (call/cc (lambda (k) (equal? (jumper k) (jumper k))))`);
  expect([fault?.problem.id, output]).toEqual(['unsupported', '']);
});

test('every version of an immutable table keeps its entries', () => {
  let seed = 1;
  const below = (bound: number) => (seed = (seed * 48271) % 2147483647) % bound;
  const versions = [{ table: new ImmutableHash(IDENTITY), model: new Map() }];
  for (let turn = 0; turn < 1500; turn++) {
    const { table, model: old } = versions[Math.max(versions.length - 1 - below(3), 0)];
    // Keys that differ only above the 32nd bit often have the same hash.
    const key = below(40) * 16 ** below(3) + below(2) * 2 ** 32 + below(2);
    const model = new Map(old);
    const removes = below(3) === 0;
    if (removes) model.delete(key);
    else model.set(key, turn);
    versions.push({ table: removes ? table.without(key) : table.with(key, turn), model });
  }
  for (const { table, model } of versions.filter((_, index) => index % 25 === 0)) {
    expect(new Map(table.entries())).toEqual(model);
    expect([...model.keys()].map((key) => table.get(key))).toEqual([...model.values()]);
    const rebuilt = ImmutableHash.from(IDENTITY, model);
    expect([table.size, table.digest]).toEqual([model.size, rebuilt.digest]);
  }
});
