import { describe, expect, it } from 'vitest';
import { readFleetList } from '../../planning-core/fleet/fleet-list.ts';
import { recordFrom, withRecord } from '../../planning-core/fleet/fleet-records.ts';
import { isFurtherTug, ranked, trialOf } from '../../planning-core/fleet/ranking.ts';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import { workbookOf } from '../formats/workbook-of.ts';
import { assessBarge, assessed, atlas, barge, EQUATOR_DEGREE_NM, example, GENTLE_SEA } from '../support/plans.ts';

const read = (text) => readFleetList(new TextEncoder().encode(text));
const tugOf = (changes) => recordFrom(barge(changes), 'tug');

describe('a record', () => {
  it.each(['tow', 'rig'])('of a %s goes through a file and back into its plan unchanged', (kind) => {
    const plan = example('barge-batam-balikpapan');
    expect(withRecord(plan, readPlan(writePlan(recordFrom(plan, kind))))).toEqual(plan);
  });

  it('leaves nothing of the tug before, so a bare record cannot be fit on her figures', async () => {
    const { tugs } = await read('Name,BP (t)\nBare,122');
    const { plan, verdict } = assessed(withRecord(barge({ unreadEntries: { 'tug.owner': '?' } }), tugs[0]));
    expect([plan.tug.lengthM, plan.gear.mainTowline.mblKN, plan.fuel.towingTPerDay, plan.fuel.departureT]).toEqual(
      Array(4).fill(undefined),
    );
    expect([plan.gear.bridle.mblKN, plan.unreadEntries, verdict]).toEqual([3100, {}, 'incomplete']);
  });
});

describe('a record in another plan', () => {
  it('takes away what was true of the last tug, and leaves what the voyage asks', () => {
    const plan = barge({
      'gear.emergencyRope.mblKN': 3300,
      'motions.mostSternwayKnots': 3,
      'passage.storm.holdingDriftKnots': 0,
      'gear.mainTowline.seabedClearanceM': 20,
    });
    const record = { ...tugOf({ 'gear.mainTowline.seabedClearanceM': 0 }), fuel: { departureT: 900 } };
    const { gear, motions, passage, fuel } = withRecord(plan, record);
    const lapsed = [
      gear.emergencyRope.mblKN,
      motions.mostSternwayKnots,
      passage.storm.holdingDriftKnots,
      fuel.departureT,
    ];
    expect([lapsed, gear.mainTowline.seabedClearanceM]).toEqual([Array(4).fill(undefined), 20]);
  });

  it('of a rig brings its line’s wear, and neither a winch nor towing points', () => {
    const rig = recordFrom(barge({ 'gear.towingPoints.strengthKN': 9000, 'gear.shackles.count': 20 }), 'rig');
    const { gear, tug } = withRecord(
      barge({ 'gear.connection': 'hook', 'tug.service.readiness.towlineWearPercent': 0 }),
      rig,
    );
    expect(gear).toMatchObject({ connection: 'hook', towingPoints: { strengthKN: 3400 }, shackles: { count: 20 } });
    expect(tug.service.readiness).toEqual({});
  });

  it('of a tow brings its emergency towing point, and does not end a controlled transport', () => {
    const tow = recordFrom(barge({ 'gear.emergencyTowline.pointStrengthKN': 500 }), 'tow');
    const { gear, motions } = withRecord(barge({ 'motions.controlledTransport': true }), tow);
    expect([gear.emergencyTowline.pointStrengthKN, motions.controlledTransport]).toEqual([500, true]);
  });
});

