import { describe, expect, it } from 'vitest';
import { readFleetList } from '../../planning-core/fleet/fleet-list.ts';
import { recordFrom, withRecord } from '../../planning-core/fleet/fleet-records.ts';
import { ranked, trialOf } from '../../planning-core/fleet/ranking.ts';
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

describe('the ranking', () => {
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
    ['Name,LOA (ft)\nA,100', 'row 2, "LOA (ft)": "100 ft" is not a number in m'],
    ['Name,BP (t)\nA,60,5', 'row 2 has more cells'],
    ['Name,BP (t)\n,60', 'row 2 has no name'],
    ['Name,BP (t),Bollard pull (kN)\nA,60,600', 'repeats an earlier one'],
    ['1,2\n3,4', 'no tug is listed'],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
