import { positionAlong } from '../../dist/planning-core/route/passage.js';

const POINT_STEP_NM = 150;

/** Made-up weather with every quantity, storms a few days long, and a winter. It serves only for timing. */
function seriesAt(position, place, years) {
  const each = (valueAt) => Float32Array.from({ length: years * 365 * 24 }, (_, hour) => valueAt(hour));
  const swing = (hour, periodHours) => Math.sin((2 * Math.PI * (hour + 9 * place)) / periodHours);
  const heightsM = each(
    (hour) =>
      1.6 *
      Math.exp(0.3 * swing(hour, 8766) + 0.45 * swing(hour, 131) + 0.35 * swing(hour, 307) + 0.2 * swing(hour, 53)),
  );
  const turning = (periodHours) => each((hour) => 180 + 180 * swing(hour, periodHours));
  const values = {
    waveHeightM: heightsM,
    periodS: heightsM.map((heightM) => 4 + heightM),
    waveFromDeg: turning(211),
    windMps: heightsM.map((heightM) => 7 * Math.sqrt(heightM)),
    windFromDeg: turning(199),
    currentMps: each((hour) => 0.25 + 0.2 * swing(hour, 12.4)),
    currentToDeg: turning(25),
  };
  return { position, startMs: Date.UTC(2000, 0, 1), stepHours: 1, values };
}

/** Hourly, at points along the whole passage. */
export const madeUpHistory = (passage, years) => ({
  source: 'Made up',
  notes: [],
  points: Array.from({ length: Math.ceil(passage.distanceNm / POINT_STEP_NM) }, (_, place) =>
    seriesAt(positionAlong(passage, place * POINT_STEP_NM), place, years),
  ),
});
