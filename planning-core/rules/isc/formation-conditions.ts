import { atLeast, awaiting, condition, type Finding, type Subject } from '../../checks/finding.ts';
import { missing, type Missing } from '../../checks/missing.ts';
import { figure, given, method, override, step, type Figure } from '../../checks/working.ts';
import { FORMATIONS, type FurtherTow } from '../../plan/formation-schema.ts';
import { PASSAGE_DEFAULTS } from '../../plan/passage-schema.ts';
import type { FieldPath, Plan } from '../../plan/plan-schema.ts';
import { FORMATION_READINGS } from '../formation-readings.ts';
import { isBoundBy, liesOutsideBki } from '../rule-sets.ts';
import { hasDrillingUnit } from './drilling-towage.ts';

const LONGEST_SHORT_HOURS = 72;
const MOST_TUGS = 3;

const WHATEVER_THE_BASIS = method('BKI has no rules for multiple tows, so ISC App. 5 binds whatever the basis.');

export const appendixSubject = (id: string, title: string, clause: string, field: FieldPath): Subject => ({
  id: `isc.formation.${id}`,
  title,
  clause: `ISC App. 5, ${clause}`,
  field,
  weight: 'always-binding',
});

function makeUp({ formation: { kind, tows, tugs } }: Plan): Finding {
  const subject = appendixSubject('make-up', 'Tows and tugs match the formation', '1', 'formation.kind');
  if (!kind) return awaiting(subject, missing('formation.kind'));
  const [added, list, other] =
    kind === 'several-tugs' ? ([tugs, 'tugs', tows] as const) : ([tows, 'tows', tugs] as const);
  if (added.length === 0) return awaiting(subject, missing(`formation.${list}`));
  const fault =
    (other.length > 0 && 'ISC App. 5 has no formation of several tugs with several tows.') ||
    (kind === 'double' && tows.length > 1 && 'A double tow has two tows, and no more.');
  return condition(subject, !fault, fault || `${FORMATIONS[kind]}: ${added.length + 1} ${list}.`, [WHATEVER_THE_BASIS]);
}

function stated(subject: Subject, statement: string | undefined): Finding {
  return statement?.trim()
    ? condition(subject, true, '', [override(`${subject.title}, as the user states: ${statement}`)])
    : awaiting(subject, missing(subject.field));
}

function areaCheck({ formation: { kind, inIce }, weather }: Plan): Finding[] {
  if (!kind || kind === 'several-tugs') return [];
  const clause = { double: '3.1(1)', tandem: '4.1(1)', parallel: '5.1' }[kind];
  const isBenign = weather.benignArea === true;
  const subject = appendixSubject('area', 'Area suits the formation', clause, 'weather.benignArea');
  if (kind !== 'tandem') {
    const message = isBenign ? '' : `A ${kind} tow is only for a benign area. Tow each separately.`;
    return [condition(subject, isBenign, message, kind === 'double' ? [FORMATION_READINGS.everyCondition] : [])];
  }
  if (inIce) {
    // Else a tick would let a tandem tow into any ocean, while the rest of the plan was assessed for open water.
    const isIce = weather.ice === 'expected';
    const message = isIce ? '' : 'The formation is said to be in ice, but the Weather tab expects none on the route.';
    const declared = override('That the tow is in ice is the user’s declaration.');
    return [condition({ ...subject, field: 'formation.inIce' }, isIce, message, [declared])];
  }
  const holds = isBenign && weather.serviceArea === 'sheltered';
  return [
    condition(
      { ...subject, field: isBenign ? 'weather.serviceArea' : subject.field },
      holds,
      holds ? '' : 'A tandem tow is only for benign sheltered water, or for ice.',
      [FORMATION_READINGS.veryBenign],
    ),
  ];
}

function shortEnough({ passage }: Plan, duration: Figure | Missing): Finding {
  const Tf = passage.forecastHours ?? PASSAGE_DEFAULTS.forecastHours;
  const hours = Math.min(Tf, LONGEST_SHORT_HOURS);
  return atLeast({
    ...appendixSubject('duration', 'Short, and covered by the forecast', '3.1(2)', 'passage.forecastHours'),
    unit: 'h',
    required: duration,
    provided: figure(
      step('Longest double tow', `Dmax = min(Tf, ${LONGEST_SHORT_HOURS})`, { Tf }, hours, 'h'),
      FORMATION_READINGS.shortDuration,
    ),
    remedy: () => 'The voyage outlasts a good forecast. Plan it in shorter stages, or tow each separately.',
  });
}

function tugCount(plan: Plan): Finding {
  return atLeast({
    ...appendixSubject('tug-count', 'Number of tugs', '6.4', 'formation.tugs'),
    weight: 'advice',
    exemption: liesOutsideBki(plan) && 'A drilling unit may have more.',
    unit: '',
    required: figure(given('Tugs on the tow', 'n', plan.formation.tugs.length + 1, '')),
    provided: figure(given('The usual most', 'nmax', MOST_TUGS, '')),
    remedy: () => `More than ${MOST_TUGS} tugs is usual only for a very large object.`,
  });
}

/** A plan's own first tow brings ISC in by itself. */
function drillingUnitUnderIsc(plan: Plan): Finding {
  const subject = appendixSubject('basis', 'ISC binds for the drilling unit', '2.5', 'alsoBinding.ISC');
  const binds = isBoundBy(plan, subject.id);
  return condition(subject, binds, binds ? '' : 'BKI 1.A.2.5 leaves out drilling units. Let ISC bind too.');
}

/** ISC App. 5: where, for how long and in what number. */
export function formationConditions(plan: Plan, duration: Figure | Missing): Finding[] {
  const { kind, riskAssessment, submittedTo } = plan.formation;
  return [
    makeUp(plan),
    stated(appendixSubject('risk', 'Risk assessed', '2.2', 'formation.riskAssessment'), riskAssessment),
    stated(appendixSubject('evaluation', 'Submitted for evaluation', '2.3', 'formation.submittedTo'), submittedTo),
    ...areaCheck(plan),
    ...(kind === 'double' ? [shortEnough(plan, duration)] : []),
    ...(kind === 'several-tugs' ? [tugCount(plan)] : []),
    ...(hasDrillingUnit(plan) ? [drillingUnitUnderIsc(plan)] : []),
  ];
}

/** Only the first tow's lashings are calculated, so the user answers for a further tow's. */
export function deckCargoCheck({ id, deckCargo }: FurtherTow): Finding {
  const subject: Subject = {
    id: 'plan.deck-cargo',
    title: 'Deck cargo accounted for',
    clause: 'ISC App. 5, 2.5',
    field: `formation.tows.${id}.deckCargo`,
  };
  if (!deckCargo) return awaiting(subject, missing(subject.field));
  const checkedApart = override(
    'The user states that this tow’s lashings are checked separately, and that its windage and stability include the cargo. Towplan does not calculate them.',
  );
  return condition(subject, true, '', deckCargo === 'secured' ? [checkedApart] : []);
}
