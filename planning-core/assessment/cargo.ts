import { bkiChecks } from '../cargo/bki-checks.ts';
import { approximateCases, motionsAt, spectralCases, stowedMass, type BkiCase } from '../cargo/bki-loads.ts';
import { approximateMotions, stiffestGm } from '../cargo/bki-vessel.ts';
import { bkiEnvelope, iscEnvelope, type ComparedMethod } from '../cargo/compared-methods.ts';
import { awashCheck, designBasisChecks } from '../cargo/design-basis.ts';
import { holdDownChecks } from '../cargo/hold-down.ts';
import { iscChecks } from '../cargo/isc-checks.ts';
import { lashingSettingOf, type LashingSetting } from '../cargo/lashing-setting.ts';
import { loadCases, methodsOf, motionsOf, type IscMethod, type LoadCase } from '../cargo/load-cases.ts';
import { riggedSets, type RiggedSet } from '../cargo/restraints.ts';
import { BKI_STANDARDS, ISC_STANDARD } from '../cargo/standards.ts';
import { overlapsIn, stowageChecks } from '../cargo/stowage.ts';
import {
  failureIn,
  forecastLimitChecks,
  leastUsefulHeightM,
  waveLimit,
  type FirstFailure,
  type NamedMass,
  type WaveLimit,
} from '../cargo/wave-limit.ts';
import { explainedAfresh, type Finding } from '../checks/finding.ts';
import { allKnown, ifKnown, isMissing, known, missing, missingFrom, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import type { DesignMotions } from '../motions/design-motions.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { itemName } from '../plan/fields.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { canonical, memory, onDemand, serialOf, withOnDemand } from '../remembered.ts';
import type { NaturalMotions } from '../rules/bki/cargo-forces.ts';
import type { MotionCase } from '../rules/isc/default-motions.ts';
import { bindingRuleSets } from '../rules/rule-sets.ts';
import { formatBrief } from '../text/format.ts';

export interface SecuredItem {
  item: CargoItem;
  name: string;
  /** Worked out when first read. */
  readonly methods: ComparedMethod[];
  /** The loads that BKI's checks rest on, likewise. */
  readonly bkiCases: BkiCase[] | Missing;
  sets: Record<'ISC' | 'BKI', RiggedSet[] | Missing>;
  /** The name of an item whose outline overlaps this one's. */
  overlapped: string | undefined;
  findings: Finding[];
}

export interface CargoAssessment {
  motions: MotionCase | undefined;
  items: SecuredItem[];
  /** Worked out when first read, unless a check rests on it. */
  readonly waveLimit: WaveLimit | Missing;
  /** The highest Hs that every item's fastenings allow. Undefined where it is not worked out. */
  highestWaveHeightM: number | undefined;
  /** That height, where the plan rests on it and it must therefore limit the tow. */
  limitingWaveHeightM: number | undefined;
}

/** What is known of an item without the route's seas. */
interface RuleWork extends NamedMass, Pick<SecuredItem, 'sets'> {
  isc: () => Record<IscMethod, LoadCase | Missing>;
  approximate: () => BkiCase[] | Missing;
  iscFindings: Finding[];
  /** Undefined where the plan designs to the spectral motions instead. */
  bkiFindings: Finding[] | undefined;
}

/** What the rules' own methods take from the tow, besides its particulars. */
interface Carriage {
  motions: MotionCase | Missing;
  natural: NaturalMotions | Missing;
  gmM: number | undefined;
}

function ruleWork(item: CargoItem, name: string, plan: LashingSetting, { motions, natural, gmM }: Carriage): RuleWork {
  const isc = (): Record<IscMethod, LoadCase | Missing> => loadCases(item, plan, motions, gmM);
  const mass = stowedMass(item, plan);
  const approximate = (): BkiCase[] | Missing => approximateCases(mass, natural);
  const isApproximate = (plan.lashing.bkiMethod ?? 'approximation') === 'approximation';
  const sets = {
    ISC: riggedSets(item, ISC_STANDARD),
    BKI: riggedSets(item, BKI_STANDARDS[isApproximate ? 'approximate' : 'computed']),
  };
  const iscFindings = explainedAfresh(() => {
    const [loads, asked] = [isc(), methodsOf(plan)];
    const cases = allKnown(
      (['sectionTwo', 'defaultMotions'] as const).filter((key) => asked[key]).map((key) => loads[key]),
    );
    return [
      ...iscChecks(item, name, cases, sets.ISC),
      // These close gaps in ISC's balances, on ISC's loads. BKI's own checks leave no such gaps.
      ...(bindingRuleSets(plan).includes('ISC') ? holdDownChecks(item, name, cases, sets.ISC) : []),
    ];
  });
  const roll = ifKnown(natural, (motion) => motion.roll);
  const bkiFindings = isApproximate
    ? explainedAfresh(() => [...bkiChecks(item, name, approximate(), sets.BKI), awashCheck(item, name, plan, roll)])
    : undefined;
  return { item, name, mass, sets, isc, approximate, iscFindings, bkiFindings };
}

function spectralRoll({ mass }: RuleWork, design: DesignMotions | Missing, heightM?: number): Figure | Missing {
  if (isMissing(mass) || isMissing(design)) return missingFrom(mass, design);
  return ifKnown(motionsAt(mass, design, heightM), ({ beam }) => beam.angle);
}

type ItemWork = Omit<SecuredItem, 'item' | 'methods' | 'bkiCases'> & {
  methods: () => ComparedMethod[];
  bkiCases: () => BkiCase[] | Missing;
};

/** `forecastHeightM` is the Hs that stands for the route's statistics, on a tow that sails on a forecast. */
function securedItem(
  work: RuleWork,
  plan: LashingSetting,
  design: DesignMotions | Missing,
  forecastHeightM: number | undefined,
  overlapped: string | undefined,
): ItemWork {
  const { item, name, mass, sets, isc, approximate } = work;
  const spectral = (): BkiCase[] | Missing => spectralCases(mass, design);
  const atLimit = forecastHeightM === undefined ? undefined : () => spectralCases(mass, design, forecastHeightM);
  const designedTo = work.bkiFindings ? approximate : (atLimit ?? spectral);
  function methods(): ComparedMethod[] {
    const [binding, asked, loads] = [bindingRuleSets(plan), methodsOf(plan), isc()];
    const byIsc = (label: string, key: IscMethod): ComparedMethod => ({
      label,
      forces: iscEnvelope(loads[key]),
      isDesignedTo: binding.includes('ISC') && asked[key],
    });
    const byBki = (label: string, cases: () => BkiCase[] | Missing): ComparedMethod => ({
      label,
      forces: bkiEnvelope(cases()),
      isDesignedTo: binding.includes('BKI') && cases === designedTo,
    });
    return [
      byIsc('ISC formula', 'sectionTwo'),
      byIsc('ISC default motions', 'defaultMotions'),
      byBki('BKI approximation', approximate),
      byBki('Spectral, safe period', spectral),
      ...(atLimit ? [byBki(`Spectral, Hs ${formatBrief(forecastHeightM ?? NaN)} m`, atLimit)] : []),
    ];
  }
  const bkiFindings =
    work.bkiFindings ??
    explainedAfresh(() => [
      ...bkiChecks(item, name, designedTo(), sets.BKI),
      awashCheck(item, name, plan, spectralRoll(work, design, forecastHeightM)),
    ]);
  const findings = [...work.iscFindings, ...bkiFindings, ...stowageChecks(item, name, plan.tow, overlapped)];
  return { name, methods: onDemand(methods), bkiCases: onDemand(designedTo), sets, overlapped, findings };
}

const MOST_ITEMS_KEPT = 2000;
/** Each stands for one set of the inputs that all items share, and owns what is remembered under them. */
const rememberedSetting = memory<object>(4);
const rememberedRuleWork = memory<RuleWork>(MOST_ITEMS_KEPT);
const rememberedItem = memory<ItemWork>(MOST_ITEMS_KEPT);
const rememberedFailure = memory<FirstFailure>(2 * MOST_ITEMS_KEPT);

export function assessCargo(
  plan: Plan,
  { duration, design }: { duration: Figure | Missing; design: DesignMotions | Missing },
): CargoAssessment {
  const binding = bindingRuleSets(plan);
  const carriage: Carriage = {
    motions: motionsOf(plan, duration),
    natural: plan.cargo.length > 0 ? approximateMotions(plan) : missing('cargo'),
    gmM: known(stiffestGm(plan))?.value,
  };
  const setting = lashingSettingOf(plan);
  const byRule = rememberedSetting(ruleWork, JSON.stringify([setting, carriage]), () => ({}));
  const atSea = rememberedSetting(
    known(design) ?? byRule,
    `${serialOf(byRule)} ${missingFrom(design).missing.join()}`,
    () => ({}),
  );
  const works = plan.cargo.map((item, index) => {
    const name = itemName(item, 'Cargo item', index);
    const own = canonical(item);
    const key = `${serialOf(own)} ${name}`;
    return { item, key, work: rememberedRuleWork(byRule, key, () => ruleWork(own, name, setting, carriage)) };
  });
  const limit = onDemand(() =>
    waveLimit(
      works.map(
        ({ key, work }) =>
          (heightM) =>
            rememberedFailure(atSea, `${heightM} ${key}`, () => failureIn(work, design, heightM)),
      ),
    ),
  );
  const highestM = (): number | undefined => known(limit())?.waveHeightM;
  const asksForLimit = plan.lashing.bkiMethod === 'forecast-limit';
  const hasLimit = asksForLimit && known(design)?.sailsOnForecast === true;
  const keptToM = (): number => Math.min(highestM() ?? 0, plan.weather.limits.waveHeightM ?? Infinity);
  // Too low a limit is not designed to, so that the checks fail and say what to add.
  const forecastHeightM = hasLimit ? Math.max(keptToM(), leastUsefulHeightM(plan)) : undefined;
  const overlaps = overlapsIn(plan.cargo);
  const ofWholeCargo = [
    ...(asksForLimit ? forecastLimitChecks(plan, design, limit()) : []),
    ...designBasisChecks(plan, hasLimit),
  ];
  const items = works.map(({ item, key, work }, index): SecuredItem => {
    const { name, methods, bkiCases, sets, overlapped, findings } = rememberedItem(
      atSea,
      JSON.stringify([forecastHeightM, overlaps[index]]) + key,
      () => securedItem(work, setting, design, forecastHeightM, overlaps[index]),
    );
    // The checks of the whole cargo go with its first item.
    const all = index === 0 ? [...ofWholeCargo, ...findings] : findings;
    return withOnDemand({ item, name, sets, overlapped, findings: all }, { bkiCases, methods });
  });
  const limitingWaveHeightM = hasLimit && binding.includes('BKI') ? highestM() : undefined;
  return withOnDemand(
    { motions: known(carriage.motions), items, limitingWaveHeightM },
    { waveLimit: limit, highestWaveHeightM: highestM },
  );
}
