import type { Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';

/** Forward of the centre of flotation, to starboard of the centreline, and above the waterline. */
export interface DeckPoint {
  xM: number;
  yM: number;
  aboveWaterlineM: number;
}

/** Amplitudes at a point in one sea direction, each exceeded once in the safe period. */
export interface PointMotions {
  /** Roll in a beam sea, pitch in a head sea, in degrees. */
  angle: Figure;
  /** In m/s², parallel to the deck, with gravity's share. Athwartships in a beam sea, lengthwise in a head sea. */
  alongDeck: Figure;
  /** In m/s², square to the deck, without gravity. */
  vertical: Figure;
}

export interface DesignMotions {
  /** BKI 3.D.2.3.5: the tow is short enough to sail on a forecast, so a weather limit may stand for the statistics. */
  sailsOnForecast: boolean;
  /** Over the route's scatter diagram. Given a height, in the worst sea of that Hs instead. */
  at: (point: DeckPoint, waveHeightM?: number) => Record<'beam' | 'head', PointMotions> | Missing;
}
