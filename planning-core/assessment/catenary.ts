import type { Finding } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missingFrom, type Missing } from '../checks/missing.ts';
import { maxBy } from '../numeric.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Leg } from '../route/passage.ts';
import { towlineLength } from '../rules/isc/towline.ts';
import { lineOf, type Line } from '../towing/line-parts.ts';
import { catenaryChecks, waitingCatenaryChecks } from './catenary-checks.ts';
import type { Depths } from './depths.ts';
import type { GearAssessment } from './gear.ts';
import { DEFAULT_CLEARANCE_M, legLines, type LegLine } from './leg-lines.ts';
import type { LineLoad } from './line-load.ts';
import type { RouteSeaway } from './seaway.ts';

export interface CatenaryAssessment {
  line: Line | Missing;
  bollardPullKN: number | undefined;
  ruleLengthM: number | undefined;
  clearanceM: number;
  strengthKN: number | undefined;
  /** Every leg, with its line where it has a depth. Empty until the line, the convoy and the sea are known. */
  legs: { leg: Leg; worked: LegLine | undefined }[];
  /** The one to picture: of the legs on which any line clears, that which takes the least. */
  tightest: LegLine | undefined;
  findings: Finding[];
}

export function assessCatenary(
  plan: Plan,
  { convoy, share, fastestKnots, aheadM, bollardPull, designWeather }: LineLoad,
  { rig, column }: GearAssessment,
  seaway: RouteSeaway | Missing,
  depths: Depths,
): CatenaryAssessment {
  const line = lineOf(plan.gear);
  const ruleLength = ifKnown(bollardPull, ({ forGear }) => towlineLength(forGear, column));
  const { lowTensionKN: typedLowKN, seabedClearanceM: clearanceM = DEFAULT_CLEARANCE_M } = plan.gear.mainTowline;
  const strengthKN = rig.weakest?.strengthKN;
  const stated = {
    line,
    bollardPullKN: known(bollardPull)?.forTowing.value,
    ruleLengthM: known(ruleLength)?.value,
    clearanceM,
    strengthKN,
  };
  if (isMissing(line) || isMissing(convoy) || isMissing(seaway) || isMissing(ruleLength)) {
    const findings = waitingCatenaryChecks(plan, missingFrom(line, convoy, seaway, ruleLength));
    return { ...stated, legs: [], tightest: undefined, findings };
  }
  const setting = {
    line,
    convoy,
    share,
    fastestKnots,
    typedLowKN,
    clearanceM,
    strengthKN,
    ruleLengthM: ruleLength.value,
    designWaveHeightM: designWeather.waveHeightM,
  };
  const legs = legLines(setting, depths.legs, seaway.whole.paces);
  const worked = legs.map((one) => one.worked).filter((one) => one !== undefined);
  const uncharted = depths.legs.find(({ leg, isCharted }) => !isCharted && leg.line.distanceNm > 0);
  return {
    legs,
    ...stated,
    tightest: maxBy(worked, ({ clearM }) => (clearM > 0 ? -clearM : -Infinity)),
    findings: catenaryChecks({
      plan,
      line,
      rig,
      ruleLength,
      clearanceM,
      aheadM,
      pullKN: convoy.tug.bollardPullKN,
      worked,
      uncharted: uncharted?.leg,
    }),
  };
}
