import * as tow from './tow-facts.ts';

export interface NeededDocument extends tow.Requirement {
  label: string;
  /** Left out where one serves the whole formation. */
  each?: keyof typeof tow.EACH;
}

const BKI_TOW = '3.B.2.1.2';

/** The keys are stored in plans, and so never change. The tug's own certificates are kept with the tug. */
const LIST = {
  'tow-certificate': { label: 'Tow: certificate or report for this route', each: 'tow', ISC: '1.6.2' },
  'tow-registry': { label: 'Tow: certificate of registry', each: 'tow', BKI: BKI_TOW },
  'tow-tonnage': { label: 'Tow: tonnage certificate', each: 'tow', BKI: BKI_TOW },
  'tow-class': { label: 'Tow: class certificate', each: 'tow', BKI: BKI_TOW },
  'tow-load-line': { label: 'Tow: load line certificate', each: 'tow', BKI: BKI_TOW },
  'tow-construction': { label: 'Tow: safety construction certificate', each: 'tow', BKI: BKI_TOW },
  'tow-equipment': { label: 'Tow: safety equipment certificate', each: 'tow', BKI: BKI_TOW },
  'tow-radio': { label: 'Tow: safety radio certificate', each: 'tow', BKI: BKI_TOW },
  'tow-stability': { label: 'Tow: intact stability as towed', each: 'tow', ISC: '1.6.4(1), 1.6.5(1)', BKI: BKI_TOW },
  'tow-damage-stability': { label: 'Tow: damage stability', each: 'tow', ISC: '1.6.4(1), 2.3.3', when: tow.manned },
  'tow-strength': {
    label: 'Tow: strength assessment',
    each: 'tow',
    ISC: '1.6.6',
    BKI: '3.B.2.2.2',
    when: tow.specialStructure,
  },
  'towage-manual': { label: 'Towage operation manual', each: 'tow', ISC: '1.6.5(1)', when: tow.offshoreUnit },
  'towing-arrangement': { label: 'Drawing of the towing arrangement', ISC: '1.6.3(2), 1.6.4(2)', BKI: '3.B.2.1.4' },
  'towing-points': { label: 'Strength calculation of the towing points', each: 'tow', ISC: '5.1.4' },
  seafastening: {
    label: 'Seafastening drawings and calculations',
    ISC: '1.6.7',
    BKI: '3.B.2.2.2',
    when: tow.deckCargo,
  },
  welding: { label: 'Seafastening weld procedure and report', ISC: '1.6.7(3)', when: tow.deckCargo },
  winch: { label: 'Towing winch: certificate', each: 'tug', ISC: '5.1.1', when: tow.onWinch },
  hook: { label: 'Towing hook: test certificate', each: 'tug', ISC: '5.3.1(5)', BKI: '2.D.1.5', when: tow.onHook },
  'main-towline': { label: 'Main towline: certificate', each: 'line', ISC: '5.1.3', BKI: '1.A.3' },
  'spare-towline': { label: 'Spare towline: certificate', each: 'tug', ISC: '5.1.3', when: tow.withSpareTowline },
  'emergency-towline': {
    label: 'Emergency towline: certificate',
    each: 'tow',
    ISC: '5.1.3',
    when: tow.withEmergencyTowline,
  },
  pennant: { label: 'Pennant: certificate', each: 'line', ISC: '5.1.3', when: tow.withPennant },
  bridle: { label: 'Bridle: certificate', each: 'line', ISC: '5.1.3', when: tow.withBridle },
  'delta-plate': { label: 'Delta plate: test certificate', each: 'line', ISC: '5.1.3, 5.3.1(5)', when: tow.withBridle },
  shackles: { label: 'Shackles and rings: test certificates', ISC: '5.1.3, 5.3.1(5)' },
  'further-tug': {
    label: 'Further tug: certificates, by the first to expire',
    each: 'furtherTug',
    ISC: '4.1.2',
    BKI: '3.E.1.4',
  },
  other: { label: 'Other document' },
} satisfies Record<string, NeededDocument>;

export type RegisterKind = keyof typeof LIST;

export const DOCUMENT_LIST: Readonly<Record<RegisterKind, NeededDocument>> = LIST;
