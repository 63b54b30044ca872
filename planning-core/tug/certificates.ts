import { awaiting, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { missing } from '../checks/missing.ts';
import { anyGiven } from '../plan/any-given.ts';
import { fieldAt, itemName } from '../plan/fields.ts';
import type { Tug } from '../plan/tug-schema.ts';
import {
  CERTIFICATE_KINDS,
  tugServiceSchema,
  type CertificateKind,
  type TugCertificate,
} from '../plan/tug-service-schema.ts';
import { stillHolds } from './due-dates.ts';
import type { TugCase } from './tug-case.ts';

export interface AssessedCertificate extends TugCertificate {
  name: string;
  finding: Finding;
}

const UNDATED = {
  permanent: 'It is stated not to expire.',
  'not-prescribed': 'It is stated not to be prescribed for this tug.',
};

/** No tug is without these: BKI 3.E.1.4, and ISC 4.1.2(4) and (5). ISC 4.1.4 lets her do without a certified pull. */
const isAlwaysPrescribed = (kind: CertificateKind, { bollardPullKN }: Tug): boolean =>
  kind === 'registry' || kind === 'towingGear' || (kind === 'bollardPull' && bollardPullKN !== undefined);

export const firstExpiry = ({ service }: Tug): string | undefined =>
  [...Object.values(service.certificates), ...service.otherCertificates]
    .flatMap((one) => one.expiresOn ?? [])
    .sort()[0];

/** Once one certificate is entered, and of a tug alone, each of the usual ones is asked for. A date counts whatever is said beside it. */
export function assessCertificates(tugCase: TugCase): AssessedCertificate[] {
  const { tug, voyage } = tugCase;
  const { certificates, otherCertificates } = tug.service;
  if (voyage && !anyGiven([certificates, otherCertificates])) return [];
  function assessed(
    key: string,
    name: string,
    field: Subject['field'],
    held: TugCertificate,
    isPrescribed = false,
  ): AssessedCertificate {
    const { expiresOn, standing = 'dated' } = held;
    const subject: Subject = {
      id: `plan.tug.${key}`,
      title: `${name} ${voyage ? 'lasts the voyage' : 'is in date'}`,
      clause: 'ISC 4.1.2; BKI 3.E.1.4',
      field,
      weight: 'always-binding',
    };
    function undated(): Finding {
      if (standing === 'dated') return awaiting(subject, missing(field));
      return standing === 'not-prescribed' && isPrescribed
        ? awaiting(subject, missing(field), 'This tug must hold one.')
        : notApplicable(subject, UNDATED[standing]);
    }
    const finding = expiresOn ? stillHolds(subject, expiresOn, 'Renew it before sailing.', tugCase) : undated();
    return { name, expiresOn, standing, finding };
  }
  return [
    ...CERTIFICATE_KINDS.map((kind) =>
      assessed(
        `certificate.${kind.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`,
        fieldAt(tugServiceSchema, `certificates.${kind}`).label,
        `tug.service.certificates.${kind}.expiresOn`,
        certificates[kind],
        isAlwaysPrescribed(kind, tug),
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
