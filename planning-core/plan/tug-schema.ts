import type * as z from 'zod';
import { choice, curve, group, quantity, text } from './field-types.ts';
import { tugServiceSchema } from './tug-service-schema.ts';
import { tugEquipmentSchema } from './tug-equipment-schema.ts';
import { tugStabilitySchema } from './tug-stability-schema.ts';
import { tugEscortSchema } from './tug-escort-schema.ts';
import { tugPullTestSchema } from './tug-pull-test-schema.ts';
import { tugOutfitSchema } from './tug-outfit-schema.ts';

export const tugSchema = group('Tug', {
  name: text('Name').optional(),
  callSign: text('Call sign or number').optional(),
  registry: text('Port of registry').optional(),
  owner: text('Owner').optional(),
  bollardPullKN: quantity(
    'Certified bollard pull',
    'kN',
    10,
    10_000,
    'Continuous, from the test certificate',
  ).optional(),
  powerKW: quantity('Total engine power', 'kW', 50, 50_000, 'Type "4000 hp" for horsepower').optional(),
  nameplateAgeYears: quantity('Engine age', 'years', 0, 80, 'Only if the power is from the nameplate').optional(),
  propulsion: choice('Propulsion', {
    'open-propellers': 'Open propellers',
    nozzles: 'Conventional, in nozzles',
    'azimuth-nozzles': 'ASD or tractor, in nozzles',
  }).optional(),
  lengthM: quantity('Length overall', 'm', 8, 150).optional(),
  breadthM: quantity('Breadth', 'm', 2, 40).optional(),
  draughtM: quantity('Draught', 'm', 0.5, 15).optional(),
  blockCoefficient: quantity('Block coefficient', '', 0.3, 1).optional(),
  wettedAreaM2: quantity('Wetted area', 'm²', 1, 10_000, 'Blank: estimated').optional(),
  midshipAreaM2: quantity('Midship section under water', 'm²', 0.5, 600, 'Blank: breadth × draught').optional(),
  freeSpeedKnots: quantity('Free-running speed', 'kn', 4, 25).optional(),
  efficiencyPercent: quantity('Own efficiency figure', '%', 5, 100, 'In the design sea. Blank: by formula').optional(),
  pullCurve: curve('Own towline pull curve', 'Calm water. One speed in knots and one force to a line').optional(),
  notation: choice('Notation', {
    harbour: 'Harbour tug',
    seagoing: 'Seagoing tug',
    offshore: 'Offshore tug',
    'anchor-handling': 'Anchor-handling tug',
    escort: 'Escort tug',
  }).optional(),
  arrangement: choice('Propulsion arrangement', {
    conventional: 'Conventional',
    asd: 'Azimuth stern drive',
    tractor: 'Tractor',
  }).optional(),
  restriction: choice('Service restriction', {
    unrestricted: 'None',
    'four-hours': 'Within four hours of shelter',
    sheltered: 'Sheltered waters',
  }).optional(),
  grossTonnage: quantity('Gross tonnage', '', 5, 20_000).optional(),
  perpendicularsM: quantity('Length between perpendiculars', 'm', 5, 150).optional(),
  depthM: quantity('Depth to deck', 'm', 0.8, 20).optional(),
  service: tugServiceSchema.prefault({}),
  equipment: tugEquipmentSchema.prefault({}),
  stability: tugStabilitySchema.prefault({}),
  escort: tugEscortSchema.prefault({}),
  pullTest: tugPullTestSchema.prefault({}),
  outfit: tugOutfitSchema.prefault({}),
});

export type Tug = z.infer<typeof tugSchema>;
