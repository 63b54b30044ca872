import type { ReactNode } from 'react';
import { acceptanceId, withAcceptance, type Failure } from '../../planning-core/certificate/acceptances.ts';
import { figuresText } from '../../planning-core/checks/upper-limits.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { Mark } from './Mark.tsx';

const STATES: Record<Failure['state'], string> = {
  open: 'Not accepted',
  barred: 'Cannot be accepted: mend it',
  'reason-needed': 'Reason needed',
  lapsed: 'Acceptance lapsed',
  accepted: 'Accepted',
};

function Withdraw({ id }: { id: string }): ReactNode {
  const { edit } = useWorkspace();
  return (
    <button onClick={() => edit((plan) => withValueAt(plan, `certificate.acceptances.${id}`, undefined))}>
      Withdraw the acceptance
    </button>
  );
}

function FailureCard({ failure: { check, acceptance, state } }: { failure: Failure }): ReactNode {
  const { plan, edit, goTo } = useWorkspace();
  const { forceUnit } = useSettings();
  function accept(): void {
    edit((old) => withAcceptance(old, check));
    goTo(`certificate.acceptances.${acceptanceId(plan, check)}.reason`);
  }
  return (
    <div className="card" role="group" aria-label={check.title}>
      <span className="part-title">
        <Mark status="fail" />
        <span>
          <b>{check.title}</b>
          <small>{[check.clause, figuresText(check, forceUnit)].filter(Boolean).join(' · ')}</small>
        </span>
        <span className={`check-result ${state === 'accepted' ? 'missing' : 'fail'}`}>{STATES[state]}</span>
      </span>
      <p>
        {check.message} <InputLinks paths={[check.field]} />
      </p>
      {state === 'lapsed' && acceptance && (
        <p className="notice problem">
          It was accepted as “{acceptance.title}”,{' '}
          {figuresText({ ...acceptance, id: acceptance.check }, forceUnit) || 'on other inputs'}.
        </p>
      )}
      {acceptance && <Fields paths={[`certificate.acceptances.${acceptance.id}.reason`]} />}
      <div className="row">
        {state === 'open' && <button onClick={accept}>Accept with a reason</button>}
        {state === 'lapsed' && <button onClick={accept}>Accept as it now stands</button>}
        {acceptance && <Withdraw id={acceptance.id} />}
      </div>
    </div>
  );
}

export function Failures({ failures }: { failures: readonly Failure[] }): ReactNode {
  const { acceptances } = useWorkspace().plan.certificate;
  const idle = acceptances.filter((one) => !failures.some(({ acceptance }) => acceptance === one));
  if (failures.length + idle.length === 0) return null;
  return (
    <Section title="Failed checks" path="certificate.acceptances">
      <p className="note">
        An accepted failure prints on the certificate’s face with its reason, and lapses if its figures get worse. The
        verdict does not change.
      </p>
      {failures.map((failure) => (
        <FailureCard key={failure.check.id} failure={failure} />
      ))}
      {idle.map(({ id, title }) => (
        <div className="row" key={id}>
          {title} was accepted, and does not fail at present. <Withdraw id={id} />
        </div>
      ))}
    </Section>
  );
}
