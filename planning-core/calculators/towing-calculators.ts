import { figure, given } from '../checks/working.ts';
import { choice, flag, group, labelsOf, list, quantity, scatter } from '../plan/field-types.ts';
import { designWave, meanSeaway, safePeriod, steamingTime } from '../rules/bki/safe-period.ts';
import { HULL_FORMS, hullResistance, speedInMps, towageResistance } from '../rules/isc/resistance.ts';
import {
  connectorMbl,
  connectorTestLoad,
  durationColumn,
  fibrePennantMbl,
  tableCount,
  towingPointStrength,
  towlineLength,
  wireMbl,
} from '../rules/isc/towline.ts';
import { shapedArea } from '../towing/windage.ts';
import { meanSea } from '../weather/scatter.ts';
import { defineCalculator } from './calculator.ts';

const hullFields = {
  hullForm: choice('Hull form', labelsOf(HULL_FORMS)),
  lengthM: quantity('Length', 'm', 1, 600),
  breadthM: quantity('Breadth', 'm', 0.5, 200),
  draughtM: quantity('Draught', 'm', 0.05, 100),
  blockCoefficient: quantity('Block coefficient', '', 0.1, 1),
  wettedAreaM2: quantity('Wetted area', 'm²', 0.1, 500_000, 'Blank: estimated').optional(),
  midshipAreaM2: quantity('Midship section under water', 'm²', 0.1, 20_000, 'Blank: breadth × draught').optional(),
};

export const resistanceCalculator = defineCalculator({
  title: 'Towage resistance',
  clause: 'ISC App. 2',
  schema: group('Towage resistance', {
    speedKnots: quantity('Speed', 'kn', 0, 25),
    tow: group('Tow', hullFields),
    tug: group('Tug', hullFields).optional(),
    windage: list(
      'Windage',
      group('Windage part', {
        areaM2: quantity('Area from ahead', 'm²', 0, 100_000),
        shapeCoefficient: quantity('Shape coefficient', '', 0.1, 3),
      }),
    ).prefault([]),
  }),
  example: {
    speedKnots: 6,
    tow: { hullForm: 'raked-barge', lengthM: 76, breadthM: 24, draughtM: 3, blockCoefficient: 0.9 },
    tug: { hullForm: 'ship', lengthM: 38, breadthM: 11, draughtM: 4.2, blockCoefficient: 0.6 },
    windage: [{ areaM2: 150, shapeCoefficient: 1 }],
  },
  work({ speedKnots, tow, tug, windage }) {
    const speed = speedInMps(figure(given('Speed', 'Vkn', speedKnots, 'kn')));
    const towTerms = hullResistance(tow, speed, 'Tow');
    const tugTerms = tug && hullResistance(tug, speed, 'Tug');
    const area = shapedArea(windage.map((part, index) => ({ ...part, name: `Windage part ${index + 1}` })));
    const { air, total, withWind, governing } = towageResistance(towTerms, tugTerms, area);
    return {
      towFrictionKN: towTerms.friction,
      towResidualKN: towTerms.residual,
      tugFrictionKN: tugTerms?.friction ?? 0,
      tugResidualKN: tugTerms?.residual ?? 0,
      airKN: air,
      totalKN: total,
      withWindKN: withWind,
      governingKN: governing,
    };
  },
});

export const towlineCalculator = defineCalculator({
  title: 'Towline and gear',
  clause: 'ISC 5.3',
  schema: group('Towline and gear', {
    bollardPullKN: quantity('Bollard pull', 'kN', 1, 20_000),
    durationHours: quantity('Duration', 'h', 0.01, 100_000),
    benignArea: flag('Benign area').optional(),
  }),
  example: { bollardPullKN: 600, durationHours: 200, benignArea: false },
  work({ bollardPullKN, durationHours, benignArea = false }) {
    const pull = figure(given('Bollard pull', 'BP', bollardPullKN, 'kN'));
    const column = durationColumn(durationHours, benignArea);
    const mbl = wireMbl(pull, column);
    return {
      mblKN: mbl,
      lengthM: towlineLength(pull, column),
      connectorMblKN: connectorMbl(mbl),
      towingPointKN: towingPointStrength(mbl),
      fibrePennantMblKN: fibrePennantMbl(pull, mbl),
      connectorTestLoadKN: connectorTestLoad(pull),
      spareTowlines: tableCount('spareTowlines', column).value,
      shackles: tableCount('shackles', column).value,
    };
  },
});

export const safePeriodCalculator = defineCalculator({
  title: 'Safe period and design wave',
  clause: 'BKI 3.D.2.3',
  schema: group('Safe period', {
    distanceNm: quantity('Distance', 'NM', 0.1, 50_000),
    speedKnots: quantity('Mean speed', 'kn', 0.1, 40),
    scatter: scatter('Scatter diagram'),
  }),
  example: {
    distanceNm: 1200,
    speedKnots: 5,
    scatter: [
      { heightM: 1, periodS: 6, weight: 60 },
      { heightM: 3, periodS: 8.5, weight: 40 },
    ],
  },
  work({ distanceNm, speedKnots, scatter: cells }) {
    const { meanHeight, meanPeriod } = meanSeaway(meanSea(cells));
    const steaming = steamingTime(distanceNm, figure(given('Mean speed', 'Vsm', speedKnots, 'kn')));
    const period = safePeriod(steaming, meanPeriod);
    return {
      meanHeightM: meanHeight,
      meanPeriodS: meanPeriod,
      steamingHours: steaming,
      safePeriodHours: period,
      designWaveHeightM: designWave(cells, period),
    };
  },
});
