import { atLeast, awaiting, condition, notApplicable, type Finding, type Subject } from '../../checks/finding.ts';
import { ifKnown, missing, need } from '../../checks/missing.ts';
import { figure, given, override, step, type Figure } from '../../checks/working.ts';
import { clamp, interpolate } from '../../numeric.ts';
import type { Plan } from '../../plan/plan-schema.ts';
import { formatBrief } from '../../text/format.ts';
import { hullFormOf } from '../../towing/towed-body.ts';
import { READINGS } from '../readings.ts';
import { liesOutsideBki } from '../rule-sets.ts';
import { anchorFindings } from './tow-anchor.ts';

/** ISC Table 2.3.5, in metres. */
const DRAUGHTS_AND_TRIMS = [
  { lengthM: 30, foreM: 0.9, trimM: 0.3 },
  { lengthM: 60, foreM: 1.8, trimM: 0.6 },
  { lengthM: 90, foreM: 2.4, trimM: 0.8 },
  { lengthM: 120, foreM: 3, trimM: 1 },
  { lengthM: 150, foreM: 3.5, trimM: 1.1 },
  { lengthM: 180, foreM: 4, trimM: 1.3 },
  { lengthM: 210, foreM: 4.8, trimM: 1.5 },
];
const MOST_CREW_WITHOUT_DAMAGE_CHECK = 12;

function recommended(label: string, key: 'foreM' | 'trimM', lengthM: number): Figure {
  const valueM =
    key === 'trimM' && lengthM > 210
      ? 0.0075 * lengthM
      : (interpolate(
          DRAUGHTS_AND_TRIMS.map((row) => [row.lengthM, row[key]] as const),
          clamp(lengthM, 30, 210),
        ) ?? NaN);
  return figure(
    given(`${label} for ${formatBrief(lengthM)} m, ISC Table 2.3.5`, 'x', valueM, 'm'),
    READINGS.draughtTable,
  );
}

function trimFindings(plan: Plan): Finding[] {
  const {
    tow,
    outfit: { trimM },
  } = plan;
  const field = 'outfit.trimM';
  const level: Subject = {
    id: 'isc.trim.not-by-the-bow',
    title: 'Not trimmed by the leading end',
    clause: 'ISC 2.3.5',
    field,
  };
  if (trimM === undefined) return [awaiting({ ...level, weight: 'advice' }, missing(field))];
  const notByTheBow = condition(
    level,
    trimM >= 0,
    trimM >= 0 ? '' : 'Ballast the tow level, or with its trailing end deeper.',
  );
  const advice = { field, weight: 'advice', unit: 'm' } as const;
  const trim = { ...advice, id: 'isc.trim.recommended', title: 'Recommended trim', provided: trimM };
  if (tow.kind === 'jack-up')
    return [
      notByTheBow,
      condition(
        { ...trim, clause: 'ISC 3.2.2' },
        trimM < 0.3,
        trimM < 0.3 ? '' : 'Under 0.3 m is recommended for a jack-up.',
        [READINGS.jackUpTrim],
      ),
    ];
  if (liesOutsideBki(plan))
    return [
      notByTheBow,
      atLeast({
        ...trim,
        clause: 'ISC 3.2.2',
        required: figure(given('Least trim of a semi-submersible', 'x', 0.4, 'm')),
      }),
    ];
  const hull = need(tow, 'tow', ['lengthM', 'draughtM']);
  return [
    notByTheBow,
    atLeast({
      ...trim,
      clause: 'ISC Table 2.3.5',
      exemption: hullFormOf(tow) === 'box' && 'A box goes with little or no trim.',
      required: ifKnown(hull, ({ lengthM }) => recommended('Trim', 'trimM', lengthM)),
    }),
    atLeast({
      ...advice,
      id: 'isc.trim.fore-draught',
      title: 'Recommended draught at the leading end',
      clause: 'ISC Table 2.3.5',
      required: ifKnown(hull, ({ lengthM }) => recommended('Fore draught', 'foreM', lengthM)),
      provided: ifKnown(hull, ({ draughtM: T }) =>
        figure(step('Draught at the leading end', 'Tf = T − t / 2', { T, t: trimM }, T - trimM / 2, 'm')),
      ),
    }),
  ];
}

/** BKI 3.C.10 only recommends it, and only for a pontoon. */
function pontoonTrim({ tow, outfit: { trimM } }: Plan): Finding[] {
  if (trimM === undefined || hullFormOf(tow) === 'ship') return [];
  const subject: Subject = {
    id: 'bki.trim.not-by-the-bow',
    title: 'The higher end leads',
    clause: 'BKI 3.C.10',
    field: 'outfit.trimM',
    weight: 'advice',
  };
  return [
    condition(subject, trimM >= 0, trimM >= 0 ? '' : 'A pontoon that is down by its leading end may dip and capsize.'),
  ];
}

function damageFinding({ tow: { ridingCrew = 0 }, stability }: Plan): Finding {
  const subject: Subject = {
    id: 'isc.stability.damage',
    title: 'Damage stability checked',
    clause: 'ISC 2.3.3',
    field: 'stability.damageChecked',
  };
  if (ridingCrew <= MOST_CREW_WITHOUT_DAMAGE_CHECK)
    return notApplicable(subject, `The riding crew is ${MOST_CREW_WITHOUT_DAMAGE_CHECK} or fewer.`);
  return stability.damageChecked
    ? condition(subject, true, '', [
        override(
          'The user states that damage stability has been checked by the flag State’s rules. Towplan does not calculate it.',
        ),
      ])
    : awaiting(subject, missing(subject.field));
}

export const outfitFindings = (plan: Plan): Finding[] => [
  damageFinding(plan),
  ...trimFindings(plan),
  ...pontoonTrim(plan),
  ...anchorFindings(plan),
];
