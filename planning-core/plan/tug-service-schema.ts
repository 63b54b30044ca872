import type * as z from 'zod';
import { choice, count, day, group, identifiedList, itemId, quantity, text } from './field-types.ts';

const certificateFields = {
  expiresOn: day('Expiry date').optional(),
  standing: choice(
    'Validity',
    { dated: 'Until its date', permanent: 'Does not expire', 'not-prescribed': 'Not prescribed for this tug' },
    { fallback: 'dated' },
  ).optional(),
};

const certificate = (label: string): z.ZodPrefault<z.ZodObject<typeof certificateFields, z.core.$strict>> =>
  group(label, certificateFields).prefault({});

const certificatesSchema = group('Certificates', {
  registry: certificate('Certificate of registry'),
  tonnage: certificate('Tonnage certificate'),
  class: certificate('Class certificate'),
  loadLine: certificate('Load line certificate'),
  safetyConstruction: certificate('Safety construction certificate'),
  safetyEquipment: certificate('Safety equipment certificate'),
  safetyRadio: certificate('Safety radio certificate'),
  towingGear: certificate('Towing gear certificate'),
  bollardPull: certificate('Bollard pull certificate'),
});

export const tugServiceSchema = group('Notation and service', {
  refugeRangeNm: quantity(
    'Permitted distance from refuge',
    'NM',
    0.1,
    3000,
    'Only if the notation sets one',
  ).optional(),
  assessedOn: day('Assessed for the day').optional(),
  readiness: group('Readiness to tow', {
    mainEngines: count('Main engines', 8).optional(),
    steeringGears: count('Steering gears', 8).optional(),
    workboats: count('Powered workboats', 8).optional(),
    portableRadios: count('Portable VHF radios', 50).optional(),
    signalLamps: count('Daylight signalling lamps', 10).optional(),
    towlineWearPercent: quantity('Towline section lost', '%', 0, 100, 'To wear, rust and broken wires').optional(),
  }).prefault({}),
  certificates: certificatesSchema.prefault({}),
  otherCertificates: identifiedList(
    'Further certificates',
    group('Further certificate', { id: itemId, name: text('Name').optional(), ...certificateFields }),
  ).prefault([]),
});

export type CertificateKind = keyof z.infer<typeof certificatesSchema>;
/** All have one shape. Indexed by every kind, it would be a union in the published types. */
export type TugCertificate = z.infer<typeof certificatesSchema>['registry'];

export const CERTIFICATE_KINDS = Object.keys(certificatesSchema.shape) as CertificateKind[];
