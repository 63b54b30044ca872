import { describe, expect, it } from 'vitest';
import { planFingerprint } from '../../planning-core/plan/fingerprint.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { changedInputs } from '../../planning-core/review/changed-inputs.ts';
import { barge, changed, CRATE, example, EXAMPLE_NAMES } from '../support/plans.ts';

const rows = (before, changes, unit) =>
  changedInputs(before, changed(before, changes), unit).map((change) => [change.name, change.old, change.new]);

function leaves(value, path = []) {
  if (typeof value !== 'object') return [[path.join('.'), value]];
  return Object.entries(value).flatMap(([key, member]) => leaves(member, [...path, key]));
}

describe('changed inputs', () => {
  it('names a figure, a choice, a flag and a blank for a reader', () => {
    const changes = {
      'gear.mainTowline.mblKN': 1962,
      'gear.connection': 'hook',
      'gear.drums': undefined,
      'weather.benignArea': false,
    };
    expect(rows(barge(), changes)).toEqual([
      ['Gear: towed from', 'Towing winch', 'Towing hook'],
      ['Gear: winch drums', '2', 'blank'],
      ['Main towline: breaking load', '2500 kN', '1962 kN'],
      ['Weather: the whole route is a benign area', 'blank', 'no'],
    ]);
    expect(rows(barge(), changes, 't')[2][2]).toBe('200 t');
  });

  it('matches list items by id', () => {
    const before = barge({ cargo: [CRATE, { id: 'c2', name: 'Reel', massT: 5 }, { id: 'c3', name: 'Box' }] });
    const after = changed(before, {
      cargo: [{ id: 'c4', name: 'Pump', massT: 7 }, before.cargo[2], CRATE],
      'cargo.c1.lashings.l1.count': 3,
    });
    expect(changedInputs(before, after).map((change) => Object.values(change))).toEqual([
      ['cargo.c2', 'Deck cargo, Reel', 'removed', 'mass 5 t', 'none'],
      ['cargo.c4', 'Deck cargo, Pump', 'added', 'none', 'mass 7 t'],
      ['cargo.c1.lashings.l1.count', 'Crate, Chains: number at each position', 'changed', '2', '3'],
      ['cargo', 'Deck cargo, order', 'reordered', 'Crate, Box', 'Box, Crate'],
    ]);
  });

  it('sums up a table or a forecast in one row', () => {
    const forecast = (heights) => ({
      fetchedUtc: '2027-03-28T06:00:00Z',
      models: [
        {
          name: 'A',
          source: 'B',
          points: [
            { lat: 0, lon: 0, startUtc: '2027-03-28T06:00:00Z', stepHours: 1, values: { waveHeightM: heights } },
          ],
        },
      ],
    });
    const sea = (heightM) => [{ heightM, periodS: 5, weight: 1 }];
    const before = barge({ 'weather.forecast': forecast('1 2'), 'weather.ownScatter': sea(1) });
    const text = 'fetched 2027-03-28 06:00 UTC; models 1 entry';
    expect(rows(before, { 'weather.forecast': forecast('1 3'), 'weather.ownScatter': sea(2) })).toEqual([
      ['Weather: own scatter diagram', '1 entry', '1 entry (altered)'],
      ['Weather: forecast', text, `${text} (altered)`],
    ]);
  });

  it('shows a difference that rounding or shortening would hide', () => {
    const long = 'Heave to. '.repeat(40);
    const before = barge({ 'narrative.heavyWeather': `${long}Run north.` });
    const [position, prose] = rows(before, {
      'route.waypoints.w1.lat': 1e-6,
      'narrative.heavyWeather': `${long}Run south.`,
    });
    expect(position.slice(1)).toEqual(['0', '0.000001']);
    expect(prose[1]).toMatch(/^….*north\.$/);
    expect(prose[2]).toMatch(/^….*south\.$/);
  });

  it('counts unread text in an input, and nothing in a record', () => {
    const after = { ...barge(), review: { any: 1 }, unreadEntries: { 'tug.lengthM': 'long', 'log.any': 'x' } };
    expect(changedInputs(barge(), after)).toMatchObject([{ path: 'tug.lengthM', old: 'blank', new: '"long"' }]);
  });

  it.each(EXAMPLE_NAMES)('notices each value of %s that moves its fingerprint', (name) => {
    const plan = example(name);
    expect(changedInputs(plan, example(name))).toEqual([]);
    for (const [path, value] of leaves(plan).filter(([path]) => !path.endsWith('Utc'))) {
      const other = typeof value === 'boolean' ? !value : value + (typeof value === 'number' ? 1e-6 : ' ');
      const after = withValueAt(plan, path, other);
      const changes = changedInputs(plan, after);
      expect(changes.length > 0, path).toBe(planFingerprint(plan) !== planFingerprint(after));
      for (const change of changes) expect(change.old, path).not.toBe(change.new);
    }
  });
});
