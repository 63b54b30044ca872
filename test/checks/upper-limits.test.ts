import { expect, it } from 'vitest';
import { figureCells, figuresText, isUpperLimit } from '../../planning-core/checks/upper-limits.ts';
import { checksTable, marginText } from '../../planning-core/tables/check-tables.ts';
import { assessed, changed, example } from '../support/plans.ts';

const { checks } = assessed(example('escort-tug-valletta-augusta'));
const check = (id) => checks.find((one) => one.id === id);

it('reads an upper limit as limit and actual, and leaves the keys as they are', () => {
  const wind = check('isc.pull-test.wind');
  expect(wind).toMatchObject({ required: 3.5, provided: 5, utilisation: 0.7 });
  expect(figuresText(wind, 'kN')).toBe('limit 5 m/s, actual 3.5 m/s');
  expect(figureCells(wind, 'kN')).toEqual(['max. 5 m/s', '3.5 m/s']);
  expect(figuresText(check('bki.pull-test.towline'), 'kN')).toBe('required 100 m, provided 320 m');
});

it('reads the line that clears the bottom as a limit on what is paid out', () => {
  const plan = changed(example('barge-batam-balikpapan'), { 'gear.mainTowline.paidOutM': 800 });
  const seabed = assessed(plan).check('plan.catenary.seabed');
  expect(figuresText(seabed, 'kN')).toMatch(/^limit \d+ m, actual 800 m$/);
  expect(marginText(seabed)).toMatch(/% over$/);
});

it('knows every check that calls itself an upper limit', () => {
  const stated = checks.filter(({ message }) => message.includes('upper limit'));
  expect(stated.length).toBeGreaterThan(10);
  expect(stated.filter(({ id }) => !isUpperLimit(id))).toEqual([]);
});

it('prints the limit as what is required, and a failure as so much over it', () => {
  const wind = check('isc.pull-test.wind');
  expect(checksTable('Wind', [wind], 'kN').rows[0].slice(2, 4)).toEqual(['max. 5 m/s', '3.5 m/s']);
  expect(marginText({ ...wind, status: 'fail', utilisation: 6 / 5 })).toBe('20 % over');
});
