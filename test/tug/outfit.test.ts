import { describe, expect, it } from 'vitest';
import { outfitLines } from '../../planning-core/tables/tug-outfit-tables.ts';
import { assessTugOutfit } from '../../planning-core/tug/outfit.ts';
import { assessBarge, barge } from '../support/plans.ts';
import { ESCORT_TUG_OUTFIT, ESCORT_TUG_PARTICULARS } from '../support/tug-test-and-outfit.ts';

const TUG = { ...ESCORT_TUG_PARTICULARS, outfit: ESCORT_TUG_OUTFIT };

function outfitOf(changes = {}) {
  const paths = Object.fromEntries(Object.entries(changes).map(([path, value]) => [`tug.${path}`, value]));
  const outfit = assessTugOutfit(barge({ tug: TUG, ...paths }));
  const needed = (item) =>
    ['LR', 'BV'].map(
      (name) => outfit.topics.flatMap((topic) => topic[name]).find(({ items }) => items.join() === item)?.needed ?? 0,
    );
  return { ...outfit, needed, check: (id) => outfit.findings.find((finding) => finding.id === id) };
}

const SERVICES = [{}, { restriction: 'four-hours' }, { restriction: 'sheltered', notation: 'harbour' }];

it('passes the escort tug, and asks nothing of a tug with no outfit entered', () => {
  expect(outfitOf().findings.map(({ status }) => status)).toEqual(Array(12).fill('pass'));
  expect(outfitOf({ outfit: { noBoilerRoom: false } }).findings).toEqual([]);
});

it('binds only where its society is switched on', () => {
  const short = { 'tug.outfit.anchors': 1, 'tug.restriction': 'unrestricted' };
  const failed = (more) => assessBarge({ ...short, ...more }).failed.filter((id) => id.includes('.outfit.'));
  expect([failed({}), failed({ 'alsoBinding.LR': true })]).toEqual([[], ['lr.outfit.anchors']]);
});

describe('the equipment number', () => {
  const number = (changes) => outfitOf(changes).check('bv.outfit.equipment-number');

  it('follows formula 10, without tiers of B/4 or less', () => {
    // 1000^(2/3) + 2 × (1.2 × 12.4 + 2.7 × 8.2 + 3.4 × b) + 11.8.
    const withWheelhouse = (b) => number({ 'outfit.displacementT': 1000, 'outfit.tiers.t2.breadthM': b }).required;
    expect(withWheelhouse(3.1)).toBeCloseTo(185.84, 6);
    expect(withWheelhouse(3.2)).toBeCloseTo(207.6, 6);
    expect(number({ 'outfit.equipmentNumber': 210 }).status).toBe('fail');
    expect(number({ 'outfit.tiers': [] }).missingInputs).toEqual(['tug.outfit.tiers']);
  });

  it('follows formula 11 on request, under 500 GT', () => {
    // 25 × 10 × 4 = 1000.
    const box = { 'outfit.simplifiedNumber': true, 'outfit.ruleLengthM': 25, breadthM: 10, depthM: 4 };
    expect(SERVICES.map((service) => number({ ...box, ...service }).required.toFixed(6))).toEqual(
      [130, 120, 120].map((value) => value.toFixed(6)),
    );
    expect([499, 500].map((grossTonnage) => number({ ...box, grossTonnage }).clause.slice(-2))).toEqual(['11', '10']);
  });
});

describe('the number of anchors', () => {
  const REDUNDANT = { 'outfit.twinPropulsion': true, 'outfit.singleFailureSafe': true, 'outfit.sevenKnots': true };
  const AGREED = { 'outfit.fewerAnchorsAgreed': true };
  const anchors = (changes, key) => ['lr', 'bv'].map((set) => outfitOf(changes).check(`${set}.outfit.anchors`)[key]);

  it.each([
    [{}, '2,2 2,2 2,1'],
    [AGREED, '2,2 2,2 1,1'],
    [REDUNDANT, '2,2 2,1 2,0'],
    [{ ...REDUNDANT, ...AGREED }, '2,2 1,1 0,0'],
    [{ ...REDUNDANT, ...AGREED, notation: 'escort' }, '2,2 1,1 1,1'],
    [{ ...REDUNDANT, ...AGREED, 'outfit.sevenKnots': undefined }, '2,2 1,2 0,1'],
    [{ ...REDUNDANT, ...AGREED, 'outfit.aboard.fixedSystem': 'no' }, '2,2 2,2 1,1'],
  ])('with %j is, for LR and BV in each service, %s', (changes, expected) => {
    expect(SERVICES.map((service) => anchors({ ...service, ...changes }, 'required')).join(' ')).toBe(expected);
  });

  it.each([
    ['aboard', 1, '2,2 2,2 2,2'],
    ['ashore', 1, '1,1 1,2 2,1'],
    ['aboard', 0, '0,0 0,0 0,0'],
  ])('counts a spare %s beside %d bower as %s', (spare, bowers, expected) => {
    const changes = { ...AGREED, 'outfit.spareAnchor': spare, 'outfit.anchors': bowers };
    expect(SERVICES.map((service) => anchors({ ...service, ...changes }, 'provided')).join(' ')).toBe(expected);
  });
});

it('sizes the fire pumps, up to 25 m³/h', () => {
  const pump = (lengthM) =>
    outfitOf({ 'outfit.freeboardLengthM': lengthM, breadthM: 7, depthM: 3, 'outfit.firePumpM3PerHour': 20 }).check(
      'lr.outfit.fire-pump',
    );
  // √100 = 10, so (1.45 + 2.17)²; √400 = 20, so 5.07² = 25.7.
  expect(pump(10)).toMatchObject({ required: expect.closeTo(13.1044, 6), status: 'pass' });
  expect(pump(40)).toMatchObject({ required: 25, status: 'fail' });
});

