import { figure, given, step, symbolOf, type Figure } from '../checks/working.ts';
import { choice, group, labelsOf, list, quantity } from '../plan/field-types.ts';
import { sectionTwoForces, SERVICE_AREAS } from '../rules/isc/cargo-forces.ts';
import { EXPOSURES, motionAccelerations, motionCase } from '../rules/isc/default-motions.ts';
import { lashingBalance, restraintShare, workingLoad, type Balance } from '../rules/isc/lashing-balance.ts';
import { defineCalculator } from './calculator.ts';

const lengthM = quantity('Length', 'm', 1, 600);
const breadthM = quantity('Breadth', 'm', 0.5, 200);
const cogAboveWaterlineM = quantity('Centre of mass above waterline', 'm', 0, 400);
const area = (label: string): ReturnType<typeof quantity> => quantity(label, 'm²', 0, 100_000);
const load = (label: string, least = 0): ReturnType<typeof quantity> => quantity(label, 'kN', least, 10_000_000);

export const cargoForcesCalculator = defineCalculator({
  title: 'Forces on deck cargo',
  clause: 'ISC App. 1, 2',
  schema: group('Forces on deck cargo', {
    serviceArea: choice('Service area', labelsOf(SERVICE_AREAS)),
    vessel: group('Vessel', { lengthM, breadthM, gmM: quantity('Metacentric height GM', 'm', 0.01, 300).optional() }),
    cargo: group('Cargo', {
      massT: quantity('Mass', 't', 0.001, 200_000),
      cogAboveWaterlineM,
      sideAreaM2: area('Area from abeam'),
      sideSprayAreaM2: area('Of it, within 2 m of the deck'),
      frontAreaM2: area('Area from ahead'),
      frontSprayAreaM2: area('Of that, within 2 m of the deck'),
    }),
  }),
  example: {
    serviceArea: 'unrestricted',
    vessel: { lengthM: 76, breadthM: 24 },
    cargo: {
      massT: 120,
      cogAboveWaterlineM: 4.5,
      sideAreaM2: 50,
      sideSprayAreaM2: 20,
      frontAreaM2: 25,
      frontSprayAreaM2: 10,
    },
  },
  work({ serviceArea, vessel, cargo }) {
    const forces = sectionTwoForces(serviceArea, vessel, cargo);
    return {
      rollPeriodS: forces.rollPeriod,
      transverseKN: forces.transverse,
      longitudinalKN: forces.longitudinal,
      verticalMaxKN: forces.verticalMax,
      verticalMinKN: forces.verticalMin,
    };
  },
});

export const lashingCalculator = defineCalculator({
  title: 'Lashing balance',
  clause: 'ISC App. 1, 4',
  schema: group('Lashing balance', {
    transverseKN: load('Force athwartships'),
    longitudinalKN: load('Force fore and aft'),
    verticalMinKN: load('Least force on the deck', -10_000_000),
    friction: quantity('Friction μ', '', 0, 1),
    forceLeverM: quantity('Lever of the force', 'm', 0, 400),
    weightLeverM: quantity('Lever of the weight', 'm', 0, 200),
    lashings: list(
      'Lashings',
      group('Lashing', {
        breakingLoadKN: load('Breaking load'),
        safetyFactor: quantity('Safety factor K', '', 1, 20),
        elevationDeg: quantity('Angle to the deck α', '°', 0, 90),
        fromCentrelineDeg: quantity('Angle to fore-and-aft β', '°', 0, 90),
        tippingLeverM: quantity('Tipping lever d', 'm', 0, 400),
      }),
    ),
  }),
  example: {
    transverseKN: 480,
    longitudinalKN: 160,
    verticalMinKN: 820,
    friction: 0.3,
    forceLeverM: 2.5,
    weightLeverM: 2,
    lashings: [{ breakingLoadKN: 900, safetyFactor: 3, elevationDeg: 30, fromCentrelineDeg: 70, tippingLeverM: 3.5 }],
  },
  work(input) {
    const restraints = input.lashings.map((lashing, index) => {
      const name = `Lashing ${index + 1}`;
      return {
        ...lashing,
        name,
        count: 1,
        workingLoad: workingLoad(name, lashing.breakingLoadKN, lashing.safetyFactor),
      };
    });
    const downMin = figure(given('Least force on the deck', 'Fz', input.verticalMinKN, 'kN'));
    const transverse = figure(given('Force athwartships', 'Fy', input.transverseKN, 'kN'));
    const longitudinal = figure(given('Force fore and aft', 'Fx', input.longitudinalKN, 'kN'));
    // Null where nothing resists at all.
    const utilisation = (balance: Balance, along: Figure): Figure | null => {
      const shares = restraints.map((one, index) => restraintShare(balance, one, one.count, input.friction, index));
      const { demand, capacity } = lashingBalance(balance, { along, downMin }, input, shares);
      if (capacity.value <= 0) return null;
      const values = { [symbolOf(demand)]: demand.value, C: capacity.value };
      return figure(
        step(`Utilisation, ${balance}`, `u = ${symbolOf(demand)} / C`, values, demand.value / capacity.value, ''),
        demand,
        capacity,
      );
    };
    const utilisations = {
      transverseUtilisation: utilisation('transverse', transverse),
      longitudinalUtilisation: utilisation('longitudinal', longitudinal),
      tippingUtilisation: utilisation('tipping', transverse),
    };
    return { ...utilisations, holds: Object.values(utilisations).every((share) => share !== null && share.value <= 1) };
  },
});

export const defaultMotionsCalculator = defineCalculator({
  title: 'Default motions',
  clause: 'ISC App. 1, 3',
  schema: group('Default motions', {
    exposure: choice('Exposure', labelsOf(EXPOSURES)),
    lengthM,
    lengthOverallM: quantity('Length overall', 'm', 1, 600, 'Blank: the length').optional(),
    breadthM,
    blockCoefficient: quantity('Block coefficient', '', 0.1, 1),
    cogAboveWaterlineM,
    staticInclinationDeg: quantity('Greatest static inclination', '°', 0, 45, 'For sheltered water').optional(),
  }),
  example: { exposure: 'unrestricted', lengthM: 91, breadthM: 27, blockCoefficient: 0.92, cogAboveWaterlineM: 6 },
  work(input) {
    const motions = motionCase(input.exposure, input);
    const lever = { heightM: input.cogAboveWaterlineM, offsetM: 0 };
    return {
      case: motions.number,
      rollDeg: motions.rollDeg,
      pitchDeg: motions.pitchDeg,
      periodS: motions.periodS,
      heaveG: motions.heaveG,
      transverseMps2: motionAccelerations(motions, 'transverse', lever, input.staticInclinationDeg).along,
      longitudinalMps2: motionAccelerations(motions, 'longitudinal', lever, input.staticInclinationDeg).along,
    };
  },
});
