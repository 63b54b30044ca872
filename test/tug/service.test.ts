import { describe, expect, it } from 'vitest';
import { CERTIFICATE_KINDS } from '../../planning-core/plan/tug-service-schema.ts';
import { assessBarge, portsAt, SHORT_BENIGN } from '../support/plans.ts';
import { SAILING } from './equipment-support.ts';

describe('a service restriction', () => {
  /** Between two ports on the equator at 5 kn, so that the farthest point is half way. */
  const between = (lon, changes) =>
    assessBarge({
      ...SAILING,
      'route.waypoints.w2.lon': lon,
      'route.ports': portsAt(['West', 0, -140, 'departure'], ['East', 0, lon, 'destination']),
      ...changes,
    });

  it.each(['ISC', 'BKI'])('of four hours binds under %s', (basis) => {
    const [near, far] = [-139.34, -139.33].map((lon) =>
      between(lon, { basis, 'tug.restriction': 'four-hours' }).check('plan.tug.restriction'),
    );
    expect(near.required).toBeCloseTo((0.33 * 60.108) / 5, 1);
    expect([near.status, far.status, far.role]).toEqual(['pass', 'fail', 'binding']);
  });

  it('of four hours cannot pass with no refuge', () => {
    expect(assessBarge({ 'tug.restriction': 'four-hours' }).waiting).toEqual(['plan.tug.restriction']);
  });

  it('of distance is held to the farthest point', () => {
    const statusAt = (rangeNm) =>
      between(-139, { 'tug.service.refugeRangeNm': rangeNm }).check('plan.tug.range').status;
    expect([30.2, 29.9].map(statusAt)).toEqual(['pass', 'fail']);
  });

  it('to sheltered waters, or a harbour notation, bars a sea tow', () => {
    for (const changes of [{ 'tug.restriction': 'sheltered' }, { 'tug.notation': 'harbour' }]) {
      expect(assessBarge(changes).failed).toEqual(['plan.tug.restriction']);
      const declared = assessBarge({ ...SHORT_BENIGN, ...changes, 'weather.serviceArea': 'sheltered' });
      expect(declared.check('plan.tug.restriction').status).toBe('pass');
      expect(declared.failed).toContain('plan.area.offing');
    }
  });

  it('is asked for once a notation is given', () => {
    expect(assessBarge({ 'tug.notation': 'seagoing' }).waiting).toContain('plan.tug.restriction');
  });
});

describe('certificates', () => {
  const HELD = {
    ...SAILING,
    'tug.restriction': 'unrestricted',
    'tug.service.certificates': Object.fromEntries(
      CERTIFICATE_KINDS.map((kind) => [kind, { expiresOn: '2027-03-07' }]),
    ),
  };
  const withClass = (held, more) => assessBarge({ ...HELD, 'tug.service.certificates.class': held, ...more });

  it('must outlast the arrival with its contingency', () => {
    expect(assessBarge(HELD).verdict).toBe('fit');
    const lapsing = withClass({ expiresOn: '2027-03-06' });
    expect(lapsing.failed).toEqual(['plan.tug.certificate.class']);
    expect(lapsing.check('plan.tug.certificate.class').message).toContain('runs out on 2027-03-06');
    expect(withClass({ expiresOn: '2027-03-06' }, { 'route.contingencyHours': 23 }).verdict).toBe('fit');
  });

  it('cannot be got round by leaving something out', () => {
    const lapsing = { expiresOn: '2027-03-06' };
    expect(withClass({}).verdict).toBe('incomplete');
    expect(withClass(lapsing, { 'route.contingencyHours': undefined }).verdict).toBe('incomplete');
    expect(withClass(lapsing, { 'route.departureUtc': undefined }).verdict).toBe('incomplete');
    expect(withClass({ ...lapsing, standing: 'permanent' }).verdict).toBe('not-fit');
    expect(withClass({ standing: 'not-prescribed' }).verdict).toBe('fit');
  });

  it('fail once lapsed at departure, though the duration is not known', () => {
    const { failed } = withClass({ expiresOn: '2027-02-20' }, { 'tug.freeSpeedKnots': undefined });
    expect(failed).toContain('plan.tug.certificate.class');
  });

  it.each(['registry', 'towingGear', 'bollardPull'])('cannot be said not to include %s', (kind) => {
    const { verdict } = assessBarge({ ...HELD, [`tug.service.certificates.${kind}`]: { standing: 'not-prescribed' } });
    expect(verdict).toBe('incomplete');
  });

  it('include any further one', () => {
    const further = [{ id: 'c1', name: 'Manning', expiresOn: '2027-03-03' }];
    expect(assessBarge({ ...HELD, 'tug.service.otherCertificates': further }).failed).toEqual([
      'plan.tug.other-certificate.c1',
    ]);
  });
});

describe('ISC chapter 4', () => {
  const READY = { mainEngines: 2, steeringGears: 2, workboats: 1, portableRadios: 1, towlineWearPercent: 10 };
  const ready = (changes, more) =>
    assessBarge({ 'tug.restriction': 'unrestricted', 'tug.service.readiness': { ...READY, ...changes }, ...more });

  it.each([
    [{}, []],
    [{ mainEngines: 1 }, ['isc.tug.engines']],
    [{ steeringGears: 1 }, ['isc.tug.steering-gears']],
    [{ workboats: 0 }, ['isc.tug.workboat']],
    [{ portableRadios: 0 }, ['isc.tug.radios']],
    [{ towlineWearPercent: 10.1 }, ['isc.tug.towline-section']],
  ])('with %o fails %o', (changes, failed) => expect(ready(changes).failed).toEqual(failed));

  it('counts the riding crew of a further tow', () => {
    const formation = { kind: 'double', tows: [{ id: 't1', ridingCrew: 2 }] };
    expect(ready({}, { formation }).failed).toContain('isc.tug.radios');
  });

  it('asks less off the ocean, and more for a manned tow', () => {
    expect(ready({ mainEngines: 1, workboats: 0 }, { 'weather.serviceArea': 'offshore' }).failed).toEqual([]);
    expect(ready({ signalLamps: 0 }, { 'tow.ridingCrew': 2 }).failed).toEqual(
      expect.arrayContaining(['isc.tug.radios', 'isc.tug.signal-lamp']),
    );
  });
});
