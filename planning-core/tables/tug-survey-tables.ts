import { words, type Table } from './table.ts';

const inspected = (rows: [matter: string, clauses: string][]): Table => ({
  title: 'Left to survey',
  columns: [words('Not calculated'), words('Clause')],
  rows,
});

export const SERVICE_SURVEY = inspected([
  ['The certificates themselves, stability booklet and towing arrangement', 'ISC 4.1.2; BKI 3.E.1.4, 3.E.1.5'],
  ['Kinks, crushing and damaged ends of the towline; towing and engine logs', 'ISC 4.1.7 to 4.1.10'],
  ['Manning, stores, radio and navigation equipment', 'ISC 4.1.11, 4.2.1, 4.4.1, 4.4.2'],
  ['Launching and protection of the workboat; rescue nets', 'ISC 4.3.2, 4.3.3, 4.4.3'],
  ['A cutter for the towline, and means to keep it from leading abeam', 'ISC 4.4.4, 4.4.5'],
]);

export const EQUIPMENT_SURVEY = inspected([
  ['Approved drawings, materials and welding', 'BKI 2.A.2, 2.E, 2.F; LR Ch 2, 2.2.1, 2.2.2, 2.3.2, 2.3.4; BV proposal'],
  ['Fail-safe brakes, constant tension, spooling, relief valves and tension display', 'ISC 5.2.4 to 5.2.12; BKI 2.C.3'],
  [
    'Release stations, controls, alarms and a weak link on the drum',
    'BKI 2.C.1, 2.G.3, 2.G.4.2; LR Ch 2, 2.2.10, 2.2.14; BV proposal',
  ],
  ['Lead of the line, fleet angle, chafe and bend radii', 'BKI 2.B.1.4; LR Ch 2, 2.2.5, 2.2.8, 2.2.17, 2.3.10, 2.3.16'],
  ['Stresses under BKI, whose limits are in another of its publications', 'BKI 2.B.2'],
  ['Trials of the release; its working in escort', 'BKI 2.G.5.1; LR Ch 2, 2.2.15, 2.3.13, 2.3.14'],
  ['Fenders; in escort, the tension display and inclinometer', 'LR Ch 2, 2.3.7, 2.3.17, 2.4; BV proposal'],
]);

export const STABILITY_SURVEY = inspected([
  ['Openings and ventilators, which set the angle of flooding', 'LR Ch 3, 2.2; BV proposal, openings'],
  ['The booklet’s standard conditions, with any ice and changes of weight', 'LR Ch 3, 2.3.1, 2.3.8, 2.3.9'],
  ['Alterations since the booklet was approved', 'LR Ch 3, 2.3.10'],
  ['A witnessed pull test for each way that she tows', 'LR Ch 1, 1.4.1, 1.4.2; BV proposal, notations'],
]);

export const ESCORT_SURVEY = inspected([
  [
    'Agreed trials, model tests or programs, and their records',
    'LR Ch 1, 1.4.4 to 1.4.10; LR Ch 3, 2.3.5, 2.3.6; BV Table 1; BCS D, H',
  ],
  ['Hull form, freeboard and bulwark', 'BCS E.1'],
  ['Thrust to manoeuvre, and a safe swing on losing it', 'LR Ch 1, 1.4.13; BCS E.3, F.2'],
  ['The wheelhouse table on display, with instructions and alarms', 'LR Ch 3, 2.3.7'],
]);

export const OUTFIT_SURVEY = inspected([
  ['Design and mass of the anchors, and size of their cables', 'LR Ch 2, 2.6; BV proposal, safety equipment'],
  ['Design and siting of pumps, fire main, hydrants and hoses; the jet’s throw', 'LR Ch 3, 3.1.1; BV Table A1'],
  ['Doors, materials, ventilation, fuel, heating and the layout of escapes', 'LR Ch 3, 3.1.2'],
  ['Approval, size and spare charges of extinguishers and systems; paint lockers', 'LR Ch 3, 3.1.3, 3.1.4'],
  ['Content and language of the fire plan', 'LR Ch 3, 3.1.5'],
]);
