import { useMemo, type ReactNode } from 'react';
import { CERTIFICATE_STATES, standingOf } from '../../planning-core/certificate/standing.ts';
import { exposureParticulars } from '../../planning-core/review/exposure.ts';
import {
  bindingWith,
  RELIANCE_KINDS,
  RELIANCE_TITLES,
  reliedOn,
  thinnestMargins,
  unmetAdvice,
  type Reliance,
} from '../../planning-core/review/findings.ts';
import { OWN_ENTRIES_TITLE, ownEntries, ownEntryText } from '../../planning-core/review/own-entries.ts';
import { openQueries } from '../../planning-core/review/queries.ts';
import { documentsTable, MARGINS_NOTE, NO_DOCUMENT_MISSING } from '../../planning-core/review/review-tables.ts';
import { plural } from '../../planning-core/text/format.ts';
import { AwaitedInputs } from '../checks/AwaitedInputs.tsx';
import { CheckList, CheckSection } from '../checks/CheckList.tsx';
import { OpenMatters } from '../checks/OpenMatters.tsx';
import { PrintButtons } from '../documents/PrintButtons.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { NamedValues } from '../widgets/NamedValues.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import '../styles/review.css';

function Reliances({ title, items, startsOpen }: { title: string; items: Reliance[]; startsOpen: boolean }): ReactNode {
  return (
    <Fold title={`${title} (${items.length})`} startsOpen={startsOpen && items.length > 0}>
      {items.length === 0 && <p className="note">No check rests on any.</p>}
      <ul className="reliances">
        {items.map(({ text, checks }) => (
          <li key={text}>
            {text}
            <details>
              <summary>Bears on {plural(checks.length, 'check')}</summary>
              <CheckList checks={checks} />
            </details>
          </li>
        ))}
      </ul>
    </Fold>
  );
}

export function ReviewPanel(): ReactNode {
  const { plan, assessment, goTo } = useWorkspace();
  const entered = ownEntries(plan, useSettings().forceUnit);
  const { checks } = assessment;
  const exposure = useMemo(() => exposureParticulars(assessment), [assessment]);
  const [failed, waiting] = [bindingWith(checks, 'fail'), bindingWith(checks, 'missing')];
  const [margins, advice] = [thinnestMargins(checks), unmetAdvice(checks)];
  const documents = documentsTable(assessment);
  const counts = {
    Passed: bindingWith(checks, 'pass').length,
    Failed: failed.length,
    'Lack inputs': waiting.length,
    'User’s figures': reliedOn(checks, 'override').length,
    'Documents missing': documents.rows.length,
    'Open queries': openQueries(plan.review).length,
  };
  return (
    <>
      <NamedValues className="readings" values={Object.entries(counts)} />
      <PrintButtons kinds={['review']}>
        <button className="link" onClick={() => goTo('certificate.approval')}>
          Certificate: {CERTIFICATE_STATES[standingOf(assessment).state].toLowerCase()}
        </button>
      </PrintButtons>
      <CheckSection title="Failed" checks={failed} />
      {waiting.length > 0 && (
        <Section title="Inputs still needed">
          <AwaitedInputs />
          <CheckList checks={waiting.filter(({ missingInputs }) => missingInputs.length === 0)} />
        </Section>
      )}
      <Section title="The five thinnest margins">
        <CheckList checks={margins} />
        <p className="note">{margins.length > 0 ? MARGINS_NOTE : 'No binding check has passed on figures yet.'}</p>
      </Section>
      <Section title="Exposure">
        <NamedValues className="exposure" values={exposure} />
      </Section>
      <Section title="What the checks rely on">
        <Fold title={`${OWN_ENTRIES_TITLE} (${entered.length})`} startsOpen={entered.length > 0}>
          {entered.length === 0 && <p className="note">There is none.</p>}
          <ul className="reliances">
            {entered.map((entry) => (
              <li key={entry.path}>{ownEntryText(entry)}</li>
            ))}
          </ul>
        </Fold>
        {RELIANCE_KINDS.map((kind) => (
          <Reliances
            key={kind}
            title={RELIANCE_TITLES[kind]}
            items={reliedOn(checks, kind)}
            startsOpen={kind !== 'interpretation'}
          />
        ))}
        <Reliances title="Planning methods" items={reliedOn(checks, 'method')} startsOpen={false} />
      </Section>
      <CheckSection title="Advice not met" checks={advice} />
      <Section title="Missing documents">
        {documents.rows.length > 0 ? <TableView table={documents} /> : <p>{NO_DOCUMENT_MISSING}</p>}
      </Section>
      <Section title="Outside the verdict">
        <Fold title="Binding checks that do not apply, and why">
          <CheckList checks={bindingWith(checks, 'not-applicable')} />
        </Fold>
        <Fold title="Left to survey">
          <OpenMatters />
        </Fold>
      </Section>
    </>
  );
}
