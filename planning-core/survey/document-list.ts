import type { RegisterKind } from '../plan/register-kinds.ts';
import * as tow from './tow-facts.ts';

export interface NeededDocument extends tow.Requirement {
  /** Left out where one serves the whole formation. */
  each?: keyof typeof tow.EACH;
}

const BKI_TOW = '3.B.2.1.2';

export const DOCUMENT_LIST: Readonly<Record<RegisterKind, NeededDocument>> = {
  'tow-certificate': { each: 'tow', ISC: '1.6.2' },
  'tow-registry': { each: 'tow', BKI: BKI_TOW },
  'tow-tonnage': { each: 'tow', BKI: BKI_TOW },
  'tow-class': { each: 'tow', BKI: BKI_TOW },
  'tow-load-line': { each: 'tow', BKI: BKI_TOW },
  'tow-construction': { each: 'tow', BKI: BKI_TOW },
  'tow-equipment': { each: 'tow', BKI: BKI_TOW },
  'tow-radio': { each: 'tow', BKI: BKI_TOW },
  'tow-stability': { each: 'tow', ISC: '1.6.4(1), 1.6.5(1)', BKI: BKI_TOW },
  'tow-damage-stability': { each: 'tow', ISC: '1.6.4(1), 2.3.3', when: tow.manned },
  'tow-strength': { each: 'tow', ISC: '1.6.6', BKI: '3.B.2.2.2', when: tow.specialStructure },
  'towage-manual': { each: 'tow', ISC: '1.6.5(1)', when: tow.offshoreUnit },
  'towing-arrangement': { ISC: '1.6.3(2), 1.6.4(2)', BKI: '3.B.2.1.4' },
  'towing-points': { each: 'tow', ISC: '5.1.4' },
  seafastening: { ISC: '1.6.7', BKI: '3.B.2.2.2', when: tow.deckCargo },
  welding: { ISC: '1.6.7(3)', when: tow.deckCargo },
  winch: { each: 'tug', ISC: '5.1.1', when: tow.onWinch },
  hook: { each: 'tug', ISC: '5.3.1(5)', BKI: '2.D.1.5', when: tow.onHook },
  'main-towline': { each: 'line', ISC: '5.1.3', BKI: '1.A.3' },
  'spare-towline': { each: 'tug', ISC: '5.1.3', when: tow.withSpareTowline },
  'emergency-towline': { each: 'tow', ISC: '5.1.3', when: tow.withEmergencyTowline },
  pennant: { each: 'line', ISC: '5.1.3', when: tow.withPennant },
  bridle: { each: 'line', ISC: '5.1.3', when: tow.withBridle },
  'delta-plate': { each: 'line', ISC: '5.1.3, 5.3.1(5)', when: tow.withBridle },
  shackles: { ISC: '5.1.3, 5.3.1(5)' },
  'further-tug': { each: 'furtherTug', ISC: '4.1.2', BKI: '3.E.1.4' },
  other: {},
};
