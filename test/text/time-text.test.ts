import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { formatTime, formatUtc, parseTypedTime } from '../../planning-core/text/time-text.ts';

describe.each([
  ['Europe/Oslo', -60],
  ['Pacific/Auckland', -780],
  ['America/St_Johns', 210],
])('on a computer set to %s', (zone, januaryOffsetMinutes) => {
  beforeAll(() => {
    vi.stubEnv('TZ', zone);
    expect(new Date('2027-01-10T00:00Z').getTimezoneOffset()).toBe(januaryOffsetMinutes);
  });
  afterAll(() => vi.unstubAllEnvs());

  // The nights on which the clocks change in those three zones.
  it.each(['03-14', '03-28', '04-04', '09-26', '10-31', '11-07'])('keeps every hour of 2027-%s in UTC', (day) => {
    for (let hour = 0; hour < 24; hour++) {
      const clock = `${String(hour).padStart(2, '0')}:30`;
      const iso = `2027-${day}T${clock}:00Z`;
      expect(parseTypedTime(`2027-${day} ${clock}`)).toBe(iso);
      expect(parseTypedTime(`2027/${day.replace('-', '/')} ${clock}`)).toBe(iso);
      expect(formatTime(Date.parse(iso))).toBe(`2027-${day} ${clock}`);
    }
  });

  it.each([
    '28 Mar 2027 0:00',
    '28 march 2027 0000 UTC',
    '2027-3-28',
    '28/03/2027',
    '3/28/2027 12:00 a.m.',
    'Sunday, March 28th, 2027',
    '28.03.2027 02h00 UTC+2',
    '2027年3月28日 00:00',
    '2027-03-28T02:00+02:00',
    '2027-03-28T00:00:00.000Z',
  ])('reads %s', (text) => expect(parseTypedTime(text)).toBe('2027-03-28T00:00:00Z'));
});

it.each(['2027-02-30 06:00', '2027-03-28 25:00', '2027-03-28 06:00 CET', ''])('refuses %j', (text) =>
  expect(() => parseTypedTime(text)).toThrow(/is not a time/),
);

it.each([
  ['03/04/2027', 'could be day first or month first'],
  ['28 Mar 27', 'does not show which figure is the year'],
  ['2027-03-28 06:00+99:00', 'is not an offset'],
])('says why %j is not read', (text, cause) => expect(() => parseTypedTime(text)).toThrow(cause));

it('rounds to the nearest minute, across midnight', () => {
  expect(formatUtc(Date.parse('2027-12-31T23:59:40Z'))).toBe('2028-01-01 00:00 UTC');
});
