import type { Atlas } from '../atlas.ts';
import { InputError } from '../input-error.ts';
import { memory } from '../remembered.ts';
import type { Position } from '../route/geodesy.ts';
import type { Scatter } from '../weather/scatter.ts';
import { scatterOf } from '../weather/wave-zone.ts';
import { heightOfStepM, MONTHS, tailOfStep, WAVE_GRID, WIND_GRID, WIND_STEP_MPS } from './climate-grid.ts';
import { climateSource, type ClimateSource } from './climate-source.ts';
import { heightExceedance } from './height-distribution.ts';

export interface SeaClimate extends ClimateSource {
  meanHeightM: number;
  p99HeightM: number;
  meanWindMps: number;
  /** Normalised, on one grid of classes, and worked out when first read. Climates that are alike share one. */
  readonly scatter: Scatter;
}

const rememberedSource = memory<ClimateSource>(4000);
const rememberedScatter = memory<Scatter>(2000);
const rememberedClimate = memory<SeaClimate>(4000);

function held(layers: Uint8Array, index: number): number {
  const value = layers[index];
  if (value === undefined) throw new InputError('a sea climate needs a latitude and a longitude');
  return value;
}

function climateIn(cell: number, windCell: number, month: number, atlas: Atlas): SeaClimate {
  const { waves, windSteps, waveZones } = atlas;
  const zone = held(waves.zones, cell);
  const traits = held(waves.traits, cell);
  const heightStep = held(waves.heightSteps, (month - 1) * WAVE_GRID.cells + cell);
  const tailStep = held(waves.tailSteps, (month - 1) * WAVE_GRID.cells + cell);
  const meanHeightM = heightOfStepM(heightStep);
  const p99HeightM = meanHeightM * tailOfStep(tailStep);
  const { name, trust, assumptions } = rememberedSource(atlas, `${zone} ${traits}`, () => climateSource(zone, traits));
  let scatter: Scatter | undefined;
  return {
    name,
    trust,
    assumptions,
    meanHeightM,
    p99HeightM,
    meanWindMps: WIND_STEP_MPS * held(windSteps, (month - 1) * WIND_GRID.cells + windCell),
    get scatter() {
      return (scatter ??= rememberedScatter(atlas, `${zone} ${heightStep} ${tailStep}`, () => {
        const periods = waveZones.find(({ number }) => number === zone)?.parameters;
        if (!periods) throw new InputError(`wave-zones.csv lacks zone ${zone}`);
        return scatterOf(heightExceedance(meanHeightM, p99HeightM), periods);
      }));
    },
  };
}

/** The built-in statistics of a month, January being 1. There is always some sea, even on land. */
export function seaClimateAt(position: Position, month: number, atlas: Atlas): SeaClimate {
  if (!Number.isInteger(month) || month < 1 || month > MONTHS) {
    throw new InputError(`there is no month ${month}: use 1 for January to 12 for December`);
  }
  const cell = WAVE_GRID.cellAt(position);
  // Each wave cell lies within one wind cell.
  return rememberedClimate(atlas, cell * MONTHS + month, () =>
    climateIn(cell, WIND_GRID.cellAt(position), month, atlas),
  );
}
