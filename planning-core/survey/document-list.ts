import type { RegisterKind } from '../plan/register-kinds.ts';
import type { Subject } from './subjects.ts';
import * as tow from './tow-facts.ts';

export interface NeededDocument extends tow.Requirement {
  /** Left out where one serves the whole formation. */
  each?: keyof typeof tow.EACH;
  about?: Subject;
}

const BKI_TOW = '3.B.2.1.2';

export const DOCUMENT_LIST: Readonly<Record<RegisterKind, NeededDocument>> = {
  'tow-certificate': { about: 'tow', each: 'tow', ISC: '1.6.2' },
  'tow-registry': { about: 'tow', each: 'tow', BKI: BKI_TOW },
  'tow-tonnage': { about: 'tow', each: 'tow', BKI: BKI_TOW },
  'tow-class': { about: 'tow', each: 'tow', BKI: BKI_TOW },
  'tow-load-line': { about: 'tow', each: 'tow', BKI: BKI_TOW },
  'tow-construction': { about: 'tow', each: 'tow', BKI: BKI_TOW },
  'tow-equipment': { about: 'tow', each: 'tow', BKI: BKI_TOW },
  'tow-radio': { about: 'tow', each: 'tow', BKI: BKI_TOW },
  'tow-stability': { about: 'loading', each: 'tow', ISC: '1.6.4(1), 1.6.5(1)', BKI: BKI_TOW },
  'tow-damage-stability': { about: 'loading', each: 'tow', ISC: '1.6.4(1), 2.3.3', when: tow.manned },
  'tow-strength': { about: 'tow', each: 'tow', ISC: '1.6.4(1), 1.6.6', BKI: '3.B.2.2.2', when: tow.ofUnprovenStrength },
  'weather-advice': { about: 'route', BKI: '3.B.2.2.1', when: tow.controlledTransport },
  'towage-manual': { about: 'tow', each: 'tow', ISC: '1.6.5(1)', when: tow.offshoreUnit },
  'towing-arrangement': { about: 'wires', ISC: '1.6.3(2), 1.6.4(2)', BKI: '3.B.2.1.4' },
  'towing-points': { about: 'towingPoints', each: 'tow', ISC: '5.1.4' },
  seafastening: { about: 'cargo', ISC: '1.6.7', BKI: '3.B.2.2.2', when: tow.deckCargo },
  welding: { about: 'cargo', ISC: '1.6.7(3)', when: tow.deckCargo },
  winch: { about: 'tugGear', each: 'tug', ISC: '5.1.1', when: tow.onWinch },
  hook: { about: 'tugGear', each: 'tug', ISC: '5.3.1(5)', BKI: '2.D.1.5', when: tow.onHook },
  'main-towline': { about: 'mainTowline', each: 'line', ISC: '5.1.3', BKI: '1.A.3' },
  'spare-towline': { about: 'spares', each: 'tug', ISC: '5.1.3', when: tow.withSpareTowline },
  'emergency-towline': { about: 'emergencyTowline', each: 'tow', ISC: '5.1.3', when: tow.withEmergencyTowline },
  pennant: { about: 'pennant', each: 'line', ISC: '5.1.3', when: tow.withPennant },
  bridle: { about: 'bridle', each: 'line', ISC: '5.1.3', when: tow.withBridle },
  'delta-plate': { about: 'bridle', each: 'line', ISC: '5.1.3, 5.3.1(5)', when: tow.withBridle },
  shackles: { about: 'shackles', ISC: '5.1.3, 5.3.1(5)' },
  'further-tug': { about: 'tug', each: 'furtherTug', ISC: '4.1.2', BKI: '3.E.1.4' },
  other: {},
};
