import type { ReplayTerms, StoredReplay, Tactic, WorstVoyage } from '../plan/replay-schema.ts';
import { LONGEST_BRIDGED_HOURS } from '../replay/history-grid.ts';
import { LOOK_AGAIN_HOURS } from '../replay/voyage.ts';
import { formatBrief, formatDuration, formatNumber, plural } from '../text/format.ts';
import { formatPosition } from '../text/position-text.ts';
import { formatUtc } from '../text/time-text.ts';
import { SAILING_ASSUMPTIONS } from '../towing/sailing.ts';
import { MS_PER_HOUR, HOURS_PER_DAY } from '../units.ts';
import type { SeaLimit } from '../weather/limits.ts';
import { leftOutCount } from './replay-tables.ts';

/** With fewer years than this, a month's odds rest on a handful of storms. */
const FEWEST_YEARS = 5;
const MS_PER_YEAR = 365 * HOURS_PER_DAY * MS_PER_HOUR;

const dayOf = (utc: string): string => utc.slice(0, 10);
const count = (value: number): string => formatNumber(value, 0);
const days = (hours: number): string => `${formatBrief(hours / HOURS_PER_DAY)} days`;
const limitText = ({ waveHeightM, windMps }: SeaLimit): string =>
  `Hs ${formatBrief(waveHeightM)} m and wind ${formatBrief(windMps)} m/s`;

export const sourceText = ({ source, fromUtc, toUtc }: StoredReplay): string =>
  `Sailed from every day of ${source || 'a record of unstated source'}, ${dayOf(fromUtc)} to ${dayOf(toUtc)}. These odds move no verdict.`;

export const foresightText = ({ foresightHours }: ReplayTerms): string =>
  `The master knows the next ${formatBrief(foresightHours)} h exactly, and nothing beyond. Real forecasts err, so perfect foresight flatters the odds: expect more waiting and more bad weather.`;

function lashingText({ lashingWaveHeightM, designWaveHeightM }: ReplayTerms): string {
  if (lashingWaveHeightM !== undefined)
    return `Over design means Hs above the lashings’ ${formatBrief(lashingWaveHeightM)} m.`;
  return designWaveHeightM === undefined
    ? 'The plan had no design wave and no Hs of the lashing design, so that chance is not given.'
    : `Over design means a single wave above the planned voyage’s design wave of ${formatNumber(designWaveHeightM, 1)} m, with Rayleigh heights. By its definition that wave is often met once in a voyage. It says nothing of the lashings until the Hs of their design is worked out or typed.`;
}

export function limitsText(terms: ReplayTerms): string {
  const gusts = terms.gustMps === undefined ? '' : `, with gusts of ${formatBrief(terms.gustMps)} m/s`;
  return `The limits are ${limitText(terms.underWay)} under way${gusts}, and ${limitText(terms.departure)} to leave port. ${lashingText(terms)}`;
}

/** What a reader must know before trusting the tables. */
export function cautions(replay: StoredReplay, tactic: Tactic): string[] {
  const { year } = replay[tactic];
  const { gap, pastEnd, overLimit, highestWaveM } = year.leftOut;
  const all = year.voyages + leftOutCount(year);
  const met =
    highestWaveM === undefined
      ? ''
      : ` By then they had met Hs ${formatNumber(highestWaveM, 1)} m at most, and ${count(overLimit)} had been over the limit.`;
  return [
    year.notArrived > 0 &&
      `${count(year.notArrived)} of ${count(year.voyages)} voyages had not arrived after ${days(replay.terms.mostVoyageHours)}. They count as the longest.`,
    year.outwaited > 0 &&
      `${count(year.outwaited)} of ${count(year.voyages)} voyages waited the full ${days(replay.terms.mostWaitHours)}, and then sailed whatever the weather.`,
    leftOutCount(year) > 0 &&
      `${count(leftOutCount(year))} of ${count(all)} departures are left out: ${count(gap)} met a gap in the record, and ${count(pastEnd)} ran past its end.${met} Long voyages are the likeliest to be left out, and instruments fail in storms, so the rest look better than the truth.`,
    Date.parse(replay.toUtc) - Date.parse(replay.fromUtc) < FEWEST_YEARS * MS_PER_YEAR &&
      `The record is shorter than ${FEWEST_YEARS} years. Departures a day apart meet the same weather, so these odds rest on few storms.`,
  ].filter((text) => text !== false);
}

export const methodStatements = ({ terms, notes }: StoredReplay): string[] => [
  `The tow is ready at 00:00 UTC each day. It leaves a port or refuge when the weather there is within the departure limits, and it can keep within its limits for the forecast period or as far as a refuge farther on. Otherwise it looks again every ${LOOK_AGAIN_HOURS} h, for at most ${days(terms.mostWaitHours)} in all.`,
  'When the forecast shows weather over the limit, it runs for a refuge that it can reach within its limits, and otherwise stands on. Every refuge admits it and shelters it fully. No allowance is made for forecast error.',
  'Fuel burns at the towing rate under way, and at the port rate in stays and while waiting. The tug never runs dry.',
  `A gap of up to ${LONGEST_BRIDGED_HOURS} h in the record takes the higher of its two ends, from ahead. A voyage that meets a longer gap in the waves is left out.`,
  ...SAILING_ASSUMPTIONS.map(({ text }) => text),
  ...notes,
];

export function worstText({ readyUtc, durationHours, waitHours, asternHours, fuelT, spot }: WorstVoyage): string {
  const took = durationHours === undefined ? 'never arrived' : `took ${formatDuration(durationHours)}`;
  const burnt = fuelT === undefined ? '' : ` and ${plural(Math.ceil(fuelT), 'tonne')} of fuel`;
  return `The voyage ready on ${dayOf(readyUtc)} met the highest sea: Hs ${formatNumber(spot.waveHeightM, 1)} m with ${formatNumber(spot.windMps, 0)} m/s of wind, at ${formatPosition(spot.position)} on ${formatUtc(Date.parse(spot.timeUtc))}. It ${took}${burnt}, with ${formatDuration(waitHours)} waiting and ${formatDuration(asternHours)} going astern.`;
}
