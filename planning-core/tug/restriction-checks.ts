import type { Run } from '../assessment/hops.ts';
import { atLeast, awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missing } from '../checks/missing.ts';
import { figure, given } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { anyGiven } from '../plan/any-given.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { EQUIPMENT_READINGS } from '../rules/equipment-readings.ts';
import { formatNumber } from '../text/format.ts';
import type { TugVoyage } from './tug-case.ts';

const NO_VOYAGE = 'There is no route to check it against.';
const MEND = 'Mark more refuges, keep closer to them, or use a tug without this restriction.';

const subjectOf = (key: string, title: string, field: Subject['field']): Subject => ({
  id: `plan.tug.${key}`,
  title,
  clause: 'ISC 1.5.6; LR Ch 2, 1.1.4',
  field,
  weight: 'always-binding',
});

const MEASURES = {
  hours: { unit: 'h', label: 'Longest run to shelter' },
  distanceNm: { unit: 'NM', label: 'Greatest distance from shelter' },
} as const;

function withinReach(
  subject: Subject,
  measure: keyof typeof MEASURES,
  limit: number,
  voyage: TugVoyage | undefined,
): Finding {
  if (!voyage) return notApplicable(subject, NO_VOYAGE);
  const { exposure } = voyage.shelter;
  if (isMissing(exposure)) return awaiting(subject, exposure);
  const worst = maxBy<Run>([exposure.farthest, ...exposure.runs, ...exposure.noReturns], (run) => run[measure]);
  const { unit, label } = MEASURES[measure];
  const place = `${formatNumber(worst.alongNm, 1)} NM along the route`;
  if (!worst.shelter || worst[measure] === Infinity)
    return condition(subject, false, `No shelter can be reached from ${place}. ${MEND}`);
  return atLeast({
    ...subject,
    unit,
    required: figure(
      given(`${label}: to ${worst.shelterName}, from ${place}`, 'Run', worst[measure], unit),
      measure === 'hours' && EQUIPMENT_READINGS.fourHours,
      ...exposure.exposed.assumptions.filter(({ kind }) => kind !== 'interpretation'),
    ),
    provided: figure(given('The tug’s restriction', 'Limit', limit, unit)),
    pending: exposure.isDepthTested ? undefined : missing('tow.draughtM'),
    remedy: () => `The tow is too far from shelter at ${place}. ${MEND}`,
  });
}

function inShelteredWater(subject: Subject, isByNotation: boolean, voyage: TugVoyage | undefined): Finding {
  if (!voyage) return notApplicable(subject, NO_VOYAGE);
  const isSheltered = voyage.plan.weather.serviceArea === 'sheltered';
  const message = isSheltered
    ? 'The plan’s service area is sheltered water, which its own checks hold to the route.'
    : 'The tug is kept to sheltered waters, and the plan’s service area is wider. Use another tug.';
  return condition(subject, isSheltered, message, isByNotation ? [EQUIPMENT_READINGS.harbourTug] : []);
}

function restriction({ notation, restriction: stated, service }: Tug, voyage: TugVoyage | undefined): Finding[] {
  const subject = subjectOf('restriction', 'Route keeps to the tug’s service restriction', 'tug.restriction');
  if (stated === 'four-hours') return [withinReach(subject, 'hours', 4, voyage)];
  if (stated === 'sheltered') return [inShelteredWater(subject, false, voyage)];
  if (notation === 'harbour' && service.refugeRangeNm === undefined)
    return [inShelteredWater({ ...subject, field: 'tug.notation' }, true, voyage)];
  if (stated === 'unrestricted') return [notApplicable(subject, 'The tug has no service restriction.')];
  if (notation === undefined && !anyGiven(service)) return [];
  return [voyage ? awaiting(subject, missing('tug.restriction')) : notApplicable(subject, NO_VOYAGE)];
}

/** A restriction is a condition of the tug's own papers, so it binds whatever the plan's basis. */
export function restrictionChecks(tug: Tug, voyage: TugVoyage | undefined): Finding[] {
  const { refugeRangeNm } = tug.service;
  const range = subjectOf('range', 'Route keeps to the tug’s range from refuge', 'tug.service.refugeRangeNm');
  return [
    ...restriction(tug, voyage),
    ...(refugeRangeNm === undefined ? [] : [withinReach(range, 'distanceNm', refugeRangeNm, voyage)]),
  ];
}
