import { atLeast, awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, method, step, type Figure } from '../checks/working.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { BKI_CONTROLLED_WEATHER } from '../rules/bki/bollard-pull.ts';
import { FASTENING_READINGS } from '../rules/fastening-readings.ts';
import { cosDeg, GRAVITY_MPS2 as g, SEA_DENSITY_KG_M3, sinDeg } from '../units.ts';
import type { LashingSetting } from './lashing-setting.ts';
import { middleOf } from './stowage.ts';

/** Whether the wind, the wash and the method that the user chose for BKI's forces suit the voyage. */

const NO_BUOYANCY = method('The item’s buoyancy, and slamming under an overhang, are not allowed for.');

export function awashCheck(
  item: CargoItem,
  name: string,
  { tow, lashing }: LashingSetting,
  roll: Figure | Missing,
): Finding {
  const subject: Subject = {
    id: `bki.lashing.${item.id}.awash`,
    title: `${name}: wash of the sea where the deck dips`,
    clause: 'BKI 3.D.3.3.2.1',
    field: 'lashing.washKPa',
  };
  const [hull, placed] = [need(tow, 'tow', ['depthM', 'draughtM']), need(item, `cargo.${item.id}`, ['yM', 'breadthM'])];
  if (isMissing(roll) || isMissing(hull) || isMissing(placed))
    return awaiting(subject, missingFrom(roll, hull, placed));
  const [y, f, φ] = [
    Math.abs(middleOf(item).yM) + placed.breadthM / 2,
    hull.depthM - hull.draughtM,
    Math.min(90, roll.value),
  ];
  const [d, ρ] = [y * sinDeg(φ) - f * cosDeg(φ), SEA_DENSITY_KG_M3];
  if (d <= 0) return notApplicable(subject, 'The item’s foot stays above the still waterline at the design roll.');
  const depth = step('Depth of the item’s outer foot', 'd = y × sin(φ) − f × cos(φ)', { y, f, φ }, d, 'm');
  const head = step('Head of water', 'p = ρ × g × d / 1000', { ρ, g, d }, (ρ * g * d) / 1000, 'kPa');
  const remedy = `At the design roll the item’s foot is under water. Type a wash of at least ${Math.ceil(head.result)} kPa, or move the item inboard.`;
  const finding = atLeast({
    unit: 'kPa',
    ...subject,
    required: figure(head, roll, depth, FASTENING_READINGS.awash, NO_BUOYANCY),
    provided: lashing.washKPa,
    remedy: () => remedy,
  });
  return finding.status === 'missing' ? { ...finding, message: remedy } : finding;
}

const GUST_FACTOR = 1.3;
const GUSTS = estimate(`Gusts at sea are taken as ${GUST_FACTOR} times the mean wind.`);

function gustsMet({ weather: { limits }, passage }: Plan, keepsToLimit: boolean): Figure {
  const designMps = BKI_CONTROLLED_WEATHER.windMps;
  const mean = keepsToLimit
    ? given('Mean wind at the tow’s limit', 'Um', Math.min(limits.windMps ?? Infinity, designMps), 'm/s')
    : given(
        'Mean wind of the plan’s storm, or of BKI’s extreme weather if more',
        'Um',
        Math.max(passage.storm.windMps ?? PASSAGE_DEFAULTS.stormWindMps, designMps),
        'm/s',
      );
  const Um = mean.result;
  return figure(step('Gusts', `Ug = ${GUST_FACTOR} × Um`, { Um }, GUST_FACTOR * Um, 'm/s'), mean, GUSTS);
}

/** `keepsToLimit`: the fastenings are designed to a forecast, and the tow may sail on one. */
export function designBasisChecks(plan: Plan, keepsToLimit: boolean): Finding[] {
  const { windMps, bkiMethod = 'approximation' } = plan.lashing;
  const wind = atLeast({
    id: 'bki.lashing.wind',
    title: 'Wind on the cargo covers the wind that the tow may meet',
    clause: 'BKI 3.D.3.4.2',
    field: 'lashing.windMps',
    exemption: windMps === undefined && 'The plan takes BKI’s own wind.',
    unit: 'm/s',
    required: gustsMet(plan, keepsToLimit),
    provided: windMps,
    remedy: (gustMps) =>
      `Design the fastenings to at least ${Math.ceil(gustMps)} m/s${keepsToLimit ? ', or lower the tow’s wind limit' : ''}.`,
  });
  const verified: Subject = {
    id: 'bki.lashing.verified',
    title: 'A controlled transport is designed to its own motions',
    clause: 'BKI 3.D.2.2.9',
    field: 'lashing.bkiMethod',
    weight: 'advice',
  };
  const isPreliminary = bkiMethod === 'approximation';
  const preliminary = 'BKI’s approximation is for preliminary sizing. Design the fastenings to the spectral motions.';
  return [
    wind,
    plan.motions.controlledTransport
      ? condition(verified, !isPreliminary, isPreliminary ? preliminary : '')
      : notApplicable(verified, 'The tow is not a controlled transport.'),
  ];
}
