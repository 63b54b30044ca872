import { alsoAssuming, type Finding } from '../checks/finding.ts';
import { missingFrom, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import { isFormation, linesOf, membersOf, type Member } from '../plan/formation-members.ts';
import type { FieldPath, Plan } from '../plan/plan-schema.ts';
import { FORMATION_READINGS } from '../rules/formation-readings.ts';
import { deckCargoCheck, formationConditions } from '../rules/isc/formation-conditions.ts';
import { formationGearChecks, ownLineChecks } from '../rules/isc/formation-gear.ts';
import { inputChecks } from '../rules/towplan/input-checks.ts';
import { lowerFirst } from '../text/format.ts';
import { assessCatenary, type CatenaryAssessment } from './catenary.ts';
import type { Depths } from './depths.ts';
import { formationWaterChecks } from './formation-water.ts';
import { assessFuel } from './fuel.ts';
import { assessGear, type GearAssessment } from './gear.ts';
import { loadOn } from './line-load.ts';
import type { PullAssessment } from './pull.ts';
import type { RouteSeaway } from './seaway.ts';
import { assessStability, type StabilityAssessment } from './stability.ts';

/** One towline of a formation, and the tow or tug that it belongs to. */
export interface FormationLine {
  member: Member;
  gear: GearAssessment;
  catenary: CatenaryAssessment;
  /** Of a further tow. */
  stability?: StabilityAssessment | undefined;
}

export interface FormationAssessment {
  /** The first is the plan's own. Empty for one tug and one tow. */
  lines: FormationLine[];
  findings: Finding[];
}

/** What is already worked for the plan as a whole, and for its first line. */
interface Worked extends Pick<FormationLine, 'gear' | 'catenary'> {
  voyage: Parameters<typeof assessFuel>[1];
  pull: PullAssessment;
  seaway: RouteSeaway | Missing;
  duration: Figure | Missing;
  depths: Depths;
}

/** `isc.towline.mbl` becomes `isc.formation.tows.t1.towline.mbl`. */
export const isCheckOf = ({ path }: Member, { id }: { id: string }): boolean => id.includes(`.${path}.`);

export const isFurtherCheck = ({ id }: { id: string }): boolean => /^\w+\.formation\.(tows|tugs)\./.test(id);

/** `shared` holds what the whole plan waits for: those paths are already real. */
function named(member: Member, finding: Finding, shared: ReadonlySet<string>): Finding {
  const placed = (path: string): string => (shared.has(path) ? path : member.pathOf(path as FieldPath));
  return {
    ...finding,
    id: member.path ? finding.id.replace(/\.(formation\.)?/, `.${member.path}.`) : finding.id,
    title: `${member.name}, ${lowerFirst(finding.title)}`,
    field: member.pathOf(finding.field as FieldPath),
    missingInputs: [...new Set(finding.missingInputs.map(placed))],
  };
}

function lineOf(member: Member, plan: Plan, worked: Worked): FormationLine {
  if (!member.path) return { member, gear: worked.gear, catenary: worked.catenary };
  const load = loadOn(member, plan, worked.pull);
  const gear = assessGear(member.plan, { bollardPull: load.bollardPull, charter: [] }, worked.duration);
  return {
    member,
    gear,
    catenary: assessCatenary(member.plan, load, gear, worked.seaway, worked.depths),
    stability: membersOf(plan).tows.includes(member) ? assessStability(member.plan, worked.duration) : undefined,
  };
}

const OF_THE_TUGS_LINE = /\.(towline[.-]length|catenary\.clearance)$/;

/** ISC App. 5, 2.5: the checks of a plan of one tug and one tow, run for a further tow or tug. */
function furtherFindings({ member, gear, catenary, stability }: FormationLine, plan: Plan, worked: Worked): Finding[] {
  const own = member.plan;
  const tow = plan.formation.tows[membersOf(plan).tows.indexOf(member) - 1];
  const isBetweenTows = tow && (plan.formation.kind === 'tandem' || plan.formation.kind === 'parallel');
  const repeatsFirst = ({ id, field, status, required }: Finding): boolean =>
    member.pathOf(field as FieldPath) === field &&
    worked.gear.findings.some((first) => first.id === id && first.status === status && first.required === required);
  const rig = [...gear.findings.filter((finding) => !repeatsFirst(finding)), ...catenary.findings]
    .filter(({ id }) => !(isBetweenTows && OF_THE_TUGS_LINE.test(id)))
    .map((finding) =>
      tow && finding.id.endsWith('.towline.mbl') ? alsoAssuming(finding, FORMATION_READINGS.wholePull) : finding,
    );
  const inputs = inputChecks(own).filter(
    ({ id }) => id === 'plan.inputs.consistent' || (tow && id === 'plan.tow.allowances'),
  );
  const vessel = tow
    ? [...(stability?.findings ?? []), deckCargoCheck(tow)]
    : assessFuel(own, worked.voyage, worked.pull.convoy, worked.seaway).findings.filter(
        ({ weight }) => weight !== 'advice',
      );
  return [...inputs, ...vessel, ...rig];
}

export function assessFormation(plan: Plan, worked: Worked): FormationAssessment {
  if (!isFormation(plan)) return { lines: [], findings: [] };
  const lines = linesOf(plan).map((member) => lineOf(member, plan, worked));
  const shared = new Set<string>(missingFrom(worked.pull.convoy, worked.duration).missing);
  return {
    lines,
    findings: [
      ...formationConditions(plan, worked.duration),
      ...formationGearChecks(plan, lines),
      ...formationWaterChecks(plan, lines, worked.depths),
      ...lines.flatMap((line) =>
        [...ownLineChecks(plan, line), ...(line.member.path ? furtherFindings(line, plan, worked) : [])].map(
          (finding) => named(line.member, finding, shared),
        ),
      ),
    ],
  };
}
