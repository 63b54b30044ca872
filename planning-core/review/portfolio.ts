import type { Assessment } from '../assessment/assess.ts';
import { standingOf } from '../certificate/standing.ts';
import { csvText } from '../formats/csv-text.ts';
import { bindingRuleSets } from '../rules/rule-sets.ts';
import { missingDocuments } from '../survey/documents.ts';
import { vesselNames } from '../plan/vessel-names.ts';
import { exposureFigures } from './exposure.ts';
import { bindingWith, reliedOn, thinnestMargins, unmetAdvice } from './findings.ts';
import { openQueries } from './queries.ts';

/** Other programs read these by name and by place: add to the end only. */
const COLUMNS = [
  'file',
  'verdict',
  'title',
  'reference',
  'tow',
  'tug',
  'from',
  'to',
  'departureUtc',
  'distanceNm',
  'durationHours',
  'basis',
  'failedChecks',
  'failedCheckIds',
  'missingChecks',
  'thinnestCheckId',
  'thinnestMarginPercent',
  'adviceNotMet',
  'overrides',
  'estimates',
  'cycloneSeasons',
  'farthestRefugeHours',
  'nearestLandNm',
  'waveLimitChancePercent',
  'missingDocuments',
  'openQueries',
  'fingerprint',
  'error',
  'certificate',
] as const;

export type PortfolioRow = Partial<Record<(typeof COLUMNS)[number], string | number | undefined>>;

/** To a tenth, towards the worse. What has no end is said in words, since a blank is a figure not yet known. */
function tenths(value: number | undefined, round: (value: number) => number): number | string | undefined {
  if (value === undefined || Number.isNaN(value)) return undefined;
  return Number.isFinite(value) ? round(Number((value * 10).toFixed(6))) / 10 : 'infinite';
}

export function portfolioRow(file: string, assessment: Assessment): PortfolioRow {
  const { plan, verdict, checks, passage, ends, fingerprint } = assessment;
  const failed = bindingWith(checks, 'fail');
  const [thinnest] = thinnestMargins(checks);
  const exposure = exposureFigures(assessment);
  return {
    file,
    verdict,
    title: plan.title,
    reference: plan.reference,
    tow: vesselNames(plan, 'tow'),
    tug: vesselNames(plan, 'tug'),
    ...(passage.legs.length > 0 && {
      from: ends.from,
      to: ends.to,
      distanceNm: tenths(passage.distanceNm, Math.round),
    }),
    departureUtc: plan.route.departureUtc,
    durationHours: tenths(exposure.hours, Math.ceil),
    basis: plan.fleetRecord === 'tug' ? 'tug alone' : bindingRuleSets(plan).join(' '),
    failedChecks: failed.length,
    failedCheckIds: failed.map(({ id }) => id).join(' '),
    missingChecks: bindingWith(checks, 'missing').length,
    thinnestCheckId: thinnest?.id,
    thinnestMarginPercent: tenths(thinnest && 100 * (1 - (thinnest.utilisation ?? NaN)), Math.floor),
    adviceNotMet: unmetAdvice(checks).length,
    overrides: reliedOn(checks, 'override').length,
    estimates: reliedOn(checks, 'estimate').length,
    cycloneSeasons: exposure.cycloneSeasons && (exposure.cycloneSeasons.join(', ') || 'none'),
    farthestRefugeHours: tenths(exposure.farthestRefugeHours, Math.ceil),
    nearestLandNm: tenths(exposure.nearestLandNm, Math.floor),
    waveLimitChancePercent: tenths(exposure.chanceOfLimit && 100 * exposure.chanceOfLimit, Math.ceil),
    missingDocuments: missingDocuments(assessment).length,
    openQueries: openQueries(plan.review).length,
    fingerprint,
    certificate: standingOf(assessment).state,
  };
}

export const errorRow = (file: string, error: string): PortfolioRow => ({ file, verdict: 'error', error });

const onOneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

/** One line for each plan. */
export function portfolioCsv(rows: readonly PortfolioRow[]): string {
  const data = rows.map((row) =>
    COLUMNS.map((column) => row[column]).map((cell) => (typeof cell === 'string' ? onOneLine(cell) : cell)),
  );
  return csvText(COLUMNS, data);
}
