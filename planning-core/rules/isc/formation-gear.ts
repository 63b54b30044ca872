import { atLeast, awaiting, condition, type Comparison, type Finding } from '../../checks/finding.ts';
import { ifKnown, missing, missingFrom, need, type Missing } from '../../checks/missing.ts';
import { figure, given, override, step, withAssumption, type Figure } from '../../checks/working.ts';
import { maxBy, sumOf } from '../../numeric.ts';
import { membersOf, type Member } from '../../plan/formation-members.ts';
import type { Plan } from '../../plan/plan-schema.ts';
import { hasBridle, type Rig } from '../../towing/rig.ts';
import { FORMATION_READINGS } from '../formation-readings.ts';
import { fixed, towlineInUse } from '../gear-facts.ts';
import { isBoundBy } from '../rule-sets.ts';
import { appendixSubject } from './formation-conditions.ts';
import { connectorMbl, towingPointStrength } from './towline.ts';

/** A towline, with its checks as a single tow's. */
interface CheckedLine {
  member: Member;
  gear: { findings: Finding[]; rig: Rig };
}

const OWN_FACTOR = override('ISC App. 5, 2.6 asks for safety factors and gives none. This one is the user’s own.');

/** The most that any of these checks requires, named by its clause. */
function mostRequired(findings: Finding[], label: string, symbol: string): Figure | Missing {
  const most = maxBy(findings, ({ required }) => required ?? Infinity);
  if (!most || most.required === null) return missing('tug.bollardPullKN');
  return figure(
    given(`${label}, by ${most.clause}`, symbol, most.required, most.unit),
    ...most.explanation.assumptions,
  );
}

const ruleMbl = (plan: Plan, findings: Finding[]): Figure | Missing =>
  mostRequired(
    findings.filter(({ id }) => id.endsWith('.towline.mbl') && isBoundBy(plan, id)),
    'Breaking load for a single tow',
    'MBL',
  );

/** ISC App. 5, 2.6. Without the factor it can fail, but cannot pass. */
function factoredMbl(plan: Plan, findings: Finding[]): { unit: string; required: Figure | Missing; pending: Missing } {
  const { towlineFactor: k = 1 } = plan.formation;
  return {
    unit: 'kN',
    required: ifKnown(ruleMbl(plan, findings), (mbl) =>
      figure(
        step('With the extra factor', 'MBLm = k × MBL', { k, MBL: mbl.value }, k * mbl.value, 'kN'),
        mbl,
        OWN_FACTOR,
      ),
    ),
    pending: missingFrom(need(plan.formation, 'formation', ['towlineFactor'])),
  };
}

