import { expect, it, vi } from 'vitest';
import { assessPlan } from '../../planning-core/index.ts';
import { withOnDemand } from '../../planning-core/remembered.ts';
import { snapshotOf } from '../../planning-core/snapshot.ts';
import { atlas, example } from '../support/plans.ts';

it('works a key when it is first read, and copies it as any other', () => {
  const work = vi.fn(() => 7);
  const [one, other] = [work, () => 8].map((later) => withOnDemand({ now: 1 }, { later }));
  expect(work).not.toHaveBeenCalled();
  expect([{ ...one }, one.later, other.later]).toEqual([{ now: 1, later: 7 }, 7, 8]);
  expect(work).toHaveBeenCalledOnce();
});

it('keeps one snapshot for one content, and sees every change in place', () => {
  const data = { sets: [{ count: 2 }] };
  const first = snapshotOf(data);
  expect(snapshotOf(structuredClone(data))).toBe(first);
  for (const change of [() => data.sets[0].count++, () => data.sets.push({}), () => delete data.sets[0].count]) {
    change();
    expect(snapshotOf(data)).toEqual(data);
  }
  expect(first).toEqual({ sets: [{ count: 2 }] });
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
