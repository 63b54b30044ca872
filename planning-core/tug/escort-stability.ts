import { atLeast, awaiting, condition as holds, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missing, missingFrom, need, type Missing, type With } from '../checks/missing.ts';
import { figure, given, step, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { EscortRun } from '../plan/tug-escort-schema.ts';
import type { LoadingCondition } from '../plan/tug-stability-schema.ts';
import {
  ESCORT_SOCIETIES,
  ESCORT_SOCIETY_KEYS,
  escortAreas,
  greatestEscortArmM,
  heelLimitDeg,
  LEAST_ESCORT_ARM_M,
  LEAST_RATIO_AB,
  LEAST_RATIO_CD,
  type EscortAreas,
  type EscortHull,
  type EscortSociety,
} from '../rules/escort-criteria.ts';
import { TUG_STABILITY_READINGS as READINGS } from '../rules/tug-stability-readings.ts';
import { curveBetween, peakOf, rangeAbove, type LeverCurve } from '../stability/lever-curve.ts';
import { GRAVITY_MPS2 } from '../units.ts';
import {
  BOOKLET_LEVERS,
  endsBefore,
  missingIf,
  remarking,
  shortTableText,
  WIDEST_AREA_DEG,
  type NamedCondition,
} from './loading-condition.ts';

export interface SocietyAnswer {
  society: EscortSociety;
  findings: Finding[];
  areas?: EscortAreas;
  /** The most that the society allows in this condition. */
  limit?: { momentKNm: number; heelDeg: number };
}

export interface EscortStability {
  hull?: EscortHull;
  arm?: Figure;
  answers: SocietyAnswer[];
}

export function armOfMoment(M: number, Δ: number): Figure {
  const values = { M, g: GRAVITY_MPS2, Δ };
  return figure(step('Heeling arm', 'bH = M / (g × Δ)', values, M / (GRAVITY_MPS2 * Δ), 'm'));
}

/** LR Ch 3, 2.3.6 reads the arm off the GZ curve at the measured heel. To get there the tug passed every lesser heel. */
function armOfHeel(curve: LeverCurve, heelDeg: number): Figure {
  const armM = Math.max(LEAST_ESCORT_ARM_M, peakOf(curveBetween(curve, 0, heelDeg)).leverM);
  return figure(given('Heeling arm, from GZ at that heel', 'bH', armM, 'm'), given('Recorded heel', 'θ', heelDeg, '°'));
}

type Afloat = With<LoadingCondition, 'gzTable' | 'displacementT'>;

export const armsOfRun = ({ gzTable, displacementT }: Afloat, { heelDeg, heelingMomentKNm }: EscortRun): Figure[] => [
  ...(heelingMomentKNm === undefined ? [] : [armOfMoment(heelingMomentKNm, displacementT)]),
  ...(heelDeg === undefined ? [] : [armOfHeel(gzTable, heelDeg)]),
];

function highestArm(loaded: Afloat): Figure | undefined {
  const { escortMomentKNm, displacementT, escortRuns = [] } = loaded;
  const stated = escortMomentKNm === undefined ? [] : [armOfMoment(escortMomentKNm, displacementT)];
  const highest = maxBy([...stated, ...escortRuns.flatMap((run) => armsOfRun(loaded, run))], ({ value }) => value);
  return highest && highest.value > LEAST_ESCORT_ARM_M ? highest : undefined;
}

export function escortRatios(areas: EscortAreas, arm: Figure): Record<'ratioAB' | 'ratioCD', Figure> {
  const { equilibriumDeg, endDeg, A, B, C, D, ratioAB, ratioCD } = areas;
  const grounds = [arm, READINGS.escortArm, READINGS.escortFlooding, BOOKLET_LEVERS];
  const rest = equilibriumDeg !== undefined && given('Heel at which GZ meets it', 'θC', equilibriumDeg, '°');
  const labelAB = 'Righting over heeling area, θC to 20°';
  return {
    ratioAB: figure(step(labelAB, B > 0 ? 'x = A / B' : 'x', { A, B }, ratioAB, ''), ...grounds, rest),
    ratioCD: figure(
      step('Righting over heeling area, upright to θD', 'x = C / D', { C, D }, ratioCD, ''),
      ...grounds,
      given('End of areas C and D', 'θD', endDeg, '°'),
    ),
  };
}

function subjectsOf(society: EscortSociety, { condition, name, path }: NamedCondition): [Subject, Subject, Subject?] {
  const subject = (key: string, title: string): Subject => ({
    id: `${society}.escort.${condition.id}.${key}`,
    title: `${name}, escorting: ${title}`,
    clause: ESCORT_SOCIETIES[society].clause,
    field: `${path}.escortMomentKNm`,
  });
  const ratios = [subject('area-ab', 'area A over B'), subject('area-cd', 'area C over D')] as const;
  if (society === 'bcs') return [...ratios];
  return [...ratios, society === 'lr' ? subject('heel', 'steady heel') : subject('freeboard', 'deck stays dry')];
}

const CURE = 'Lower the towing point or the centre of mass, or escort more slowly.';

function answerOf(
  society: EscortSociety,
  loaded: NamedCondition,
  hull: EscortHull,
  arm: Figure,
  pending: Missing,
): SocietyAnswer {
  const [ab, cd, third] = subjectsOf(society, loaded);
  const areas = escortAreas(society, hull, arm.value);
  const { equilibriumDeg } = areas;
  const { ratioAB, ratioCD } = escortRatios(areas, arm);
  const cure = equilibriumDeg === undefined ? `GZ never meets the heeling arm. ${CURE}` : CURE;
  const shared = { pending, remedy: () => cure };
  const ratio = (subject: Subject, least: number, provided: Figure): Finding =>
    atLeast({ ...subject, ...shared, unit: '', required: figure(given('Least allowed', 'xmin', least, '')), provided });
  const heel = (subject: Subject): Finding =>
    equilibriumDeg === undefined
      ? holds(subject, false, cure)
      : atLeast({
          ...subject,
          ...shared,
          unit: '°',
          required: figure(given('Heel at which GZ meets it', 'θC', equilibriumDeg, '°'), arm, READINGS.escortArm),
          provided: heelLimitDeg(society, hull) ?? missing(`${loaded.path}.deckImmersionDeg`),
          strictly: society === 'bv',
        });
  const findings = [
    ratio(ab, LEAST_RATIO_AB, ratioAB),
    ratio(cd, LEAST_RATIO_CD, ratioCD),
    ...(third ? [heel(third)] : []),
  ];
  const limitM = greatestEscortArmM(society, hull);
  if (limitM === undefined) return { society, findings, areas };
  const momentKNm = limitM * GRAVITY_MPS2 * (loaded.condition.displacementT ?? 0);
  return { society, findings, areas, limit: { momentKNm, heelDeg: rangeAbove(hull.curve, limitM)?.fromDeg ?? 0 } };
}

/** A run that only brakes hardly heels the tug. The angle is Towplan's own. */
const LEAST_STEERING_DEG = 30;
const NO_FAST_RUN = `No run steers at the greatest escort speed, with the towline out by ${LEAST_STEERING_DEG}° or more.`;

/** The moment grows with the square of the speed, so a run may fall short only by a log's error. */
const LEAST_SHARE_OF_SPEED = 0.98;

const steersAt = (run: EscortRun, speedKnots: number): boolean =>
  run.speedKnots >= LEAST_SHARE_OF_SPEED * speedKnots && run.towlineDeg >= LEAST_STEERING_DEG;

export function escortStability(
  named: NamedCondition,
  maxSpeedKnots: number | undefined,
  repeatsRecords: boolean,
): EscortStability {
  const { condition, path, doubt } = named;
  const waiting = (inputs: Missing, message = doubt?.why ?? ''): EscortStability => ({
    answers: ESCORT_SOCIETY_KEYS.map((society) => ({
      society,
      findings: subjectsOf(society, named).flatMap((subject) => (subject ? [awaiting(subject, inputs, message)] : [])),
    })),
  });
  const { escortMomentKNm, escortRuns = [], deckImmersionDeg } = condition;
  const loaded = need(condition, path, ['gzTable', 'displacementT', 'floodingDeg']);
  const noMoment = missing(`${path}.escortMomentKNm`);
  if (isMissing(loaded)) return waiting(missingFrom(loaded, !escortMomentKNm && escortRuns.length === 0 && noMoment));
  if (repeatsRecords)
    return waiting(
      missing(`${path}.escortRuns`),
      'The records repeat those of another condition: replace or remove them.',
    );
  const { gzTable: curve, floodingDeg } = loaded;
  const reachedDeg = Math.max(Math.min(WIDEST_AREA_DEG, floodingDeg), ...escortRuns.map(({ heelDeg = 0 }) => heelDeg));
  if (endsBefore(curve, reachedDeg)) return waiting(missing(`${path}.gzTable`), shortTableText(curve));
  const arm = highestArm(loaded);
  if (!arm) return waiting(noMoment, 'Give the heeling moment, or records that show it.');

  // The moment grows with speed, so records alone settle it only if they steer at the greatest speed.
  const restsOnRuns = escortMomentKNm === undefined;
  const isSlow = restsOnRuns && !escortRuns.some((run) => steersAt(run, maxSpeedKnots ?? 0));
  const pending = missingFrom(
    missingIf(restsOnRuns && maxSpeedKnots === undefined, 'tug.escort.maxSpeedKnots'),
    missingIf(isSlow, `${path}.escortRuns`),
  );
  const hull = { curve, floodingDeg, deckImmersionDeg };
  const answers = ESCORT_SOCIETY_KEYS.map((society) => answerOf(society, named, hull, arm, pending)).map((answer) => ({
    ...answer,
    findings: answer.findings.map((one) => remarking(one, isSlow && NO_FAST_RUN)),
  }));
  return { hull, arm, answers };
}