describe('the ranking', () => {
  it('does not tow a second barge on the last tug’s line', () => {
    const plan = example('double-tow-naples-palermo');
    const own = recordFrom(plan, 'tug');
    expect(withRecord(plan, own).formation.tows[0].gear.mainTowline.mblKN).toBeUndefined();
    expect(trialOf(plan, own, atlas).verdict).toBe('fit');
  });

  it('knows a tug that is in the formation already', () => {
    const plan = barge({ 'formation.tugs': [{ id: 't1', name: 'Auk', callSign: 'EX-1' }] });
    const tugs = [
      { 'tug.name': ' auk' },
      { 'tug.name': 'Auk', 'tug.callSign': 'EX-2' },
      { 'tug.callSign': 'EX-1' },
      {},
    ];
    expect(tugs.map((changes) => isFurtherTug(plan, tugOf(changes)))).toEqual([true, false, true, false]);
  });

  it('finds a tug not fit whose certificate runs out on the way', () => {
    const plan = barge({ ...GENTLE_SEA, 'route.departureUtc': '2027-03-01T00:00:00Z', 'route.contingencyHours': 24 });
    const { verdict, obstacle } = trialOf(
      plan,
      tugOf({ 'tug.service.certificates.class.expiresOn': '2027-03-06' }),
      atlas,
    );
    expect([verdict, obstacle.id]).toEqual(['not-fit', 'plan.tug.certificate.class']);
  });

  it('gives the margin, speed, days and fuel of the plan with that tug', () => {
    const hours = (10 * EQUATOR_DEGREE_NM) / 5;
    expect(trialOf(barge(GENTLE_SEA), tugOf({}), atlas)).toMatchObject({
      verdict: 'fit',
      pullMargin: expect.closeTo(1200 / assessBarge(GENTLE_SEA).pull.governing.required.value - 1, 6),
      speedKnots: expect.closeTo(5, 6),
      days: expect.closeTo(hours / 24, 3),
      fuelT: expect.closeTo((20 * hours) / 24, 2),
    });
  });

  it('puts no unfit tug above a fit one, however little she burns', () => {
    const trials = Object.entries({
      weak: { 'tug.bollardPullKN': 200, 'fuel.towingTPerDay': 2 },
      unknown: { 'tug.freeSpeedKnots': undefined },
      thirsty: { 'fuel.towingTPerDay': 30 },
      lean: { 'tug.bollardPullKN': 1100 },
    }).map(([name, changes]) => ({ name, ...trialOf(barge(GENTLE_SEA), tugOf(changes), atlas) }));
    expect(ranked(trials, 'Fuel').map(({ name }) => name)).toEqual(['lean', 'thirsty', 'unknown', 'weak']);
    expect(ranked(trials, 'Margin').map(({ name }) => name)).toEqual(['thirsty', 'lean', 'unknown', 'weak']);
    expect(trials[1].speedKnots).toBeUndefined();
  });
});

describe('a fleet list', () => {
  it('is read under a title, with units in its headings and decimal commas, and names the columns passed over', async () => {
    const { tugs, passedOver } = await read(
      'Our fleet\n\nVESSEL;Bollard pull (t);LOA [m];Power, hp;Notation;Consumption (t/day);Day rate\nŚwinoujście;60,5;32,4;4000;Escort tug;12;9000\nB;700 kN;;;;;',
    );
    expect(tugs[0].tug).toMatchObject({
      name: 'Świnoujście',
      bollardPullKN: expect.closeTo(593.3, 0),
      lengthM: 32.4,
      powerKW: expect.closeTo(2942, 0),
      notation: 'escort',
    });
    expect([tugs[0].fuel.towingTPerDay, tugs[1].tug.bollardPullKN, passedOver]).toEqual([12, 700, ['Day rate']]);
  });

  it('gives the dates of certificates, or why one has none', async () => {
    const { tugs } = await read(
      'Name,Class expiry,Load line certificate,Registry certificate,Radio valid until\nA,30 Sep 2031,2031-09-29T00:00:00Z,Permanent,not required',
    );
    expect(tugs[0].tug.service.certificates).toMatchObject({
      class: { expiresOn: '2031-09-30' },
      loadLine: { expiresOn: '2031-09-29' },
      registry: { standing: 'permanent' },
      safetyRadio: { standing: 'not-prescribed' },
    });
  });

  it('is read from a workbook', async () => {
    const { tugs } = await readFleetList(
      workbookOf({
        Tugs: [
          ['Name', 'BP (kN)'],
          ['One', 640],
        ],
      }),
    );
    expect(tugs[0].tug).toMatchObject({ name: 'One', bollardPullKN: 640 });
  });

  it.each([
    ['Name,Bollard pull\nA,60', 'row 2, "Bollard pull": its unit is not stated'],
    ['Name,LOA (yd)\nA,100', 'row 2, "LOA (yd)": "100 yd" is not a number in m'],
    ['Name,BP (t)\nA,60,5', 'row 2 has more cells'],
    ['Name,Class expiry\nA,03/04/2028', 'could be day first or month first'],
    ['Name,BP (t)\n,60', 'row 2 has no name'],
    ['Name,BP (t),Bollard pull (kN)\nA,60,600', 'repeats an earlier one'],
    ['1,2\n3,4', 'no tug is listed'],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
