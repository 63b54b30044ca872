import { bkiChecks } from '../cargo/bki-checks.ts';
import { approximateCases, spectralCases, stowedMass, type BkiCase } from '../cargo/bki-loads.ts';
import { approximateMotions } from '../cargo/bki-vessel.ts';
import { bkiEnvelope, iscEnvelope, type ComparedMethod } from '../cargo/compared-methods.ts';
import { holdDownChecks } from '../cargo/hold-down.ts';
import { iscChecks } from '../cargo/isc-checks.ts';
import { loadCases, methodsOf, motionsOf, type IscMethod, type LoadCase } from '../cargo/load-cases.ts';
import { riggedSets, type RiggedSet } from '../cargo/restraints.ts';
import { BKI_STANDARDS, ISC_STANDARD } from '../cargo/standards.ts';
import { stowageChecks } from '../cargo/stowage.ts';
import {
  forecastLimitChecks,
  leastUsefulHeightM,
  waveLimit,
  type NamedMass,
  type WaveLimit,
} from '../cargo/wave-limit.ts';
import type { Finding } from '../checks/finding.ts';
import { allKnown, known, missing, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import type { DesignMotions } from '../motions/design-motions.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { itemName } from '../plan/fields.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory } from '../remembered.ts';
import type { NaturalMotions } from '../rules/bki/cargo-forces.ts';
import type { MotionCase } from '../rules/isc/default-motions.ts';
import { bindingRuleSets } from '../rules/rule-sets.ts';
import { formatBrief } from '../text/format.ts';

export interface SecuredItem {
  item: CargoItem;
  name: string;
  methods: ComparedMethod[];
  /** The loads that BKI's checks rest on. */
  bkiCases: BkiCase[] | Missing;
  sets: Record<'ISC' | 'BKI', RiggedSet[] | Missing>;
  findings: Finding[];
}

export interface CargoAssessment {
  motions: MotionCase | undefined;
  items: SecuredItem[];
  waveLimit: WaveLimit | Missing;
  /** The highest Hs that every item's fastenings allow. Undefined where it is not worked out. */
  highestWaveHeightM: number | undefined;
  /** That height, where the plan rests on it and it must therefore limit the tow. */
  limitingWaveHeightM: number | undefined;
}

/** What is known of an item without the route's seas. */
interface RuleWork extends NamedMass, Pick<SecuredItem, 'sets'> {
  isc: Record<IscMethod, LoadCase | Missing>;
  approximate: BkiCase[] | Missing;
  iscFindings: Finding[];
  /** Undefined where the plan designs to the spectral motions instead. */
  bkiFindings: Finding[] | undefined;
}

function ruleWork(
  item: CargoItem,
  name: string,
  plan: Plan,
  motions: MotionCase | Missing,
  natural: NaturalMotions | Missing,
): RuleWork {
  const isc = loadCases(item, plan, motions);
  const asked = methodsOf(plan);
  const iscCases = allKnown(
    (['sectionTwo', 'defaultMotions'] as const).filter((key) => asked[key]).map((key) => isc[key]),
  );
  const mass = stowedMass(item, plan);
  const approximate = approximateCases(mass, natural);
  const isApproximate = (plan.lashing.bkiMethod ?? 'approximation') === 'approximation';
  const sets = {
    ISC: riggedSets(item, ISC_STANDARD),
    BKI: riggedSets(item, BKI_STANDARDS[isApproximate ? 'approximate' : 'computed']),
  };
  const iscFindings = [
    ...iscChecks(item, name, iscCases, sets.ISC),
    // These close gaps in ISC's balances, on ISC's loads. BKI's own checks leave no such gaps.
    ...(bindingRuleSets(plan).includes('ISC') ? holdDownChecks(item, name, iscCases, sets.ISC) : []),
  ];
  const bkiFindings = isApproximate ? bkiChecks(item, name, approximate, sets.BKI) : undefined;
  return { item, name, mass, sets, isc, approximate, iscFindings, bkiFindings };
}

const rememberedRuleWork = memory<RuleWork>(256);

/** `forecastHeightM` is the Hs that stands for the route's statistics, on a tow that sails on a forecast. */
function securedItem(
  work: RuleWork,
  plan: Plan,
  design: DesignMotions | Missing,
  forecastHeightM: number | undefined,
): SecuredItem {
  const { item, name, mass, sets, isc, approximate } = work;
  const [binding, asked] = [bindingRuleSets(plan), methodsOf(plan)];
  const spectral = spectralCases(mass, design);
  const atLimit = forecastHeightM === undefined ? undefined : spectralCases(mass, design, forecastHeightM);
  const bkiCases = work.bkiFindings ? approximate : (atLimit ?? spectral);
  const byIsc = (label: string, key: IscMethod): ComparedMethod => ({
    label,
    forces: iscEnvelope(isc[key]),
    isDesignedTo: binding.includes('ISC') && asked[key],
  });
  const byBki = (label: string, cases: BkiCase[] | Missing): ComparedMethod => ({
    label,
    forces: bkiEnvelope(cases),
    isDesignedTo: binding.includes('BKI') && cases === bkiCases,
  });
  const methods = [
    byIsc('ISC formula', 'sectionTwo'),
    byIsc('ISC default motions', 'defaultMotions'),
    byBki('BKI approximation', approximate),
    byBki('Spectral, safe period', spectral),
    ...(atLimit ? [byBki(`Spectral, Hs ${formatBrief(forecastHeightM ?? NaN)} m`, atLimit)] : []),
  ];
  const bkiFindings = work.bkiFindings ?? bkiChecks(item, name, bkiCases, sets.BKI);
  const findings = [...work.iscFindings, ...bkiFindings, ...stowageChecks(item, name, plan)];
  return { item, name, methods, bkiCases, sets, findings };
}

export function assessCargo(
  plan: Plan,
  { duration, design }: { duration: Figure | Missing; design: DesignMotions | Missing },
): CargoAssessment {
  const motions = motionsOf(plan, duration);
  const binding = bindingRuleSets(plan);
  const natural = plan.cargo.length > 0 ? approximateMotions(plan) : missing('cargo');
  const inputs = JSON.stringify([
    plan.tow,
    plan.lashing,
    plan.weather.serviceArea,
    binding,
    motions,
    known(natural)?.rollAcceleration,
  ]);
  const works = plan.cargo.map((item, index) => {
    const name = itemName(item, 'Cargo item', index);
    // By content, so that a program that changes an item in place gets no stale answer.
    const key = JSON.stringify([item, name]) + inputs;
    return { ...rememberedRuleWork(ruleWork, key, () => ruleWork(item, name, plan, motions, natural)), item };
  });
  const limit = waveLimit(works, design);
  const highestWaveHeightM = known(limit)?.waveHeightM;
  const asksForLimit = plan.lashing.bkiMethod === 'forecast-limit';
  const hasLimit = asksForLimit && known(design)?.sailsOnForecast === true;
  // Too low a limit is not designed to, so that the checks fail and say what to add.
  const forecastHeightM = hasLimit ? Math.max(highestWaveHeightM ?? 0, leastUsefulHeightM(plan)) : undefined;
  const items = works.map((work) => securedItem(work, plan, design, forecastHeightM));
  // The checks of the whole cargo go with its first item.
  if (asksForLimit) items[0]?.findings.unshift(...forecastLimitChecks(plan, design, limit));
  return {
    motions: known(motions),
    items,
    waveLimit: limit,
    highestWaveHeightM,
    limitingWaveHeightM: hasLimit && binding.includes('BKI') ? highestWaveHeightM : undefined,
  };
}