/** What App. 5 adds for one line. Paths are those of the member's own plan. */
export function ownLineChecks(plan: Plan, { member, gear: { findings, rig } }: CheckedLine): Finding[] {
  const { mainTowline, spareTowline } = member.plan.gear;
  const { mblKN } = mainTowline;
  const factored = factoredMbl(plan, findings);
  const strength = atLeast({
    ...appendixSubject('towline.factor', 'Towline with the extra safety factor', '2.6', 'gear.mainTowline.mblKN'),
    ...factored,
    provided: mblKN,
  });
  const rest = rig.parts.filter(({ key }) => key !== 'towline');
  const weakest = maxBy(rest, ({ strengthKN = Infinity }) => -strengthKN);
  const wholeRig = atLeast({
    ...appendixSubject(
      'rig.factor',
      'Rest of the rig with the extra safety factor',
      '2.6',
      weakest?.field ?? 'gear.mainTowline.mblKN',
    ),
    ...factored,
    provided:
      weakest?.strengthKN === undefined ? undefined : figure(given(weakest.name, 'Weakest', weakest.strengthKN, 'kN')),
    pending: missingFrom(factored.pending, rig.unknown),
  });
  const { kind, tows } = plan.formation;
  const tow = tows[membersOf(plan).tows.indexOf(member) - 1];
  const needsSpare = findings.some(({ id, status }) => id === 'isc.spare-towline.mbl' && status !== 'not-applicable');
  const spare = atLeast({
    ...appendixSubject('spare.factor', 'Spare towline with the extra safety factor', '2.6', 'gear.spareTowline.mblKN'),
    ...factored,
    exemption: !needsSpare && 'No spare is needed.',
    provided: spareTowline.mblKN,
  });
  if (!tow) return kind === 'double' ? [strength, wholeRig] : [strength, wholeRig, spare];
  if (kind !== 'tandem' && kind !== 'parallel') return [strength, wholeRig];
  // The delta plate of a parallel tow is shackled to the line ahead as well.
  const joined = membersOf(plan).tows.map((one) => one.plan.gear.mainTowline.mblKN ?? 0);
  const start =
    kind === 'tandem'
      ? { title: 'Bollard of the tow ahead', clause: '1.2; 5.3.10(1)', lineKN: mblKN, needs: towingPointStrength }
      : {
          title: 'Delta plate on the main line',
          clause: '1.3; 5.3.1(4)',
          lineKN: Math.max(...joined),
          needs: connectorMbl,
        };
  return [
    strength,
    wholeRig,
    atLeast({
      ...appendixSubject('made-fast', start.title, start.clause, `formation.tows.${tow.id}.madeFastKN`),
      ...factored,
      required: ifKnown(factored.required, (required) => start.needs(towlineInUse(required, start.lineKN))),
      provided: tow.madeFastKN,
    }),
  ];
}

function doubleTowChecks(plan: Plan, lines: CheckedLine[]): Finding[] {
  const { connection, drums, spareTowline } = plan.gear;
  const findings = lines.flatMap(({ gear }) => gear.findings);
  const onDrums = appendixSubject('drums', 'A winch drum for each tow', '3.1(4)', 'gear.drums');
  const third = (id: string, what: string, key: keyof typeof spareTowline): Comparison => ({
    ...appendixSubject(`third-towline.${id}`, `Third towline: ${what}`, '2.8', `gear.spareTowline.${key}`),
    unit: '',
    required: fixed('Towlines besides the two in use', 1, ''),
    provided: spareTowline[key],
  });
  const lengths = findings.filter(({ id }) => id === 'isc.towline.length');
  return [
    connection === undefined
      ? awaiting(onDrums, missing('gear.connection'))
      : connection === 'hook'
        ? condition({ ...onDrums, field: 'gear.connection' }, false, 'Tow each from its own winch drum, not a hook.')
        : atLeast({ ...onDrums, unit: '', required: fixed('Drums', 2, ''), provided: drums }),
    atLeast(third('count', 'number', 'count')),
    atLeast({ ...third('mbl', 'breaking load', 'mblKN'), ...factoredMbl(plan, findings) }),
    atLeast({ ...third('length', 'length', 'lengthM'), unit: 'm', required: mostRequired(lengths, 'Length', 'Lt') }),
  ];
}

function separatePoints(plan: Plan, lines: CheckedLine[]): Finding {
  const points = sumOf(lines, ({ member }) => (hasBridle(member.plan.gear) ? 2 : 1));
  return atLeast({
    ...appendixSubject('towing-points', 'Towing points for every tug', '6.1', 'gear.towingPoints.count'),
    unit: '',
    required: withAssumption(fixed('Towing points in use', points, ''), FORMATION_READINGS.ownPoints),
    provided: plan.gear.towingPoints.count,
  });
}

/** What App. 5 asks of the gear as a whole. */
export function formationGearChecks(plan: Plan, lines: CheckedLine[]): Finding[] {
  const { kind } = plan.formation;
  if (kind === 'double') return doubleTowChecks(plan, lines);
  return kind === 'several-tugs' ? [separatePoints(plan, lines)] : [];
}
