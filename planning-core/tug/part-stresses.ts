import { atLeast, awaiting, explainedBy, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missing, missingFrom, need, type Missing, type With } from '../checks/missing.ts';
import { figure, joined, laterExplanation, method, step, symbolOf, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { itemName } from '../plan/fields.ts';
import type { StressedPart } from '../plan/tug-equipment-schema.ts';
import { bvStressCase } from '../rules/bv/part-stresses.ts';
import { BV_CLAUSES } from '../rules/bv/winch-checks.ts';
import { LR_PART_CLAUSES, lrStressCases } from '../rules/lr/part-stresses.ts';
import type { StressCase, StressKind } from '../rules/reference-stress.ts';
import type { Duty } from './duty.ts';

const STRESSES = {
  normal: { label: 'Normal stress', symbol: 'σ' },
  shear: { label: 'Shear stress', symbol: 'τ' },
  equivalent: { label: 'Von Mises stress', symbol: 'σe' },
} as const;

const IN_PROPORTION = method(
  'The stresses are the user’s own, scaled in proportion from the load of the analysis to each society’s load. Buckling and fatigue are not assessed.',
);

export interface Stress {
  kind: StressKind;
  loadKN: number;
  actual: Figure;
  permissible: Figure;
}

export interface PartStresses {
  name: string;
  /** Under each society, the stress that comes nearest to its limit. */
  answers: { ruleSet: 'LR' | 'BV'; worst: Stress | undefined; finding: Finding }[];
}

type Analysed = With<StressedPart, 'kind' | 'yieldMPa' | 'loadKN'>;

const pathOf = ({ id }: StressedPart): `tug.equipment.parts.${string}` => `tug.equipment.parts.${id}`;

function stressesIn(part: Analysed, { load, reference, shares }: StressCase): (Stress | Missing)[] {
  return (Object.entries(shares) as [StressKind, number][]).map(([kind, share]) => {
    const analysedMPa = part[`${kind}MPa`];
    if (analysedMPa === undefined || isMissing(load))
      return missingFrom(load, analysedMPa === undefined && missing(`${pathOf(part)}.${kind}MPa`));
    const { label, symbol } = STRESSES[kind];
    const [force, base] = [symbolOf(load), symbolOf(reference)];
    const values = { [`${symbol}0`]: analysedMPa, [force]: load.value, F0: part.loadKN };
    const actualMPa = (analysedMPa * load.value) / part.loadKN;
    const limitMPa = share * reference.value;
    return {
      kind,
      loadKN: load.value,
      actual: figure(
        step(label, `${symbol} = ${symbol}0 × ${force} / F0`, values, actualMPa, 'MPa'),
        load,
        IN_PROPORTION,
      ),
      permissible: figure(
        step('Permissible', `${symbol}p = ${share} × ${base}`, { [base]: reference.value }, limitMPa, 'MPa'),
        reference,
      ),
    };
  });
}

function answer(
  subject: Subject,
  part: Analysed,
  cases: StressCase[],
): Omit<PartStresses['answers'][number], 'ruleSet'> {
  const results = cases.flatMap((stressCase) => stressesIn(part, stressCase));
  const stresses = results.filter((result): result is Stress => !isMissing(result));
  const worst = maxBy(stresses, ({ actual, permissible }) => actual.value / permissible.value);
  const pending = missingFrom(...results);
  if (!worst) return { worst, finding: awaiting(subject, pending) };
  const others = stresses
    .filter((stress) => stress !== worst)
    .flatMap(({ actual, permissible }) => [actual, permissible]);
  const finding = atLeast({
    ...subject,
    field: `${pathOf(part)}.${worst.kind}MPa`,
    unit: 'MPa',
    required: worst.actual,
    provided: worst.permissible,
    pending,
    remedy: () => `${STRESSES[worst.kind].label} is over its limit. Strengthen the part, or use a stronger steel.`,
  });
  const explanation = laterExplanation(() => ({
    working: joined([...others, finding.explanation]).working,
    assumptions: finding.explanation.assumptions,
  }));
  return { worst, finding: explainedBy(finding, explanation) };
}

/** `escort` is always given, since a part may be for escort alone. `escorts` says whether the tug is known to. */
export function partStresses(
  part: StressedPart,
  index: number,
  towing: Duty,
  escort: Duty,
  escorts: boolean,
): PartStresses {
  const name = itemName(part, 'Stressed part', index);
  const analysed = need(part, pathOf(part), ['kind', 'yieldMPa', 'loadKN']);
  const { kind, duty = 'both' } = part;
  const duties =
    kind === 'fender'
      ? [towing]
      : { towing: [towing], escort: [escort], both: escorts ? [towing, escort] : [towing] }[duty];
  const answers = (['LR', 'BV'] as const).map((ruleSet) => {
    const lrClause = kind ? LR_PART_CLAUSES[kind] : 'LR Ch 2, 2.2';
    const subject: Subject = {
      id: `${ruleSet.toLowerCase()}.part.${part.id}`,
      title: `${name}: stress`,
      clause: ruleSet === 'LR' ? lrClause : BV_CLAUSES[kind === 'fender' ? kind : duty === 'escort' ? duty : 'towing'],
      field: `${pathOf(part)}.equivalentMPa`,
    };
    if (isMissing(analysed)) return { ruleSet, worst: undefined, finding: awaiting(subject, analysed) };
    const cases = duties.flatMap((one) =>
      ruleSet === 'LR'
        ? lrStressCases(part, analysed.kind, analysed.yieldMPa, one)
        : [bvStressCase(analysed.kind, analysed.yieldMPa, one)],
    );
    return { ruleSet, ...answer(subject, analysed, cases) };
  });
  return { name, answers };
}
