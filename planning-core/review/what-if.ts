import { assess, type Assessment } from '../assessment/assess.ts';
import { VERDICT_LABELS, verdictOf } from '../assessment/verdict.ts';
import type { Atlas } from '../atlas.ts';
import type { Check, Verdict } from '../checks/check.ts';
import { isMissing } from '../checks/missing.ts';
import { missingDocuments } from '../survey/documents.ts';
import { formatNumber, lowerFirst, plural } from '../text/format.ts';
import { atlasInHeavierSea, delayed, inHeavierSea, seaFactor, weakened } from './adverse-plan.ts';
import { bindingWith, titlesOf } from './findings.ts';
import { isWorse, movedChecks, type MovedCheck } from './moved-checks.ts';

export interface Circumstances {
  pullLossPercent: number;
  /** Of 4 % each, compounded. */
  seaSteps: number;
  delayMonths: number;
}

export const AS_PLANNED: Circumstances = { pullLossPercent: 0, seaSteps: 0, delayMonths: 0 };

/** Those that the review prints. Five steps of sea are about the error of the built-in climate. */
export const USUAL_CASES: Circumstances[] = [
  { ...AS_PLANNED, pullLossPercent: 15 },
  { ...AS_PLANNED, seaSteps: 5 },
  { ...AS_PLANNED, delayMonths: 1 },
  { pullLossPercent: 15, seaSteps: 5, delayMonths: 1 },
];

export const seaRiseText = (steps: number): string => `${formatNumber(100 * (seaFactor(steps) - 1), 0)} %`;

export function circumstancesText({ pullLossPercent, seaSteps, delayMonths }: Circumstances): string {
  const parts = [
    pullLossPercent > 0 && `Tug ${pullLossPercent} % weaker`,
    seaSteps > 0 && `Sea ${seaRiseText(seaSteps)} higher`,
    delayMonths > 0 && `${plural(delayMonths, 'month')} later`,
  ].filter((part) => part !== false);
  return parts.map((part, index) => (index > 0 ? lowerFirst(part) : part)).join(', ') || 'As planned';
}

export interface WhatIf {
  circumstances: Circumstances;
  verdict: Verdict;
  checks: Check[];
  moved: MovedCheck[];
  /** For its exposure. Its own checks and verdict may be too kind. */
  tried: Assessment;
  /** What the reader must know beside the verdict. */
  remarks: string[];
}

function remarksOn(
  planned: Assessment,
  { circumstances, checks, tried }: Omit<WhatIf, 'remarks'>,
  held: Check[],
): string[] {
  const stillBad = new Set([...bindingWith(checks, 'fail'), ...bindingWith(checks, 'missing')].map(({ id }) => id));
  const cleared = [...bindingWith(planned.checks, 'fail'), ...bindingWith(planned.checks, 'missing')].filter(
    ({ id }) => !stillBad.has(id),
  );
  const lapsing = (assessment: Assessment): string[] =>
    missingDocuments(assessment).flatMap(({ name, state }) => (state === 'expires too soon' ? [name] : []));
  const lapsed = lapsing(planned);
  const lapses = lapsing(tried).filter((name) => !lapsed.includes(name));
  return [
    cleared.length > 0 &&
      `The later date alone clears: ${titlesOf(cleared)}. The plan as it stands is still ${VERDICT_LABELS[planned.verdict].toLowerCase()}.`,
    held.length > 0 &&
      `Worse circumstances would ease these checks, so they are held at their harder result: ${titlesOf(held)}.`,
    lapses.length > 0 && `Would expire before arrival: ${lapses.join('; ')}.`,
    circumstances.delayMonths > 0 &&
      planned.passage.departureMs === undefined &&
      'The plan has no departure time, so a delay moves nothing. Each stretch already takes its roughest month.',
    circumstances.delayMonths > 0 &&
      planned.plan.weather.ownScatter !== undefined &&
      'The plan’s own scatter diagram stands for every month, so a delay does not change the sea.',
    circumstances.pullLossPercent > 0 && isMissing(planned.pull.bollardPull) && 'The plan gives no pull to weaken.',
  ].filter((remark) => remark !== false);
}

/**
 * The plan in other circumstances, which leave it untouched. Another season may truly be kinder. A weaker tug and a
 * heavier sea never are, so no check is let stand better for them.
 */
export function whatIf(planned: Assessment, atlas: Atlas, circumstances: Circumstances): WhatIf {
  const { pullLossPercent, seaSteps, delayMonths } = circumstances;
  const later = delayed(planned.plan, delayMonths);
  const onTheDay = later === planned.plan ? planned : assess(later, atlas);
  const worse = inHeavierSea(weakened(later, pullLossPercent), seaSteps);
  const tried = worse === later ? onTheDay : assess(worse, atlasInHeavierSea(atlas, seaSteps));
  const triedById = new Map(tried.checks.map((check) => [check.id, check]));
  const held = onTheDay.checks.filter((check) => {
    const other = triedById.get(check.id);
    return other ? isWorse(check, other) : true;
  });
  const checks = [...new Map([...tried.checks, ...held].map((check) => [check.id, check])).values()];
  const outcome = {
    circumstances,
    verdict: verdictOf(checks),
    checks,
    moved: movedChecks(planned.checks, checks),
    tried,
  };
  const heldBinding = held.filter(({ role, status }) => role === 'binding' && status !== 'not-applicable');
  return { ...outcome, remarks: remarksOn(planned, outcome, heldBinding) };
}
