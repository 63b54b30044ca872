import { useState, type ReactNode } from 'react';
import { resultDifferences, withApproval } from '../../planning-core/certificate/approval.ts';
import {
  CERTIFICATE_STATES,
  standingOf,
  type CertificateState,
  type Standing,
} from '../../planning-core/certificate/standing.ts';
import { approvalText, changesTable, differencesTable, standingText } from '../../planning-core/certificate/wording.ts';
import type { CheckStatus } from '../../planning-core/checks/check.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { LOGO_LIMITS } from '../../planning-core/survey/picture-limits.ts';
import { PrintButtons } from '../documents/PrintButtons.tsx';
import { Fields } from '../forms/Fields.tsx';
import { nowUtc } from '../state/clock.ts';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Conditions } from './Conditions.tsx';
import { Failures } from './Failures.tsx';
import { FingerprintCheck } from './FingerprintCheck.tsx';
import { PictureButton } from './PictureButton.tsx';
import { StatusCard } from './StatusCard.tsx';

const TONES: Record<CertificateState, CheckStatus> = {
  'not-ready': 'missing',
  ready: 'pass',
  approved: 'pass',
  'reapproval-needed': 'fail',
};

function Issuer(): ReactNode {
  const { plan, edit } = useWorkspace();
  const [problems, setProblems] = useState<string[]>([]);
  const { logo } = plan.certificate;
  const setLogo = (jpeg: string | undefined): void => edit((old) => withValueAt(old, 'certificate.logo', jpeg));
  return (
    <Section title="Issuer">
      <Fields paths={['certificate.organisation', 'certificate.number', 'certificate.address']} />
      <div className="row">
        {logo && <img className="logo" src={logo} alt="The issuer’s logo" />}
        <PictureButton limits={LOGO_LIMITS} room={1} onPicture={setLogo} onProblems={setProblems}>
          Choose a logo
        </PictureButton>
        {logo && <button onClick={() => setLogo(undefined)}>Remove the logo</button>}
        <small>
          Scaled to {LOGO_LIMITS.longestSidePx} px and {LOGO_LIMITS.mostKB} kB at most
        </small>
      </div>
      <Alert>{problems.join(' ')}</Alert>
    </Section>
  );
}

function Approval({ standing: { obstacles } }: { standing: Standing }): ReactNode {
  const { plan, assessment, edit } = useWorkspace();
  const { approval, earlierApprovals } = plan.certificate;
  function record(): void {
    const approved = withApproval(assessment, nowUtc(), PROGRAM_VERSION);
    edit((old) => ({ ...old, certificate: approved.certificate }));
  }
  return (
    <Section title="Print and approve">
      <PrintButtons kinds={['certificate', 'survey']} />
      <div className="row">
        <button disabled={obstacles.length > 0} onClick={record}>
          {approval ? 'Record a new approval' : 'Record the approval'}
        </button>
        <small>
          {obstacles.length > 0
            ? 'Deal first with the matters listed at the top.'
            : 'It keeps a snapshot in the plan, so that any later change shows.'}
        </small>
      </div>
      {earlierApprovals.length > 0 && (
        <p className="note">Replaced: {earlierApprovals.map(approvalText).join('; ')}.</p>
      )}
    </Section>
  );
}

export function CertificatePanel(): ReactNode {
  const { plan, assessment, atlas } = useWorkspace();
  const { forceUnit } = useSettings();
  const { approval } = plan.certificate;
  const standing = standingOf(assessment, forceUnit);
  return (
    <div className="survey-desk">
      <div data-path="certificate.approval">
        <StatusCard
          label="State of the certificate"
          status={TONES[standing.state]}
          headline={CERTIFICATE_STATES[standing.state]}
          obstacles={standing.obstacles}
        >
          <p>{standingText(standing, plan.certificate)}</p>
        </StatusCard>
      </div>
      <TableView table={changesTable(standing.changes)} />
      {approval && (
        <TableView table={differencesTable(resultDifferences(approval, atlas), approval, PROGRAM_VERSION, forceUnit)} />
      )}
      <Issuer />
      <Failures failures={standing.failures} />
      <Conditions conditions={standing.conditions} />
      <Approval standing={standing} />
      <FingerprintCheck />
    </div>
  );
}
