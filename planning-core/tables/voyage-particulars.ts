import type { Assessment } from '../assessment/assess.ts';
import { known } from '../checks/missing.ts';
import { shortened } from '../drawings/drawing.ts';
import { recordName } from '../fleet/fleet-records.ts';
import type { Particular } from './particulars.ts';
import { leastPullText } from './pull-tables.ts';
import { TOWING_CLASS_LABELS } from './shelter-tables.ts';
import { formatDuration, formatForceBoth, formatHours, formatNumber } from '../text/format.ts';
import { formatUtc } from '../text/time-text.ts';

export const NOT_STATED = 'not stated';

export function voyageName({ plan, passage, ends }: Assessment): string {
  if (passage.legs.length > 0) return `${shortened(ends.from, 30)} to ${shortened(ends.to, 30)}`;
  return plan.fleetRecord ? shortened(recordName(plan), 60) : 'No route yet';
}

export function voyageParticulars({ ends, passage, seaway, shelter }: Assessment): Particular[] {
  const { distanceNm, stayHours } = passage;
  const hours = passage.hours && passage.hours - stayHours;
  const exposure = known(shelter.exposure);
  const whole = known(seaway)?.whole;
  const steamingHours = whole ? (whole.timing?.steaming.value ?? Infinity) : 0;
  const isKept = passage.legs.every(({ speedKnots = 0 }) => speedKnots <= (whole?.balanceSpeed?.value ?? Infinity));
  const expected = Number.isFinite(steamingHours)
    ? `${formatDuration(steamingHours)}${isKept ? ', with no fair current' : ': the planned speed cannot be kept'}`
    : 'no headway';
  const slower: Particular[] = hours && steamingHours > hours * 1.001 ? [['Time in the mean sea', expected]] : [];
  return [
    ['From', ends.from],
    ['To', ends.to],
    ['Distance', `${formatNumber(distanceNm, 1)} NM`],
    ['Planned time', hours ? `${formatDuration(hours)} at ${formatNumber(distanceNm / hours, 1)} kn` : NOT_STATED],
    ...slower,
    ...(stayHours > 0 ? [['Stays on the way', formatDuration(stayHours)] satisfies Particular] : []),
    ['Departure', formatUtc(passage.departureMs)],
    ['Arrival', formatUtc(passage.arrivalMs)],
    [
      'Class, BKI 1.A.3',
      exposure
        ? `${TOWING_CLASS_LABELS[exposure.towingClass]}: ${formatHours(exposure.longest.hours)} h between refuges`
        : 'not yet known',
    ],
  ];
}

export function pullParticulars({ pull }: Assessment): Particular[] {
  const bollardPull = known(pull.bollardPull);
  const { governing } = pull;
  return [
    [
      'Tug’s bollard pull',
      bollardPull
        ? `${formatForceBoth(bollardPull.forTowing.value)}${bollardPull.certified ? '' : ', estimated from power'}`
        : 'no tug chosen',
    ],
    [
      'Required bollard pull',
      governing ? `${formatForceBoth(governing.required.value)} by ${governing.criterion.clause}` : 'not yet known',
    ],
    ['Least pull that passes', pull.least ? leastPullText(pull.least) : 'not yet known'],
  ];
}
