import { expect, it, vi } from 'vitest';
import { assessPlan } from '../../planning-core/index.ts';
import { canonical, oncePerObject, oncePerValue, withOnDemand } from '../../planning-core/remembered.ts';
import { atlas, example } from '../support/plans.ts';

it('works a key when it is first read, and copies it as any other', () => {
  const work = vi.fn(() => 7);
  const [one, other] = [work, () => 8].map((later) => withOnDemand({ now: 1 }, { later }));
  expect(work).not.toHaveBeenCalled();
  expect([{ ...one }, one.later, other.later]).toEqual([{ now: 1, later: 7 }, 7, 8]);
  expect(work).toHaveBeenCalledOnce();
});

it.each([
  [oncePerObject, [{ count: 0 }, { count: 0 }]],
  [oncePerValue, ['1', 1]],
])('works once for each argument, even where the result is 0', (once, [one, other]) => {
  const work = vi.fn((of) => (of === one ? 0 : 5));
  expect([one, other, one, other].map(once(work))).toEqual([0, 5, 0, 5]);
  expect(work).toHaveBeenCalledTimes(2);
});

it('has one object for one content, and another for any other', () => {
  const data = { sets: [{ count: 2 }] };
  expect(canonical(data)).toBe(data);
  expect(canonical(structuredClone(data))).toBe(data);
  for (const other of [{ sets: [{ count: 3 }] }, { sets: [{ count: 2 }, {}] }, { sets: [{}] }])
    expect(canonical(other)).toBe(other);
});

it('gives a program plain checks of its own, and follows a plan that it changes in place', () => {
  const plan = structuredClone(example('controlled-transport-jakarta-makassar'));
  const first = assessPlan(plan, atlas);
  const kept = structuredClone(first);
  expect(kept).toStrictEqual(first);
  for (const check of kept.checks.filter(({ id, required }) => id.includes('.lashing.') && required !== null))
    expect(
      check.working.map(({ result }) => result),
      check.id,
    ).toContain(check.required);

  for (const { working } of first.checks) for (const line of working.splice(0)) line.result = NaN;
  expect(assessPlan(plan, atlas)).toEqual(kept);

  plan.route.speedKnots /= 2;
  plan.cargo[0].massT *= 10;
  expect([kept.verdict, assessPlan(plan, atlas).verdict]).toEqual(['fit', 'not-fit']);
});
