import type { Finding } from '../checks/finding.ts';
import { anyGiven } from '../plan/any-given.ts';
import { iscTugChecks } from '../rules/isc/tug-checks.ts';
import { assessCertificates, type AssessedCertificate } from './certificates.ts';
import { restrictionChecks } from './restriction-checks.ts';
import type { TugCase } from './tug-case.ts';

export interface TugServiceAssessment {
  hasVoyage: boolean;
  /** The arrival with its contingency, which the certificates must outlast. */
  endMs: number | undefined;
  /** The day for which a tug alone is assessed. */
  assessedOn: string | undefined;
  certificates: AssessedCertificate[];
  findings: Finding[];
}

export function assessTugService(tugCase: TugCase): TugServiceAssessment {
  const { tug, voyage } = tugCase;
  const certificates = assessCertificates(tugCase);
  return {
    hasVoyage: voyage !== undefined,
    endMs: Number.isFinite(voyage?.endMs) ? voyage?.endMs : undefined,
    assessedOn: voyage ? undefined : tug.service.assessedOn,
    certificates,
    findings: [
      ...restrictionChecks(tug, voyage),
      ...(!voyage || anyGiven(tug.service.readiness) ? iscTugChecks(tugCase) : []),
      ...certificates.map(({ finding }) => finding),
    ],
  };
}
