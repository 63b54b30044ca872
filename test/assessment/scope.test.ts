import { expect, it } from 'vitest';
import { mattersNotAssessed } from '../../planning-core/assessment/scope.ts';
import { barge, changed, example } from '../support/plans.ts';

const open = (plan) =>
  mattersNotAssessed(plan)
    .map(({ matter, clause }) => `${matter} (${clause})`)
    .join('\n');

it('names what was left blank, and not what is assessed', () => {
  expect(open(barge())).toMatch(/tow, with no figures given: intact stability; trim; anchor[^]*winch; stability/);
  expect(open(barge())).toContain('1 leg with no charted depth');
  expect(open(example('escort-tug-valletta-augusta'))).not.toContain('no figures given');
  expect(open(example('barge-batam-balikpapan'))).not.toContain('no charted depth');
});

it('cites only what binds, and leaves the waves open only where no rule holds the tow in them', () => {
  expect(open(barge())).not.toMatch(/BKI|in waves/);
  expect(open(barge({ basis: 'BKI' }))).toContain('in waves');
  expect(open(barge({ basis: 'BKI', 'motions.controlledTransport': true }))).not.toMatch(/ISC|in waves/);
});

it('speaks of each tow of a formation, and of no tow for a tug alone', () => {
  const double = changed(example('double-tow-naples-palermo'), { 'formation.tows.t1.stability': {} });
  expect(open(double)).toMatch(
    /Barge Three, with no figures given: intact stability[^]*lashing of Example Barge Three/,
  );
  const alone = open(barge({ fleetRecord: 'tug' }));
  expect(alone).toContain('Any voyage');
  expect(alone).not.toMatch(/[Tt]he tow\b|forecast|charts/);
});
