import { awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, type Missing } from '../checks/missing.ts';
import { method } from '../checks/working.ts';
import { maxBy, pairsOf } from '../numeric.ts';
import type { ResponseRow } from '../plan/motions-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { bindingRuleSets } from '../rules/rule-sets.ts';
import { formatBrief } from '../text/format.ts';
import type { Heading } from './closed-form.ts';
import { designsToMotions } from './heavy-weather-checks.ts';
import { TABLE_KEYS, tablesNeeded, type ResponseModel } from './response-model.ts';
import { areFarApart } from './roll.ts';
import { overSlope } from './table-response.ts';

/** The wave periods that hold nearly all the energy of a design sea. */
const SEA_BAND_S = { from: 4, to: 20 };
/** Between one row's period and the next. */
const MOST_RATIO = { anywhere: 1.35, atSharpPeak: 1.085 };
/** A peak is sharp where a neighbouring row has less than this share of it. */
const BLUNT_SHARE = 0.85;
/** Of the wave slope. */
const LEAST_RESONANT_ROLL = 1.5;

const TABLE_TESTS = method(
  `Straight lines between rows cut off a resonance. From ${SEA_BAND_S.from} to ${SEA_BAND_S.to} s a row’s period may be at most ${MOST_RATIO.anywhere} times the last, and ${MOST_RATIO.atSharpPeak} times beside a sharp peak. The roll must peak near the tow’s own period. Nothing else shows that a table is for this loading.`,
);

/** Two neighbouring rows that lie too far apart for what may happen between them. */
function wideGap(rows: readonly ResponseRow[]): [ResponseRow, ResponseRow] | undefined {
  const measures = [({ heaveM }: ResponseRow) => heaveM, ({ angleDeg }: ResponseRow) => angleDeg];
  const sharpPeaks = measures.flatMap((sizeOf) => {
    const peak = maxBy(rows, sizeOf);
    if (!peak) return [];
    const beside = [-1, 1].flatMap((way) => rows[rows.indexOf(peak) + way] ?? []);
    return beside.some((row) => sizeOf(row) < BLUNT_SHARE * sizeOf(peak)) ? [peak] : [];
  });
  return pairsOf(rows).find(([shorter, longer]) => {
    const isAtPeak = sharpPeaks.includes(shorter) || sharpPeaks.includes(longer);
    const isInBand = longer.periodS > SEA_BAND_S.from && shorter.periodS < SEA_BAND_S.to;
    return isInBand && longer.periodS / shorter.periodS > MOST_RATIO[isAtPeak ? 'atSharpPeak' : 'anywhere'];
  });
}

function faultsOf(plan: Plan, model: ResponseModel, heading: Heading): string[] {
  const rows = model[heading].table;
  if (!rows) return [];
  const gap = wideGap(rows);
  const isShort = (rows[0]?.periodS ?? NaN) > SEA_BAND_S.from || (rows.at(-1)?.periodS ?? NaN) < SEA_BAND_S.to;
  const peak = maxBy(rows, overSlope);
  const naturalS = model.roll.period.value;
  const faults = [
    gap && `needs more rows between ${formatBrief(gap[0].periodS)} and ${formatBrief(gap[1].periodS)} s`,
    isShort &&
      tablesNeeded(plan.tow).includes(TABLE_KEYS[heading]) &&
      `must run from ${SEA_BAND_S.from} to ${SEA_BAND_S.to} s, since the closed form cannot stand in for this hull`,
    heading === 'beam' &&
      peak &&
      overSlope(peak) > LEAST_RESONANT_ROLL &&
      areFarApart(peak.periodS, naturalS) &&
      `rolls most at ${formatBrief(peak.periodS)} s, but the tow’s roll period is ${formatBrief(naturalS)} s: use the table of this loading, or type the true period`,
  ];
  return faults.flatMap((fault) => (fault ? [`The ${heading}-sea table ${fault}.`] : []));
}

/** It binds where the fastenings are designed to the tables. */
export function tableCheck(plan: Plan, model: ResponseModel | Missing): Finding {
  const isDesignedTo = designsToMotions(plan) && bindingRuleSets(plan).includes('BKI');
  const subject: Subject = {
    id: 'plan.motions.tables',
    title: 'Response tables are fine enough, and suit the tow',
    clause: 'BKI 3.D.2.2.7',
    field: 'motions.beamResponses',
    weight: isDesignedTo ? undefined : 'advice',
  };
  if (!plan.motions.beamResponses && !plan.motions.headResponses)
    return notApplicable(subject, 'The plan holds no response table.');
  if (isMissing(model)) return awaiting(subject, model);
  const [beam, head] = [faultsOf(plan, model, 'beam'), faultsOf(plan, model, 'head')];
  const field = beam.length === 0 && head.length > 0 ? 'motions.headResponses' : subject.field;
  return condition({ ...subject, field }, beam.length + head.length === 0, [...beam, ...head].join(' '), [TABLE_TESTS]);
}
