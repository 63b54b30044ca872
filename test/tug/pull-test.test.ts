import { describe, expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { storedLog } from '../../planning-core/formats/stored-pull-log.ts';
import { bkiHeldPull } from '../../planning-core/rules/bki/pull-test.ts';
import { iscContinuousPull } from '../../planning-core/rules/isc/pull-test.ts';
import { governingClaim } from '../../planning-core/tug/pull-test.ts';
import { ESCORT_TUG_STABILITY } from '../support/escort-tug.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessBarge, atlas } from '../support/plans.ts';
import { ESCORT_TUG_OUTFIT, ESCORT_TUG_PULL_TEST, readingsOf } from '../support/tug-test-and-outfit.ts';

const WHOLE = { fromS: 0, toS: 9999 };
const isc = (readings) => iscContinuousPull(readings, WHOLE);
const bki = (readings) => bkiHeldPull(readings, WHOLE, 10);
const level = (endS, stepS) => readingsOf(() => 700, endS, stepS);

describe('the continuous pull', () => {
  it('needs ten whole minutes', () => {
    expect([isc(level(600)).pull.value, bki(level(600)).pull.value]).toEqual([700, 700]);
    for (const found of [isc(level(599)), bki(level(599))]) expect(found.fault).toMatch(/stretch is 9.9 min/);
  });

  it.each([
    [30, true, true],
    [31, false, true],
    [60, false, true],
    [61, false, false],
  ])('with a gap of %d s stands for ISC: %s, and for BKI: %s', (gapS, ...stands) => {
    const readings = level(900).filter(({ timeS }) => timeS <= 400 || timeS >= 400 + gapS);
    expect([isc, bki].map((find) => find(readings).pull !== undefined)).toEqual(stands);
  });

  it('weighs uneven readings by time', () => {
    // A straight rise from 690 to 710 kN averages 700, and its first minute 691, however it is read.
    const readings = readingsOf((timeS) => 690 + timeS / 30, 600).filter(
      ({ timeS }) => timeS > 500 || timeS % 25 === 0,
    );
    expect([isc(readings).pull.value, bki(readings).pull.value]).toEqual([700, 691]);
  });

  it('declines once it falls by more than 1 %', () => {
    const falling = (fallKN) => readingsOf((timeS) => 700 + fallKN * (0.5 - timeS / 600), 600);
    expect(isc(falling(6.9)).pull.value).toBe(700);
    expect(isc(falling(7.1)).fault).toMatch(/declines: it falls by 1.1 %/);
    // The last minute is centred 4.5 minutes after the middle: 700 − 0.45 × 40.
    expect(bki(falling(40)).pull.value).toBe(682);
  });

  it('is not rescued from a decline by working up, nor by a level run at part power', () => {
    const workedUp = (timeS) => Math.min(690 + timeS / 4, 730 - timeS / 30);
    expect(isc(readingsOf(workedUp, 600)).fault).toMatch(/declines/);
    expect(isc(readingsOf((timeS) => (timeS < 700 ? 400 : 750 - timeS / 20), 1400)).fault).toMatch(/declines/);
  });

  it('is taken after an early surge has died away', () => {
    expect(isc(readingsOf((timeS) => Math.max(700, 800 - timeS), 900)).pull.value).toBeCloseTo(700, -0.5);
  });

  it.each([
    [665, true],
    [655, false],
    [735, true],
    [745, false],
  ])('with a minute at %d kN is maintained: %s', (pullKN, stands) => {
    const minute = pullKN < 700 ? 4 : 9;
    const found = isc(readingsOf((timeS) => (Math.floor(timeS / 60) === minute ? pullKN : 700), 600));
    expect(found.fault ?? '').toMatch(stands ? /^$/ : /not maintained/);
  });
});

/** The barge's tug is 44 m long, draws 4.8 m and claims 1,200 kN. */
const tested = (changes = {}, more = {}) =>
  assessBarge({
    'tug.perpendicularsM': 40,
    'tug.pullTest': {
      ...ESCORT_TUG_PULL_TEST,
      log: { readings: storedLog(readingsOf((timeS) => (timeS < 940 ? 1200 : 1300), 1100, 5)) },
      ...changes,
    },
    ...more,
  });
const ours = (ids) => ids.filter((id) => id.includes('.pull-test.'));

describe('a plan with a pull test', () => {
  it('has no such checks without one', () => expect(assessBarge().tug.pullTest.findings).toEqual([]));

  it.each(['ISC', 'BKI'])('may claim no more than it shows, under %s', (basis) => {
    const { failed, waiting } = tested({}, { basis });
    expect(ours([...failed, ...waiting])).toEqual([]);
    const over = tested({}, { basis, 'tug.bollardPullKN': 1200.1 });
    expect([over.verdict, ours(over.failed)]).toEqual(['not-fit', [`${basis.toLowerCase()}.pull-test.continuous`]]);
  });

  it('is governed by the lower figure of the publications that bind', () => {
    const log = { readings: storedLog(readingsOf((timeS) => 1190 + timeS / 30, 600, 30)) };
    const governing = (more) => governingClaim(tested({ log, fromMin: 0 }, more).checks).provided;
    expect([governing({}), governing({ 'alsoBinding.BKI': true })]).toEqual([1200, 1191]);
  });

  it('is not governed by a certificate that repeats its test', () =>
    expect(tested().governing.id).toBe(assessBarge().governing.id));

  it('keeps an overload out of the continuous pull, and records it', () => {
    expect(tested().check('bki.pull-test.overload').message).toContain('1,300.0 kN');
    expect(tested({ toMin: 15.8 }).failed).toEqual(['plan.pull-test.runs']);
    expect(tested({ overloadToMin: 16.7 }).check('bki.pull-test.overload').status).toBe('fail');
  });

  it('is not fit where gear is sized on much less than the tug pulls', () => {
    const failed = (pullKN) => tested({}, { 'tug.bollardPullKN': pullKN }).failed;
    expect([failed(1140), failed(1139)]).toEqual([[], ['plan.pull-test.not-understated']]);
  });

  it('takes no pull for continuous that was made with the engines overloaded', () => {
    const failed = (enginePowerKW) => tested({ enginePowerKW }, { 'tug.powerKW': 6000 }).failed;
    expect([failed(6300), failed(6301)]).toEqual([[], ['plan.pull-test.output']]);
  });

  it('heels the tug by the tested pull where that is higher', () => {
    const tug = { 'tug.stability': ESCORT_TUG_STABILITY, 'tug.arrangement': 'asd', 'tug.bollardPullKN': 1150 };
    const { working } = tested({}, tug).check('lr.self-tripping.c1.p2');
    expect(working.find(({ symbol }) => symbol === 'bH').values.BP).toBe(1200);
  });

  it('tells when the test is 1 % over the design pull', () => {
    // 1,200 / 1.01 = 1,188.12.
    const status = (pullKN) => tested({}, { 'tug.bollardPullKN': pullKN }).check('lr.pull-test.design-pull').status;
    expect([status(1188.2), status(1188.1)]).toEqual(['pass', 'fail']);
  });

  it.each([
    ['isc.pull-test.towline', 'towlineM', 300, 299],
    ['isc.pull-test.towline', 'towlineM', 88, 87.9, { shortLineAccepted: true }],
    ['isc.pull-test.depth', 'waterDepthM', 20, 19.9],
    ['isc.pull-test.depth', 'waterDepthM', 11, 10.9, { shallowSiteAccepted: true }],
    ['isc.pull-test.depth', 'waterDepthM', 9.6, 9.5, { shallowSiteAccepted: true, draughtM: 4 }],
    ['isc.pull-test.trim', 'trimM', 0.8, 0.81],
    ['isc.pull-test.trim', 'trimM', 0, -0.01],
    ['isc.pull-test.wind', 'windMps', 5, 5.1],
    ['isc.pull-test.current', 'currentMps', 0.5, 0.51],
    ['isc.pull-test.accuracy', 'accuracyPercent', 2, 2.1],
    ['isc.pull-test.conduct', 'conduct.loading', 'yes', 'no'],
    ['bki.pull-test.towline', 'towlineM', 100, 99],
    ['bki.pull-test.depth', 'waterDepthM', 11, 10.9],
    ['bki.pull-test.depth', 'waterDepthM', 10, 9.9, { draughtM: 4 }],
    ['bki.pull-test.open-water', 'clearWaterM', 44, 43.9],
    ['bki.pull-test.wind', 'windMps', 5, 5.1],
    ['bki.pull-test.current', 'currentMps', 0.5, 0.51],
    ['bki.pull-test.calibration', 'calibratedUntil', '2026-09-15', '2026-09-14'],
    ['bki.pull-test.conduct', 'conduct.levelLine', 'yes', 'no'],
    ['isc.pull-test.continuous', 'toMin', 11.5, 11.4],
  ])('%s, on %s, passes at %s, fails at %s and waits for a blank', (id, key, good, bad, changes = {}) => {
    const status = (value) => tested(changes, { [`tug.pullTest.${key}`]: value }).check(id).status;
    expect([good, bad, undefined].map(status)).toEqual(['pass', 'fail', 'missing']);
  });

  it.each(['tug.pullTest.log', 'tug.pullTest.overloadRun', 'tug.pullTest.overloadToMin', 'tug.bollardPullKN'])(
    'waits for %s',
    (path) => expect(ours(tested({}, { [path]: undefined, 'tug.powerKW': 9000 }).waiting)).toHaveLength(1),
  );
});

describe('in print', () => {
  async function printed(kind, assessment) {
    const imprint = { nowMs: Date.UTC(2027, 0, 5), programVersion: '1.2.3' };
    const { bytes, notices } = renderDocument(kind, assessment, atlas, await loadFonts(assessment.plan), imprint);
    expect(notices).toEqual([]);
    return (await pdfPages(bytes)).join(' ');
  }

  it('is a blank form without a test', async () => {
    expect(await printed('pull-test', assessBarge())).toMatch(
      /Blank form.*Length overall 44 m.*9:30 10:00 Mean.*Surveyor/,
    );
  });

  it('heads the protocol with the pull, and with any condition that it broke', async () => {
    const text = await printed('pull-test', tested({ windMps: 8 }));
    expect(text).toMatch(/Continuous bollard pull 1,200.0 kN \(122.3 t\).*Not met: wind.*Wind 8 m\/s ≤ 5 m\/s ✗/);
  });

  it('stands in the tug report, with the outfit', async () => {
    const tug = { 'tug.outfit': ESCORT_TUG_OUTFIT, 'tug.grossTonnage': 468, 'tug.restriction': 'unrestricted' };
    const text = await printed('tug', tested({}, tug));
    for (const phrase of ['Mean of each minute', 'Parachute rockets 12 12 ✓ 12 ✓ Both', 'are not a rule'])
      expect(text).toContain(phrase);
  });
});
