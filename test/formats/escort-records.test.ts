import { expect, it } from 'vitest';
import { readEscortRuns, readHullForces } from '../../planning-core/formats/escort-records.ts';
import { workbookOf } from './workbook-of.ts';

const RUN = { speedKnots: 8, towlineKN: 490.5, towlineDeg: 60, heelDeg: 9.5 };
const TITLES = 'Speed (kn),Towline force (kN),Towline angle,Heel';

it.each([
  `${TITLES}\n8,490.5,60,9.5`,
  '\uFEFFTrial of 3 May\r\nRun;Heel [°];Line angle [°];Tension [t];Speed\r\n\r\nA1;−9,5;-60;50;8,0\r\n',
  `${TITLES.replaceAll(',', ';')}\n-;-;-;-\n8;490,500;60;9,5`,
  'speedKnots\ttowlineKN\ttowlineDeg\theelDeg\n8\t490.5\t60\t9.5',
  'V,Ft,alpha,Heel angle,Wind speed,Towline length\nkn,t,deg,deg,m/s,m\n8,50,60,9.5,7,80',
])('reads a run from %j', async (text) => expect(await readEscortRuns(text)).toEqual([RUN]));

it('joins steering and braking into a towline force, and converts moments and speeds', async () => {
  const [run] = await readEscortRuns('Speed (m/s),Steering (kN),Braking (kN),Heeling moment (t·m)\n5,-400,300,200');
  expect(run).toEqual({
    speedKnots: expect.closeTo(9.719, 3),
    towlineKN: 500,
    towlineDeg: 53.13,
    heelingMomentKNm: 1962,
  });
});

it('reads the one sheet of a workbook that holds records', async () => {
  const sheet = [TITLES.split(','), [8, 490.5, 60, 9.5]];
  expect(await readEscortRuns(workbookOf({ Notes: [['Calm']], Runs: sheet }))).toEqual([RUN]);
  await expect(readEscortRuns(workbookOf({ Light: sheet, Deep: sheet }))).rejects.toThrow('both hold such a table');
});

it.each([
  ['8,490,60,9', 'no row has titles'],
  [TITLES, 'needs at least one run'],
  ['Speed,Towline force,Towline angle,Heel\n8,50,60,9', 'row 1: "Towline force" must name the unit'],
  ['Speed (kg),Tension (t),Towline angle,Heel\n8,50,60,9', 'must name the unit of the speed'],
  ['Speed,Tension (t),Max tension (t),Towline angle,Heel\n8,50,70,60,9', 'could both be the towline force'],
  [`${TITLES}\n8,490,60,`, 'row 2: the run needs a heel or a heeling moment'],
  [`${TITLES}\n8,,60,9`, 'row 2: the towline force is missing'],
  [`${TITLES}\n8,490,5,60,9`, 'row 2 has 5 cells under 4 titles'],
  [`${TITLES}\n8,n/a,60,9`, 'row 2, towline force: "n/a" is not a number'],
  [`${TITLES}\n8,490,170,9`, 'must be from 0 to 135'],
  [`${TITLES.replaceAll(',', ';')}\n8;1.050;60;9,5`, 'could mean 1050'],
  [`Condition,${TITLES}\nLight,8,490,60,9\nDeep,8,490,60,9`, 'more than one loading condition'],
  [`${TITLES}${'\n8,490,60,9'.repeat(501)}`, 'not a continuous log'],
])('refuses bad records %#', (text, message) => expect(readEscortRuns(text)).rejects.toThrow(message));

it('reads hull coefficients, in rising order and with the centre in metres', async () => {
  const rows = '\n0,0,0.04,7\n30,0.5,0.3,11\n90,0,1,15';
  expect((await readHullForces(`Drift,CL,CD,Centre (m)${rows}`))[1]).toEqual({
    driftDeg: 30,
    lift: 0.5,
    drag: 0.3,
    centreM: 11,
  });
  await expect(readHullForces(`Drift,CL,CD,Centre${rows}`)).rejects.toThrow('must name the unit');
  await expect(readHullForces(`Drift,CL,CD,Centre (m)${rows}\n45,1,1,12`)).rejects.toThrow('rising order');
});
