import { isFormation, linesOf, membersOf, type Member } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { TowKind } from '../rules/isc/least-speed.ts';
import { bindingRuleSets } from '../rules/rule-sets.ts';
import { hasBridle, hasPennant } from '../towing/rig.ts';

/** Whether something is asked of this tow. A blank kind of tow or connection rules nothing out. */
export type Applies = (plan: Plan) => boolean;

const kindIs =
  (...kinds: TowKind[]): Applies =>
  ({ tow }) =>
    tow.kind === undefined || kinds.includes(tow.kind);

export const all =
  (...tests: Applies[]): Applies =>
  (plan) =>
    tests.every((test) => test(plan));

/** A blank riding crew means unmanned, but one that could not be read may be either. */
const crewIsUnread: Applies = ({ unreadEntries }) => 'tow.ridingCrew' in unreadEntries;

export const manned: Applies = (plan) => (plan.tow.ridingCrew ?? 0) > 0 || crewIsUnread(plan);
export const unmanned: Applies = ({ tow }) => !tow.ridingCrew;
export const overTwelveAboard: Applies = (plan) => (plan.tow.ridingCrew ?? 0) > 12 || crewIsUnread(plan);
export const deadShip = kindIs('ship');
export const pontoon = kindIs('barge', 'floating-dock', 'other');
const specialStructure = kindIs('floating-dock', 'other');
export const drillingUnit = kindIs('jack-up', 'semi-submersible');
export const offshoreUnit = kindIs('jack-up', 'semi-submersible', 'other');
export const jackUp = kindIs('jack-up');
export const floatingDock = kindIs('floating-dock');
export const mayHaveSternGear: Applies = ({ tow }) => tow.kind !== 'barge' || (tow.propellerDiscAreaM2 ?? 0) > 0;
export const deckCargo: Applies = ({ cargo, formation }) =>
  cargo.length > 0 || formation.tows.some((tow) => tow.deckCargo !== 'none');
export const multiple: Applies = isFormation;
export const severalTugs: Applies = ({ formation }) => formation.kind === 'several-tugs' || formation.tugs.length > 0;
export const onWinch: Applies = ({ gear }) => gear.connection !== 'hook';
export const onHook: Applies = ({ gear }) => gear.connection !== 'winch';
export const withPennant: Applies = ({ gear }) => hasPennant(gear);
export const withBridle: Applies = ({ gear }) => hasBridle(gear);
export const bridleRecovered: Applies = (plan) => withBridle(plan) && !plan.gear.bridle.notRecovered;
export const withSpareTowline: Applies = ({ gear }) => gear.spareTowline.count !== 0;
export const unrestricted: Applies = ({ weather }) => (weather.serviceArea ?? 'unrestricted') === 'unrestricted';
/** ISC asks it of an unmanned tow, and BKI 3.B.2.1.4 of every one. */
export const withEmergencyTowline: Applies = (plan) =>
  unmanned(plan) || plan.gear.emergencyTowline.mblKN !== undefined || bindingRuleSets(plan).includes('BKI');
export const controlledTransport: Applies = (plan) =>
  plan.motions.controlledTransport === true || specialStructure(plan);
/** A dead ship may be laid up or bound for the breakers, which ISC 1.6.4(1) asks it of. */
export const ofUnprovenStrength: Applies = (plan) =>
  controlledTransport(plan) || (deadShip(plan) && bindingRuleSets(plan).includes('ISC'));

/** Something that the publications ask for, with the clauses of each. */
export interface Requirement {
  ISC?: string;
  BKI?: string;
  /** Left out where it holds for every tow. */
  when?: Applies;
}

const PUBLICATIONS = ['ISC', 'BKI'] as const;

export const clausesOf = (requirement: Requirement): string =>
  PUBLICATIONS.flatMap((name) => (requirement[name] ? [`${name} ${requirement[name]}`] : [])).join('; ');

/** A publication that binds the plan asks for it, of any of its tows or tugs. */
export function isAskedOf(plan: Plan, requirement: Requirement): boolean {
  const { tows, tugs } = membersOf(plan);
  const plans = isFormation(plan) ? [plan, ...[...tows, ...tugs].map((member) => member.plan)] : [plan];
  return plans.some((one) => {
    // ISC always binds a drilling unit, which a tow of unknown kind may be. It alone covers multiple tows.
    const needsIsc = one.tow.kind === undefined || requirement.when === multiple || requirement.when === severalTugs;
    const binding = [...bindingRuleSets(one), ...(needsIsc ? ['ISC'] : [])];
    return (
      PUBLICATIONS.some((name) => requirement[name] && binding.includes(name)) && (requirement.when?.(one) ?? true)
    );
  });
}

/** The vessels or the towlines that each need a document of their own. */
export const EACH: Record<'tow' | 'tug' | 'line' | 'furtherTug', (plan: Plan) => Member[]> = {
  tow: (plan) => membersOf(plan).tows,
  tug: (plan) => membersOf(plan).tugs,
  line: linesOf,
  furtherTug: (plan) => membersOf(plan).tugs.slice(1),
};
