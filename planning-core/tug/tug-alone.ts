import { awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { missingFrom, need, type Missing } from '../checks/missing.ts';
import { method } from '../checks/working.ts';
import { anyGiven } from '../plan/any-given.ts';
import type { FieldPath, Plan } from '../plan/plan-schema.ts';
import { ESCORT_SOCIETY_KEYS } from '../rules/escort-criteria.ts';
import { isBoundBy } from '../rules/rule-sets.ts';
import { gearFloorChecks } from '../rules/towplan/gear-floor.ts';
import { bollardPullOf } from '../towing/bollard-pull.ts';
import { widestServiceFacts } from './own-towlines.ts';
import type { TugFitness } from './tug-fitness.ts';

/** The rules for a tug alone, and the guards on her stability, depend on these. */
function particularsFinding({ tug, gear }: Plan): Finding {
  const blank = missingFrom(
    need(tug, 'tug', ['lengthM', 'breadthM', 'draughtM', 'notation', 'restriction']),
    need(gear, 'gear', ['connection']),
  );
  const [field = 'tug.notation'] = blank.missing;
  const subject: Subject = {
    id: 'plan.tug.record',
    title: 'The tug’s particulars are given',
    clause: 'Towplan',
    field,
  };
  return blank.missing.length > 0 ? awaiting(subject, blank) : condition(subject, true, '');
}

/** A plan marked as a record would otherwise be found fit with its voyage unchecked. */
function voyageFindings({ route, tow, cargo, formation }: Plan): Finding[] {
  if (!anyGiven([route.waypoints, tow, cargo, formation])) return [];
  const subject: Subject = {
    id: 'plan.tug.alone',
    title: 'The record holds no voyage',
    clause: 'Towplan',
    field: 'tug.name',
  };
  const message =
    'The file is marked as a tug’s record, so its route and tow are not checked. Remove them, or its fleetRecord key.';
  return [condition(subject, false, message)];
}

const ESCORT_BINDS = method(
  'ISC and BKI say nothing of escort, so a tug alone that is put forward for it must meet the escort stability of at least one of LR, BV and BCS.',
);

function escortFindings({ escort }: TugFitness): Finding[] {
  if (!escort.isClaimed) return [];
  const bySociety = ESCORT_SOCIETY_KEYS.map((society) =>
    escort.findings.filter(({ id }) => new RegExp(`^${society}\\.escort\\.(given$|[^.]+\\.)`).test(id)),
  );
  const unfailed = bySociety.filter((findings) => findings.every(({ status }) => status !== 'fail'));
  const subject: Subject = {
    id: 'plan.escort.any-society',
    title: 'The tug meets one society’s escort stability',
    clause: 'Towplan',
    field: (bySociety.flat().find(({ status }) => status !== 'pass')?.field ?? 'tug.notation') as FieldPath,
  };
  if (unfailed.length === 0)
    return [
      condition(subject, false, 'She meets none of LR, BV and BCS. Escorting may capsize or flood her.', [
        ESCORT_BINDS,
      ]),
    ];
  if (unfailed.some((findings) => findings.every(({ status }) => status === 'pass')))
    return [condition(subject, true, '', [ESCORT_BINDS])];
  return [
    awaiting(
      subject,
      missingFrom(...unfailed.flat().map(({ missingInputs }) => ({ missing: missingInputs }) as Missing)),
    ),
  ];
}

function floorFindings(plan: Plan): Finding[] {
  const facts = widestServiceFacts({ ...plan, bollardPull: bollardPullOf(plan.tug), voyage: undefined });
  // The emergency towline is rigged on the tow.
  return gearFloorChecks(facts, isBoundBy(plan, 'isc.towline')).filter(({ id }) => id.startsWith('plan.floor.towline'));
}

/** What a plan may leave to its other checks, or to survey. A tug alone has nothing else to be found fit on. */
export const tugAloneFindings = (plan: Plan, fitness: TugFitness): Finding[] => [
  ...voyageFindings(plan),
  particularsFinding(plan),
  ...floorFindings(plan),
  ...escortFindings(fitness),
];
