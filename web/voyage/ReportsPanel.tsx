import { useState, type ReactNode } from 'react';
import { progressOf } from '../../planning-core/log/progress.ts';
import { draftReports, type Report } from '../../planning-core/log/reports.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { download, fileStem } from '../widgets/download.ts';
import { Section } from '../widgets/Sections.tsx';

function Draft({ title, text }: Report): ReactNode {
  const { plan } = useWorkspace();
  const [outcome, setOutcome] = useState<string>();
  const name = title.toLowerCase();
  const copy = (): void =>
    void Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => setOutcome('Copied.'),
        () => setOutcome('The browser refused. Select the text and copy it.'),
      );
  return (
    <Section title={title}>
      <textarea readOnly aria-label={title} rows={text.split('\n').length + 2} value={text} />
      <div className="row">
        <button aria-label={`Copy the ${name}`} onClick={copy}>
          Copy
        </button>
        <button
          aria-label={`Save as text: the ${name}`}
          onClick={() => download(`${fileStem(plan)}-${name.replace(' ', '-')}.txt`, text, 'text/plain')}
        >
          Save as text
        </button>
        <span role="status">{outcome}</span>
      </div>
    </Section>
  );
}

export function ReportsPanel(): ReactNode {
  const { assessment, atlas } = useWorkspace();
  return (
    <>
      <Section title="Draft reports">
        <p className="note">
          Drawn from the log, for BKI 3.B.5.5. Copy one into your message, and fill in what is marked. Towplan sends
          nothing.
        </p>
        <div className="single">
          <Fields paths={['log.reportTo']} />
        </div>
      </Section>
      {draftReports(assessment, progressOf(assessment, atlas)).map((report) => (
        <Draft key={report.title} {...report} />
      ))}
    </>
  );
}
