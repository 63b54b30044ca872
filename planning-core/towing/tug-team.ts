import { figure, method, step, type Figure } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import { cosDeg } from '../units.ts';
import { summed } from './summed.ts';
import { tugEfficiency, type PullLine, type TugModel } from './tug-performance.ts';

export interface TeamTug {
  name: string;
  pull: Figure;
  tug: TugModel;
  line: PullLine | undefined;
}

const TEAM = method(
  'The tugs’ pulls are added along the course, each at the widest lead. Each keeps its own share in a sea, and none goes faster than the slowest can run. Nothing is taken off for one tug’s wash on another or on the tow.',
);

function teamLine(tugs: readonly TeamTug[], share: number): PullLine | undefined {
  const lines = tugs.flatMap(({ line }) => line ?? []);
  if (lines.length < tugs.length) return undefined;
  const topSpeedKnots = Math.min(...lines.map((line) => line.topSpeedKnots));
  return {
    pullKN: (knots) => (knots > topSpeedKnots ? 0 : share * sumOf(lines, (line) => line.pullKN(knots))),
    topSpeedKnots,
    isOwnCurve: lines.some(({ isOwnCurve }) => isOwnCurve),
  };
}

/** Several tugs on one tow, as one. */
export function teamOf(first: TeamTug, further: readonly TeamTug[], α: number): TeamTug {
  const tugs = [first, ...further];
  const sum = summed('Bollard pull', 'BPs', tugs, ({ pull }) => pull);
  const BPs = sum.value;
  const pull = figure(step('Pull along the course', 'BP = BPs × cos(α)', { BPs, α }, BPs * cosDeg(α), 'kN'), sum, TEAM);
  const ownSeaM = tugs.find(({ tug }) => tug.ownEfficiency)?.tug.ownEfficiency?.upToWaveHeightM;
  const tug: TugModel = {
    ...first.tug,
    bollardPullKN: pull.value,
    team: { pullKN: pull.value, tugs: tugs.map(({ name, tug: one }) => ({ ...one, name })) },
    // One tug's own figure holds up to the design sea, so the others are taken at that sea too.
    ownEfficiency:
      ownSeaM === undefined
        ? undefined
        : {
            percent: sumOf(tugs, (one) => one.pull.value * tugEfficiency(one.tug, ownSeaM).value) / BPs,
            upToWaveHeightM: ownSeaM,
          },
  };
  return { name: first.name, pull, tug, line: teamLine(tugs, cosDeg(α)) };
}
