import type { Finding } from '../checks/finding.ts';
import { iscTugChecks } from '../rules/isc/tug-checks.ts';
import { assessCertificates, type AssessedCertificate } from './certificates.ts';
import { hasEntry } from './limits.ts';
import { restrictionChecks } from './restriction-checks.ts';
import type { TugCase } from './tug-case.ts';

export interface TugServiceAssessment {
  hasVoyage: boolean;
  /** The arrival with its contingency, which the certificates must outlast. */
  endMs: number | undefined;
  certificates: AssessedCertificate[];
  findings: Finding[];
}

export function assessTugService(tugCase: TugCase): TugServiceAssessment {
  const { tug, voyage } = tugCase;
  const certificates = assessCertificates(tug, voyage);
  return {
    hasVoyage: voyage !== undefined,
    endMs: Number.isFinite(voyage?.endMs) ? voyage?.endMs : undefined,
    certificates,
    findings: [
      ...restrictionChecks(tug, voyage),
      ...(hasEntry(tug.service.readiness) ? iscTugChecks(tugCase) : []),
      ...certificates.map(({ finding }) => finding),
    ],
  };
}
