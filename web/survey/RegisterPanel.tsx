import type { ReactNode } from 'react';
import type { CheckStatus } from '../../planning-core/checks/check.ts';
import { nextId, withValueAt } from '../../planning-core/plan/paths.ts';
import type { RegisterKind } from '../../planning-core/plan/register-kinds.ts';
import {
  missingDocuments,
  registerLines,
  tugDocuments,
  withDocument,
  withTugPaper,
  type DocumentState,
  type RegisterLine,
  type TugDocument,
} from '../../planning-core/survey/documents.ts';
import { validityNote } from '../../planning-core/survey/survey-tables.ts';
import { plural } from '../../planning-core/text/format.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { Mark } from './Mark.tsx';
import { StatusCard } from './StatusCard.tsx';

const TONES: Record<DocumentState, CheckStatus> = {
  valid: 'pass',
  'not required': 'not-applicable',
  missing: 'missing',
  'details missing': 'missing',
  'voyage not dated': 'missing',
  'changed since seen': 'missing',
  'expires too soon': 'fail',
};

interface HeadingProps {
  line: Pick<RegisterLine, 'name' | 'clause' | 'state'>;
  details: (string | undefined)[];
}

function Heading({ line: { name, clause, state }, details }: HeadingProps): ReactNode {
  return (
    <span className="part-title">
      <Mark status={TONES[state]} />
      <span>
        {name}
        <small>{[clause, ...details].filter(Boolean).join(' · ')}</small>
      </span>
      <span className={`check-result ${TONES[state]}`}>{state}</span>
    </span>
  );
}

function Line({ line, onAdd }: { line: RegisterLine; onAdd: () => void }): ReactNode {
  const { edit } = useWorkspace();
  if (!line.entry) {
    return (
      <div className="register-gap">
        <Heading line={line} details={[]} />
        <button aria-label={`Enter ${line.name}`} onClick={onAdd}>
          Enter
        </button>
      </div>
    );
  }
  const { id, number, issuer, expiresOn } = line.entry;
  const path = `survey.documents.${id}` as const;
  return (
    <Fold title={<Heading line={line} details={[number, issuer, expiresOn]} />} path={path}>
      <Fields
        paths={[
          `${path}.number`,
          `${path}.issuer`,
          `${path}.expiresOn`,
          `${path}.name`,
          `${path}.neverExpires`,
          `${path}.waiver`,
        ]}
      />
      <div className="row">
        {line.state === 'changed since seen' && (
          <button onClick={() => edit((plan) => withDocument(plan, id, line.kind))}>It still applies</button>
        )}
        <button onClick={onAdd}>Add another of this kind</button>
        <button onClick={() => edit((plan) => withValueAt(plan, path, undefined))}>Remove</button>
      </div>
    </Fold>
  );
}

function TugLine({ line }: { line: TugDocument }): ReactNode {
  const { edit, goTo } = useWorkspace();
  const { name, state, term, paperId, paper } = line;
  const heading = (
    <Heading
      line={line}
      details={[paper?.number, paper?.issuer, term && (term === 'never' ? 'no expiry' : `expires ${term}`)]}
    />
  );
  function enter(id: string): void {
    edit((plan) => withTugPaper(plan, id));
    goTo(`survey.tugPapers.${id}.number`);
  }
  if (!paper) {
    const lacksDetails = paperId !== undefined && state === 'details missing';
    return (
      <div className="register-gap">
        {heading}
        <button
          aria-label={`${lacksDetails ? 'Enter' : 'Go to'} ${name}`}
          onClick={() => (lacksDetails ? enter(paperId) : goTo(line.path))}
        >
          {lacksDetails ? 'Enter' : 'Go to it'}
        </button>
      </div>
    );
  }
  const path = `survey.tugPapers.${paper.id}` as const;
  return (
    <Fold title={heading} path={path}>
      <Fields paths={[`${path}.number`, `${path}.issuer`]} />
      <div className="row">
        {state === 'changed since seen' && <button onClick={() => enter(paper.id)}>It still applies</button>}
        <button onClick={() => goTo(line.path)}>Go to its expiry</button>
      </div>
    </Fold>
  );
}

export function RegisterPanel(): ReactNode {
  const { plan, assessment, edit, goTo } = useWorkspace();
  const gaps = missingDocuments(assessment).length;
  function add(kind: RegisterKind): void {
    const id = nextId('d', plan.survey.documents);
    edit((old) => withDocument(old, id, kind));
    goTo(`survey.documents.${id}.number`);
  }
  return (
    <div className="survey-desk">
      <StatusCard
        label="State of the register"
        status={gaps > 0 ? 'missing' : 'pass'}
        headline={gaps > 0 ? `${plural(gaps, 'document')} to enter or renew` : 'The register is in order'}
      >
        <p>{validityNote(assessment)}</p>
      </StatusCard>
      <Section title="Documents and gear certificates" path="survey.documents">
        {registerLines(assessment).map((line) => (
          <Line key={line.entry?.id ?? line.name} line={line} onAdd={() => add(line.kind)} />
        ))}
        <button className="add" onClick={() => add('other')}>
          Add another document
        </button>
      </Section>
      <Section title="The tug’s certificates">
        <p className="note">Their expiry dates are entered with the tug, as inputs of the plan.</p>
        {tugDocuments(assessment).map((line) => (
          <TugLine key={line.path} line={line} />
        ))}
      </Section>
    </div>
  );
}
