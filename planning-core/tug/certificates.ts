import { awaiting, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { missing } from '../checks/missing.ts';
import { fieldAt, itemName } from '../plan/fields.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { CERTIFICATE_KINDS, tugServiceSchema, type TugCertificate } from '../plan/tug-service-schema.ts';
import { outlastsVoyage } from './due-dates.ts';
import { hasEntry } from './limits.ts';
import type { TugVoyage } from './tug-case.ts';

export interface AssessedCertificate extends TugCertificate {
  name: string;
  finding: Finding;
}

const UNDATED = {
  permanent: 'It is stated not to expire.',
  'not-prescribed': 'It is stated not to be prescribed for this tug.',
};

/** Once one certificate is entered, each of the usual ones is asked for. A date counts whatever is said beside it. */
export function assessCertificates({ service }: Tug, voyage: TugVoyage | undefined): AssessedCertificate[] {
  const { certificates, otherCertificates } = service;
  if (!hasEntry([certificates, otherCertificates])) return [];
  function assessed(key: string, name: string, field: Subject['field'], held: TugCertificate): AssessedCertificate {
    const { expiresOn, standing = 'dated' } = held;
    const subject: Subject = {
      id: `plan.tug.${key}`,
      title: `${name} lasts the voyage`,
      clause: 'ISC 4.1.2; BKI 3.E.1.4',
      field,
      weight: 'always-binding',
    };
    const undated = (): Finding =>
      standing === 'dated' ? awaiting(subject, missing(field)) : notApplicable(subject, UNDATED[standing]);
    const finding = expiresOn ? outlastsVoyage(subject, expiresOn, 'Renew it before sailing.', voyage) : undated();
    return { name, expiresOn, standing, finding };
  }
  return [
    ...CERTIFICATE_KINDS.map((kind) =>
      assessed(
        `certificate.${kind.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`,
        fieldAt(tugServiceSchema, `certificates.${kind}`).label,
        `tug.service.certificates.${kind}.expiresOn`,
        certificates[kind],
      ),
    ),
    ...otherCertificates.map((held, index) =>
      assessed(
        `other-certificate.${held.id}`,
        itemName(held, 'Further certificate', index),
        `tug.service.otherCertificates.${held.id}.expiresOn`,
        held,
      ),
    ),
  ];
}
