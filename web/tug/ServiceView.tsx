import { useState, type ReactNode } from 'react';
import { fieldAt } from '../../planning-core/plan/fields.ts';
import { withEntry } from '../../planning-core/plan/plan-edit.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import { CERTIFICATE_KINDS, type CertificateKind } from '../../planning-core/plan/tug-service-schema.ts';
import { certificatesTable } from '../../planning-core/tables/tug-service-tables.ts';
import { societySummaryTable } from '../../planning-core/tables/tug-summary-tables.ts';
import { SERVICE_SURVEY } from '../../planning-core/tables/tug-survey-tables.ts';
import { checksOf } from '../../planning-core/tug/assessed-tug.ts';
import { applicable, CheckSection } from '../checks/CheckList.tsx';
import { PrintButtons } from '../documents/PrintButtons.tsx';
import { Fields } from '../forms/Fields.tsx';
import { ItemList } from '../forms/ItemList.tsx';
import { today } from '../state/clock.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import '../styles/tug-equipment.css';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { SurveyFold } from './SurveyFold.tsx';

const READINESS = [
  'mainEngines',
  'steeringGears',
  'workboats',
  'portableRadios',
  'signalLamps',
  'towlineWearPercent',
] as const;

function Certificate({ kind }: { kind: CertificateKind }): ReactNode {
  const path = `tug.service.certificates.${kind}` as const;
  const { label } = fieldAt(planSchema, path);
  return (
    <div className="certificate" role="group" aria-label={label}>
      <h3>{label}</h3>
      <Fields paths={[`${path}.expiresOn`, `${path}.standing`]} />
    </div>
  );
}

const ASSESSED_ON = 'tug.service.assessedOn';

function AssessedOn(): ReactNode {
  const { plan, edit } = useWorkspace();
  const [day] = useState(today);
  const isPast = (plan.tug.service.assessedOn ?? day) < day;
  return (
    <>
      <Fields paths={[ASSESSED_ON]} />
      <div className="row">
        <button onClick={() => edit((old) => withEntry(old, ASSESSED_ON, day, { value: day }))}>
          Assess for today
        </button>
        {isPast && <span className="note">That day is past: a certificate may have run out since.</span>}
      </div>
    </>
  );
}

export function ServiceView(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { service } = assessment.tug;
  const checks = applicable(checksOf(assessment, service));
  return (
    <>
      <Section title="Notation and service" path="tug.service">
        <Fields paths={['tug.notation', 'tug.arrangement', 'tug.restriction', 'tug.service.refugeRangeNm']} />
        <Fields paths={['tug.perpendicularsM', 'tug.depthM', 'tug.grossTonnage']} />
        {!service.hasVoyage && <AssessedOn />}
      </Section>
      <Fold title="Machinery, boat, radios and towline wear" path="tug.service.readiness">
        <div className="thirds">
          <Fields paths={READINESS.map((key) => `tug.service.readiness.${key}` as const)} />
        </div>
      </Fold>
      <Fold title="Certificates and their dates" path="tug.service.certificates">
        <p className="note">
          {service.hasVoyage
            ? 'Each must outlast the voyage and its contingency. Once one is entered, all are asked for.'
            : 'Each must be in date on the day for which the tug is assessed.'}
        </p>
        {CERTIFICATE_KINDS.map((kind) => (
          <Certificate key={kind} kind={kind} />
        ))}
        <ItemList
          path="tug.service.otherCertificates"
          items={plan.tug.service.otherCertificates}
          noun="Further certificate"
          idPrefix="c"
          blank={{}}
        >
          {({ id }) => {
            const path = `tug.service.otherCertificates.${id}` as const;
            return <Fields paths={[`${path}.name`, `${path}.expiresOn`, `${path}.standing`]} />;
          }}
        </ItemList>
      </Fold>
      <TableView table={certificatesTable(service)} />
      <CheckSection title="Checks and working" checks={checks} />
      <SurveyFold table={SERVICE_SURVEY} />
      <Section title="The whole tug">
        <TableView table={societySummaryTable(assessment)} />
        <PrintButtons kinds={['tug']} />
      </Section>
    </>
  );
}
