import { describe, expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { ChartNames } from '../../planning-core/drawings/chart-names.ts';
import { routeChart } from '../../planning-core/drawings/route-chart.ts';
import { newPlan } from '../../planning-core/plan/new-plan.ts';
import { particulars } from '../../planning-core/tables/particulars.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessBarge, assessed, atlas, barge, example, SHORT_BENIGN } from '../support/plans.ts';

async function printed(kind, plan) {
  const assessment = assessed(plan);
  const { bytes, notices } = renderDocument(kind, assessment, atlas, await loadFonts(plan), {
    nowMs: Date.UTC(2027, 0, 5),
    programVersion: '1.2.3',
  });
  const pages = await pdfPages(bytes);
  return { assessment, bytes, notices, pages, text: pages.join(' ') };
}

describe('the towing plan', async () => {
  const { text, assessment, bytes } = await printed('plan', example('barge-batam-balikpapan'));

  it.each([
    [
      '(1) dimensions and pull',
      ['Waterline length 76 m', 'Length overall 48 m', 'Certified bollard pull 785.0 kN (80.0 t)'],
    ],
    [
      '(2) route, speed and dates',
      [
        'Karimata Strait 02°12.0′S 108°51.0′E',
        '2027-04-12 01:00 UTC',
        'Tides and currents',
        'Windage from ahead',
        '4,448 t, estimated',
      ],
    ],
    [
      '(3) gear and bad weather',
      ['Gear provided', 'Heavy weather, heaving to and shelter', 'the tug heads into the sea'],
    ],
    [
      '(4) refuges, fuel and conditions',
      ['Pontianak (IDPNK) Refuge', 'Banjarmasin is the fallback for bunkers', 'Scatter diagram', 'Safe period'],
    ],
    [
      '(5) formation and recovery',
      ['Formation, connection and recovery', 'Weakest part: main towline', 'Recovery line', 'Emergency towline'],
    ],
  ])('holds ISC 1.6.1%s', (_, phrases) => {
    for (const phrase of phrases) expect(text).toContain(phrase);
  });

  it('holds every check that applies, with its working and assumptions', () => {
    for (const { title, clause, working, assumptions } of assessment.checks.filter(
      ({ status }) => status !== 'not-applicable',
    )) {
      expect(text).toContain(`${title} · ${clause}`);
      for (const { symbol, formula } of working) expect(text).toContain(`${symbol} = ${formula ?? ''}`);
      for (const assumption of assumptions) expect(text).toContain(assumption.text);
    }
  });

  it('draws in vectors, and gives the same bytes each time', async () => {
    expect(Buffer.from(bytes).includes('/Subtype /Image')).toBe(false);
    expect(Buffer.from((await printed('plan', assessment.plan)).bytes).equals(bytes)).toBe(true);
  });
});

describe('the certificate', () => {
  it.each([
    ['barge-batam-balikpapan', 'Certificate of Fitness for Towage'],
    ['dead-ship-rotterdam-aliaga', 'Certificate of Conveyance'],
  ])('for %s is an unsigned draft %s', async (name, title) => {
    const { pages, text, assessment } = await printed('certificate', example(name));
    for (const page of pages)
      for (const phrase of ['DRAFT', title, assessment.fingerprint]) expect(page).toContain(phrase);
    for (const phrase of [
      'FIT on the calculated checks',
      'Unsigned.',
      'not the form of any classification society',
      'Conditions',
    ])
      expect(text).toContain(phrase);
  });

  it('states the duration that a short tow’s gear rests on, and a speed that cannot be kept', async () => {
    const { text } = await printed('certificate', barge({ ...SHORT_BENIGN, 'route.speedKnots': 12 }));
    expect(text).toContain('The voyage, with contingency, lasts under 24 h.');
    expect(text).toContain('the planned speed cannot be kept');
  });

  it('lists each open failure', async () => {
    const { text } = await printed(
      'certificate',
      barge({ 'gear.mainTowline.lengthM': 700, 'gear.leadLine.mblKN': undefined }),
    );
    expect(text).toContain('Main towline: length (ISC Table 5.3.8) 900 m 700 m Provide at least 900 m.');
    expect(text).toContain('Inputs still needed Lead line breaking load');
  });
});

it.each([
  ['NOT FIT', example('jack-up-small-tug')],
  ['INCOMPLETE', barge({ 'gear.shackles.mblKN': undefined })],
  ['INCOMPLETE', newPlan()],
])('marks every page %s, and nowhere says fit', async (verdict, plan) => {
  for (const kind of ['plan', 'certificate']) {
    const { pages, text } = await printed(kind, plan);
    for (const page of pages) expect(page).toContain(`Verdict: ${verdict}`);
    expect(text.replaceAll('NOT FIT', '')).not.toMatch(/\b(fit|Fit|FIT|NaN|undefined)\b/);
  }
});

it('prints the characters that were typed, and reports any that it cannot', async () => {
  const plan = barge({
    title: 'Świnoujście → Şile'.normalize('NFD'),
    'narrative.seaAreas': 'Hs ≤ 2.5 m',
    'route.waypoints.w1.lat': 53 + 55 / 60,
    'tug.name': 'Δίας 해',
    'tow.name': '华富 708',
  });
  const { text, notices } = await printed('plan', plan);
  for (const phrase of ['Świnoujście → Şile', 'Hs ≤ 2.5 m', '53°55.0′N', 'Δίας [U+D574]', '华富 708'])
    expect(text).toContain(phrase);
  expect(notices).toEqual([expect.stringContaining('해')]);
});

it('charts a route across 180° as one short line', () => {
  const waypoints = [
    { id: 'w1', lat: -17, lon: 178.5 },
    { id: 'w2', lat: -17.5, lon: -179 },
  ];
  const { shapes } = routeChart(assessBarge({ 'route.waypoints': waypoints }), atlas.coast);
  const eastings = shapes.find(({ width }) => width > 1).lines[0].map(([x]) => x);
  expect(eastings).toEqual(eastings.toSorted((a, b) => a - b));
  expect(shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(['179°E', '180°', '179°W']));
});

it('prints the log’s tensions in the unit that the master reads', async () => {
  const plan = barge({ 'log.entries': [{ id: 'e1', greatestTensionKN: 490.5 }] });
  const imprint = { nowMs: 0, programVersion: '1.2.3', forceUnit: 't' };
  const [page] = await pdfPages(renderDocument('log', assessed(plan), atlas, await loadFonts(plan), imprint).bytes);
  expect(page).toMatch(/Tension, t: .* 50\.0 /);
});

it('gives a reader of tonnes every table in tonnes, and the working in kN with both beside its result', async () => {
  const plan = example('jack-up-small-tug');
  const imprint = { nowMs: 0, programVersion: '1.2.3', forceUnit: 't' };
  const print = async (kind) =>
    (await pdfPages(renderDocument(kind, assessed(plan), atlas, await loadFonts(plan), imprint).bytes)).join(' ');
  // The tug's 590 kN is 60.1 t, and ISC 3.2.4's 612 kN is 62.4 t.
  for (const kind of ['certificate', 'review']) expect(await print(kind)).toContain('(ISC 3.2.4) 62.4 t 60.1 t');
  const [body, working] = (await print('plan')).split('Each line gives a formula');
  expect(body).toContain('ISC 3.2.4 62.4 t 60.1 t');
  expect(body).not.toMatch(/, kN\b/);
  for (const phrase of ['BP = 590 kN', 'Required 612.0 kN (62.4 t), provided 590.0 kN (60.1 t)'])
    expect(working).toContain(phrase);
});

it('sets a port’s name on the side of its mark that the route leaves clear', () => {
  const names = new ChartNames(200, 200);
  names.avoidLine(
    [
      [100, 100],
      [180, 90],
    ],
    2,
  );
  names.avoidLine(
    [
      [100, 100],
      [180, 112],
    ],
    2,
  );
  const [{ at, anchor }] = names.place([100, 100], 'Valletta', { size: 9 });
  expect([at[0] < 100, anchor]).toEqual([true, 'end']);
});

it('prints a particular with every digit typed, grouped and signed as other figures are', () => {
  const plan = barge({ 'tow.displacementT': 12345.6789, 'outfit.trimM': -0.25 });
  const values = [...particulars(plan, 'tow'), ...particulars(plan, 'outfit')].map(([, value]) => value);
  expect(values).toEqual(expect.arrayContaining(['12,345.6789 t', '−0.25 m']));
});
