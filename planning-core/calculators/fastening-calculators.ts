import { figure, given } from '../checks/working.ts';
import { choice, group, labelsOf, quantity } from '../plan/field-types.ts';
import { massForces, naturalMotions, VESSEL_KINDS } from '../rules/bki/cargo-forces.ts';
import { defineCalculator, type Calculator } from './calculator.ts';

const bkiCargoForcesCalculator = defineCalculator({
  title: 'Forces of deck cargo’s mass, by BKI',
  clause: 'BKI 3.D.3.4',
  schema: group('Forces of deck cargo’s mass', {
    vessel: group('Vessel', {
      kind: choice('Kind', labelsOf(VESSEL_KINDS)),
      lengthM: quantity('Length', 'm', 1, 600),
      breadthM: quantity('Breadth', 'm', 0.5, 200),
      gmM: quantity('Metacentric height GM', 'm', 0.01, 300),
      pitchPeriodS: quantity('Pitch period', 's', 1, 60),
      waterplaneAreaM2: quantity('Waterplane area', 'm²', 1, 120_000),
      volumeM3: quantity('Displaced volume', 'm³', 1, 1_000_000),
      waveSlopeDeg: quantity('Greatest wave slope', '°', 0, 45, 'Where it is above 5°').optional(),
    }),
    cargo: group('Cargo', {
      massT: quantity('Mass', 't', 0.001, 200_000),
      xM: quantity('Forward of centre of flotation', 'm', -300, 300),
      yM: quantity('To starboard of centreline', 'm', -100, 100),
      cogAboveWaterlineM: quantity('Centre of mass above waterline', 'm', 0, 400),
    }),
  }),
  example: {
    vessel: {
      kind: 'pontoon',
      lengthM: 76,
      breadthM: 24,
      gmM: 14,
      pitchPeriodS: 6,
      waterplaneAreaM2: 1780,
      volumeM3: 4300,
    },
    cargo: { massT: 420, xM: 6, yM: 0, cogAboveWaterlineM: 7 },
  },
  work({ vessel, cargo }) {
    const motions = naturalMotions({
      ...vessel,
      gm: figure(given('Metacentric height', 'GM', vessel.gmM, 'm')),
      pitchPeriod: figure(given('Pitch period', 'Tψ', vessel.pitchPeriodS, 's')),
      waterplaneArea: figure(given('Waterplane area', 'Aw', vessel.waterplaneAreaM2, 'm²')),
      volume: figure(given('Displaced volume', 'V', vessel.volumeM3, 'm³')),
    });
    const [rolling, pitching] = [massForces(motions, cargo, 'rolling'), massForces(motions, cargo, 'pitching')];
    return {
      rollingTransverseKN: rolling.transverse,
      rollingLongitudinalKN: rolling.longitudinal,
      rollingVerticalKN: rolling.downMax,
      rollingVerticalMinKN: rolling.downMin,
      pitchingTransverseKN: pitching.transverse,
      pitchingLongitudinalKN: pitching.longitudinal,
      pitchingVerticalKN: pitching.downMax,
      pitchingVerticalMinKN: pitching.downMin,
    };
  },
});

export const FASTENING_CALCULATORS: [string, Calculator][] = [['bki-cargo-forces', bkiCargoForcesCalculator]];
