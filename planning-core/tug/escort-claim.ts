import { anyGiven } from '../plan/any-given.ts';
import type { Tug } from '../plan/tug-schema.ts';

/** Any sign of escort work raises both the stability and the gear that it needs. */
export const claimsEscort = ({ notation, escort, equipment, stability }: Tug): boolean =>
  notation === 'escort' ||
  anyGiven([escort, equipment.escortWinch, equipment.escortTowline]) ||
  stability.conditions.some(
    ({ duty, escortMomentKNm, escortRuns, deckImmersionDeg }) =>
      duty === 'escort' || (escortMomentKNm ?? escortRuns ?? deckImmersionDeg) !== undefined,
  );
