import { awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, known, type Missing } from '../checks/missing.ts';
import { method, type Figure } from '../checks/working.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { bkiGearChecks } from '../rules/bki/gear-checks.ts';
import type { GearFacts } from '../rules/gear-facts.ts';
import { imoGearChecks } from '../rules/imo/gear-checks.ts';
import { iscConnectionChecks } from '../rules/isc/connection-checks.ts';
import { iscTowFittingChecks } from '../rules/isc/tow-fitting-checks.ts';
import { iscTowlineChecks } from '../rules/isc/towline-checks.ts';
import { durationColumn, type DurationColumn } from '../rules/isc/towline.ts';
import { isBoundBy } from '../rules/rule-sets.ts';
import { gearFloorChecks } from '../rules/towplan/gear-floor.ts';
import { rigOf, type Rig } from '../towing/rig.ts';
import type { ForceUnit } from '../units.ts';
import { byInputs } from './by-inputs.ts';
import { charterGear, type CharterGear } from './charter-gear.ts';
import type { PullAssessment } from './pull.ts';

export interface GearAssessment {
  rig: Rig;
  column: DurationColumn;
  charter: (unit: ForceUnit) => CharterGear[];
  findings: Finding[];
}

const UNKNOWN_DURATION = method(
  'The long column is taken until the tug’s speed and a contingency time show the tow to be short.',
);

const ruleFindings = (facts: GearFacts, iscBinds: boolean): Finding[] => [
  ...iscTowlineChecks(facts),
  ...iscConnectionChecks(facts),
  ...iscTowFittingChecks(facts),
  ...bkiGearChecks(facts),
  ...gearFloorChecks(facts, iscBinds),
  ...imoGearChecks(facts),
];

function weakestLink({ weakest, unknown }: Rig): Finding {
  const subject: Subject = {
    id: 'plan.rig.weakest',
    title: 'The towline is the weakest part',
    clause: 'Towplan',
    field: weakest?.field ?? 'gear.mainTowline.mblKN',
    weight: 'advice',
  };
  if (!weakest || unknown.missing.length > 0) return awaiting(subject, unknown);
  const isTowline = weakest.key === 'towline';
  const isFixed = weakest.key === 'towingPoints';
  const remedy = isFixed
    ? 'They cannot be mended at sea: strengthen them, or fit a weak link.'
    : 'Make sure that it can be replaced at sea.';
  return condition(subject, isTowline, isTowline ? '' : `${weakest.name} would give way before the towline. ${remedy}`);
}

const gearFindings = byInputs(
  (facts, iscBinds) => [facts, iscBinds],
  (facts: GearFacts, iscBinds: boolean) => [...ruleFindings(facts, iscBinds), weakestLink(facts.rig)],
);

export function assessGear(
  plan: Plan,
  pull: Pick<PullAssessment, 'bollardPull' | 'charter'>,
  duration: Figure | Missing,
): GearAssessment {
  const benignArea = plan.weather.benignArea ?? false;
  const facts: GearFacts = {
    gear: plan.gear,
    rig: rigOf(plan.gear),
    pull: ifKnown(pull.bollardPull, ({ forGear }) => forGear),
    duration,
    column: durationColumn(known(duration)?.value ?? Infinity, benignArea),
    columnNote: benignArea && isMissing(duration) ? UNKNOWN_DURATION : undefined,
    benignArea,
    serviceArea: plan.weather.serviceArea ?? 'unrestricted',
    isManned: (plan.tow.ridingCrew ?? 0) > 0,
    towLengthM: plan.tow.lengthOverallM ?? plan.tow.lengthM,
  };
  const iscBinds = isBoundBy(plan, 'isc.towline');
  const bindingFindings = (tried: GearFacts): Finding[] =>
    ruleFindings(tried, iscBinds).filter(({ id, weight }) => weight === 'always-binding' || isBoundBy(plan, id));
  return {
    rig: facts.rig,
    column: facts.column,
    charter: (unit) => pull.charter.map((tug) => charterGear(tug, unit, facts, bindingFindings)),
    findings: gearFindings(facts, iscBinds),
  };
}