describe('the tables', () => {
  const BARE = { 'outfit.aboard': { hydrants: 3 }, 'outfit.noBoilerRoom': undefined, 'outfit.noPumpRoom': undefined };
  const across = (item, changes) =>
    SERVICES.map((service) => outfitOf({ ...BARE, ...service, ...changes }).needed(item)).join(' ');

  it.each([
    ['powerPumps', '1,1 1,1 1,1', '2,2 2,2 1,1'],
    ['independentPumps', '0,0 0,0 0,0', '1,1 1,1 1,1'],
    ['handPumps', '1,1 1,1 0,0', '0,0 0,0 1,1'],
    ['emergencyPumps', '1,1 1,1 0,0', '1,1 1,1 0,0'],
    ['jets', '1,1 1,1 1,1', '2,2 2,2 2,2'],
    ['cabinExtinguishers', '1,0 1,0 1,0', '3,0 3,0 3,0'],
    ['fixedSystem', '0,0 0,0 0,0', '1,1 1,1 0,0'],
    ['pumpRoomSystem', '0,0 0,0 0,0', '0,1 0,1 0,0'],
    ['fireSuits', '1,1 1,1 0,0', '2,1 2,1 2,0'],
    ['firePlan', '1,0 1,0 1,0', '1,1 1,1 1,1'],
  ])('step at 150 GT for %s', (item, ...expected) => {
    expect([149.9, 150].map((grossTonnage) => across(item, { grossTonnage }))).toEqual(expected);
  });

  it.each([
    ['hoses', {}, '4,4 4,4 4,4'],
    ['insulationMin', {}, '60,60 60,30 60,0'],
    ['boilerExtinguishers', {}, '2,0 2,0 2,0'],
    ['independentPumps', { 'outfit.aboard.emergencyPumps': 1 }, '0,1 0,1 1,1'],
    ['emergencyPumps', { grossTonnage: 100, 'outfit.aboard.fixedSystem': 'yes' }, '0,1 0,1 0,0'],
    ['raftPlaces', { 'outfit.persons': 7 }, '11,11 11,11 0,0'],
    ['raftPlaces', { 'outfit.raftsTransfer': true }, '8,8 8,8 0,0'],
    ['immersionSuits', { 'outfit.warmClimate': true }, '0,8 0,8 0,0'],
    ['rockets', {}, '12,12 6,6 0,0'],
    ['rockets', { notation: 'seagoing' }, '12,12 6,6 0,6'],
    ['handFlares', {}, '6,6 2,2 2,2'],
    ['solasRadio', { grossTonnage: 299 }, '0,0 0,0 0,0'],
    ['solasRadio', { grossTonnage: 300 }, '1,1 1,1 1,1'],
    ['satelliteEpirb', { 'outfit.seaAreaA1': true }, '1,1 0,0 0,0'],
    ['vhfEpirb,satelliteEpirb', { 'outfit.seaAreaA1': true }, '0,0 1,1 0,0'],
    ['mf,inmarsat', {}, '0,0 1,1 0,0'],
    ['magneticCompass,gyroCompass,gpsCompass', {}, '2,2 2,2 0,0'],
    ['gpsReceivers', {}, '2,2 1,1 1,1'],
  ])('ask for %s, given %j: %s', (item, changes, expected) => expect(across(item, changes)).toBe(expected));

  it('ask an extinguisher for each 375 kW begun, from two to six', () => {
    const needed = (kW, powerKW) => outfitOf({ 'outfit.enginePowerKW': kW, powerKW }).needed('engineExtinguishers')[0];
    expect([300, 750, 751, 1125, 1126, 1500, 1501, 1875, 1876, 9000].map((kW) => needed(kW))).toEqual([
      2, 2, 3, 3, 4, 4, 5, 5, 6, 6,
    ]);
    expect(needed(300, 1500)).toBe(4);
  });

  it('give way to the certificates at 500 GT', () => {
    expect(outfitOf({ grossTonnage: 499 }).topics).toHaveLength(4);
    const large = outfitOf({ grossTonnage: 500 });
    expect(large.topics.map(({ topic }) => topic)).toEqual(['convention']);
    expect(large.check('lr.outfit.convention').status).toBe('missing');
  });

  it('name what is short, and the society that asks more', () => {
    const { check, topics } = outfitOf({ 'outfit.aboard.fireSuits': 1, 'outfit.aboard.gpsCompass': 'no' });
    expect(check('lr.outfit.fire').message).toBe('Short of: fire-fighter’s outfits (1 of 2).');
    expect(check('bv.outfit.fire').status).toBe('pass');
    expect(check('bv.outfit.navigation').message).toBe('Short of: kinds of compass (1 of 2).');
    const line = outfitLines(topics[0]).find(({ items }) => items[0] === 'fireSuits');
    expect(line).toMatchObject({ aboard: '1', lr: '2 ✗', bv: '1 ✓', governor: 'LR' });
  });

  it('are no longer all met once any item aboard, or any input that sizes them, is blank', () => {
    const items = Object.keys(ESCORT_TUG_OUTFIT.aboard).filter((item) => item !== 'gyroCompass');
    const inputs = ['grossTonnage', 'restriction', 'depthM', 'outfit.persons', 'outfit.enginePowerKW'];
    const unnoticed = [...inputs, ...items.map((item) => `outfit.aboard.${item}`)].filter((path) =>
      outfitOf({ [path]: undefined }).findings.every(({ status }) => status !== 'missing'),
    );
    expect(unnoticed).toEqual([]);
  });
});
