import { alsoAssuming, atLeast, awaiting, type Finding } from '../checks/finding.ts';
import { allKnown, ifKnown, isMissing, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, given, method, step, type Figure } from '../checks/working.ts';
import { maxBy, pairsOf, sumOf } from '../numeric.ts';
import { forMember } from '../plan/formation-members.ts';
import type { FieldPath, Plan } from '../plan/plan-schema.ts';
import { FORMATION_READINGS } from '../rules/formation-readings.ts';
import { appendixSubject } from '../rules/isc/formation-conditions.ts';
import { hang } from '../towing/catenary.ts';
import { lineInAir, paidOut } from '../towing/line-parts.ts';
import { paidOutM, stationsOf, type Station } from '../towing/tow-length.ts';
import type { Depths } from './depths.ts';
import type { FormationLine } from './formation.ts';

const ALONG_THE_LINES = method(
  'The tows are placed by the least length of each line, with its pennant and bridle: the line ahead straight, and that astern sagging at its low tension. Sheer is left out. The guidelines set no gap: any gap passes, and the risk assessment must show it to be enough.',
);
const IN_AIR = method('The line hangs in air at its low tension, with both ends as low as the lower one.');

const WORST_FIRST = ['fail', 'missing', 'pass'];

/** The worst of the lines' own checks, once every leg has a charted depth. */
function depthCheck({ formation: { kind } }: Plan, lines: FormationLine[], depths: Depths): Finding {
  const isDouble = kind === 'double';
  const uncharted = depths.legs
    .filter(({ leg, isCharted }) => !isCharted && leg.line.distanceNm > 0)
    .map(({ leg }): FieldPath => `route.waypoints.${leg.to.id}.legChartedDepthM`);
  const subject = appendixSubject(
    'depth',
    'Depth for the catenaries',
    isDouble ? '3.1(3)' : '2.1(3)',
    'route.waypoints',
  );
  const id = isDouble ? 'plan.catenary.clearance' : 'plan.catenary.seabed';
  const each = lines.flatMap(({ member, catenary }) =>
    catenary.findings.filter((finding) => finding.id === id).map((finding) => ({ member, finding })),
  );
  const worst = WORST_FIRST.map((status) =>
    maxBy(
      each.filter(({ finding }) => finding.status === status),
      ({ finding }) => finding.utilisation ?? Infinity,
    ),
  ).find(Boolean);
  if (uncharted.length > 0 || !worst) return awaiting(subject, missing(uncharted[0] ?? 'route.waypoints'));
  const { member, finding } = worst;
  const tooShallow = isDouble ? 'The length of ISC Table 5.3.8 would not clear the bottom. Keep to deeper water.' : '';
  const message = (finding.status === 'fail' && tooShallow) || finding.message;
  return {
    ...(isDouble ? alsoAssuming(finding, FORMATION_READINGS.catenaryRequired) : finding),
    ...subject,
    field: member.pathOf(finding.field as FieldPath),
    missingInputs: finding.missingInputs.map((path) => member.pathOf(path as FieldPath)),
    message: message && `${member.name}: ${message}`,
  };
}

function slackestOf({ legs }: FormationLine['catenary']): Figure | Missing {
  const slackest = maxBy(legs, ({ worked }) => -(worked?.lowTension.value ?? Infinity));
  return slackest?.worked?.lowTension ?? missing('route.waypoints');
}

/** How much nearer its tug a tow rides than its line is long. */
function lostToSag({ member, catenary }: FormationLine): Figure | Missing {
  const [line, tension] = [forMember(member, () => catenary.line), slackestOf(catenary)];
  if (isMissing(line) || isMissing(tension)) return missingFrom(line, tension);
  const out = paidOut(line, paidOutM(member.plan.gear) ?? NaN);
  const values = { Ll: sumOf(out, ({ lengthM }) => lengthM), X: hang(out, tension.value).spanM };
  return figure(
    step('Length lost to sag', 'ds = max(0, Ll − X)', values, Math.max(0, values.Ll - values.X), 'm'),
    tension,
    given(`Span of the line of ${member.name} at that tension`, 'X', values.X, 'm'),
  );
}

function gapBetween(ahead: Station, astern: Station, lines: FormationLine[]): Figure | Missing {
  const line = lines.find(({ member }) => member === astern.member);
  return ifKnown(line ? lostToSag(line) : missing('formation.tows'), (lost) => {
    const values = { Xb: astern.bowM, ds: lost.value, Xs: ahead.sternM };
    const label = `From the stern of ${ahead.member.name} to the bow of ${astern.member.name}`;
    return figure(
      step(label, 'G = Xb − ds − Xs', values, values.Xb - values.ds - values.Xs, 'm'),
      lost,
      ALONG_THE_LINES,
    );
  });
}

function towsApart(plan: Plan, lines: FormationLine[], last: FormationLine): Finding {
  const gap = ifKnown(stationsOf(plan, 'least'), (stations) => {
    const inOrder = stations.toSorted((a, b) => a.bowM - b.bowM);
    const gaps = allKnown(pairsOf(inOrder).map(([ahead, astern]) => gapBetween(ahead, astern, lines)));
    return ifKnown(gaps, (all) => maxBy(all, ({ value }) => -value) ?? missing('formation.tows'));
  });
  return atLeast({
    ...appendixSubject('', 'Tows ride clear of each other', '2.1(1)', last.member.pathOf('gear.mainTowline.paidOutM')),
    id: 'plan.formation.gap',
    unit: 'm',
    strictly: true,
    required: figure(given('Touching', 'G0', 0, 'm')),
    provided: gap,
    remedy: () => 'The tows would lie abreast and could collide. Pay out more to the one astern.',
  });
}

function sagInAir({ gear }: Plan, { catenary }: FormationLine): Figure | Missing {
  const line = lineInAir(gear);
  const slackest = slackestOf(catenary);
  if (isMissing(line) || isMissing(slackest)) return missingFrom(line, slackest);
  const outM = paidOutM(gear) ?? NaN;
  return figure(
    given('Sag in air', 's', hang(paidOut(line, outM), slackest.value).sagM, 'm'),
    given('Main towline paid out', 'Lo', outM, 'm'),
    slackest,
    IN_AIR,
  );
}

function clearOfIce(plan: Plan, first: FormationLine): Finding {
  return atLeast({
    ...appendixSubject('ice', 'Towline stays clear of the water in ice', '4.1(2)', 'gear.mainTowline.paidOutM'),
    unit: 'm',
    strictly: true,
    required: sagInAir(plan, first),
    provided: ifKnown(need(plan.formation, 'formation', ['lineHeightM']), ({ lineHeightM }) =>
      figure(given('Height of its lower end', 'h', lineHeightM, 'm')),
    ),
    remedy: () => 'The line would hang into the ice. Pay out less.',
  });
}

/** ISC App. 5: the lines of several tows, and the water under and between them. */
export function formationWaterChecks(plan: Plan, lines: FormationLine[], depths: Depths): Finding[] {
  const { kind, inIce, tows } = plan.formation;
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last || tows.length === 0) return [];
  return [
    depthCheck(plan, lines, depths),
    ...(kind === 'double' || kind === 'parallel' ? [towsApart(plan, lines, last)] : []),
    ...(kind === 'tandem' && inIce ? [clearOfIce(plan, first)] : []),
  ];
}
