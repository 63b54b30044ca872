import { expect, it } from 'vitest';
import { doubtAt, likelySlips } from '../../planning-core/rules/towplan/likely-slips.ts';
import { assessBarge, atlas, barge, changed, example, EXAMPLE_NAMES, portsAt, waypointsAt } from '../support/plans.ts';

const G = 9.81;
const at = (plan, path) => doubtAt(plan, atlas.coast, path);
const ship = example('dead-ship-rotterdam-aliaga');
const { tug, gear } = ship;
const swapped = ({ lat, lon, ...rest }) => ({ ...rest, lat: lon, lon: lat });

it.each(EXAMPLE_NAMES)('questions nothing in %s', (name) => {
  expect(likelySlips(example(name), atlas.coast)).toEqual([]);
});

it.each([
  ['tug.bollardPullKN', tug.bollardPullKN / G, { 'tug.powerKW': 9000 }, 'low for the engine power'],
  ['tug.bollardPullKN', 60 * G * G, { 'tug.powerKW': 3600 }, 'as if kN were typed as tonnes'],
  ['tug.bollardPullKN', 60 * G * G, { 'tug.powerKW': undefined, 'tug.lengthM': 32 }, 'high for the tug’s length'],
  ['tug.bollardPullKN', tug.bollardPullKN / G, { 'tug.powerKW': undefined, 'tug.lengthM': undefined }, 'out of step'],
  ['gear.mainTowline.mblKN', 290, { 'gear.mainTowline.diameterMm': 64 }, 'low for the diameter'],
  ['gear.mainTowline.mblKN', 2850 * G, { 'gear.mainTowline.diameterMm': 64 }, 'more than any rope'],
  ['gear.shackles.mblKN', gear.shackles.mblKN * G, {}, 'were kN typed as tonnes?'],
  ['gear.bridle.mblKN', gear.bridle.mblKN / G, {}, 'were tonnes typed as kN?'],
  ['tow.draughtM', 12, { 'tow.depthM': 6 }, 'is above the depth'],
  ['tug.draughtM', 7, { 'tug.depthM': 5.5 }, 'well above the depth'],
])('questions %s of %d at its field', (path, value, others, words) => {
  expect(at(changed(ship, { ...others, [path]: value }), path)).toContain(words);
});

it('leaves the deep drives of a tractor tug alone', () => {
  const tractor = changed(ship, { 'tug.arrangement': 'tractor', 'tug.draughtM': 6.2, 'tug.depthM': 4 });
  expect(at(tractor, 'tug.draughtM')).toBeUndefined();
});

it('questions the further vessels of a formation at their own fields', () => {
  const plan = barge({
    formation: {
      tows: [{ id: 't2', depthM: 4, draughtM: 5 }],
      tugs: [{ id: 'g2', bollardPullKN: 60, powerKW: 3600 }],
    },
  });
  expect(at(plan, 'formation.tows.t2.draughtM')).toBe('is above the depth');
  expect(at(plan, 'formation.tugs.g2.bollardPullKN')).toContain('tonnes typed as kN');
  expect([at(plan, 'tow.draughtM'), at(plan, 'tug.bollardPullKN')]).toEqual([undefined, undefined]);
});

it('fails nothing by a question, but fails a rope stronger than solid steel', () => {
  const questioned = assessBarge({ 'gear.towingPoints.strengthKN': 60_000 });
  expect(questioned.verdict).toBe('fit');
  expect(questioned.check('plan.inputs.plausible')).toMatchObject({
    role: 'advice',
    status: 'fail',
    field: 'gear.towingPoints.strengthKN',
  });
  const impossible = assessBarge({ 'gear.mainTowline.diameterMm': 64, 'gear.mainTowline.mblKN': 28_000 });
  expect(impossible.failed).toContain('plan.inputs.consistent');
});

it('questions one swapped waypoint or port, and a swapped route', () => {
  const northSea = waypointsAt([57, 0], [56, 2], [54, 4]);
  const along = (waypoints, ports = []) => barge({ 'route.waypoints': waypoints, 'route.ports': ports });
  const lat = (index) => `route.waypoints.${northSea[index].id}.lat`;
  expect(at(along(northSea.with(1, swapped(northSea[1]))), lat(1))).toContain('may be swapped');
  const [port] = portsAt(['Refuge', 2, 56]);
  expect(at(along(northSea, [port]), `route.ports.${port.id}.lat`)).toContain('may be swapped');
  // Swapped, the Persian Gulf lies in Ukraine and Belarus.
  const gulf = waypointsAt([29, 49], [27.5, 51], [26, 53]).map(swapped);
  expect(at(along(gulf), lat(0))).toContain('along the whole route');
  // Swapped, Aberdeen to Esbjerg lies in the Indian Ocean.
  const atSea = waypointsAt([57.14, -2], [56, 3], [55.4, 8.2]).map(swapped);
  expect(at(along(atSea), lat(0))).toContain('at a coast if swapped');
  expect(likelySlips(along(northSea), atlas.coast)).toEqual([]);
});
