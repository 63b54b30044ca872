import type { Atlas } from '../../planning-core/atlas.ts';
import { shoreDistanceNm } from '../../planning-core/route/land-distance.ts';
import { graphOf } from '../../planning-core/routing/waters.ts';
import { shoresOf } from './coast-layer.ts';

/** What any plan needs of the coast, in steps short enough to take between clicks on the start screen. */
export const warmUpSteps = ({ coast }: Atlas): (() => unknown)[] => [
  () => shoresOf(coast),
  () => shoreDistanceNm({ lat: 0, lon: 0 }, coast),
  () => graphOf(coast),
];
