import { useState, type ReactNode } from 'react';
import { fetchFonts } from '../../data/browser-files.ts';
import { DOCUMENTS, type DocumentKind } from '../../planning-core/documents/document-kinds.ts';
import type { Imprint } from '../../planning-core/documents/page-furniture.ts';
import { useSettings } from '../state/settings.ts';
import { messageOf } from '../state/use-loaded.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { download, fileStem } from '../widgets/download.ts';

const imprintNow = (): Imprint => ({ nowMs: Date.now(), programVersion: PROGRAM_VERSION });

export function PrintButtons({ kinds, children }: { kinds: readonly DocumentKind[]; children?: ReactNode }): ReactNode {
  const { plan, assessment, atlas } = useWorkspace();
  const { forceUnit } = useSettings();
  const [{ isBusy, notice, problem }, setOutcome] = useState<{ isBusy?: boolean; notice?: string; problem?: string }>(
    {},
  );

  async function print(kind: DocumentKind): Promise<void> {
    setOutcome({ isBusy: true, notice: 'Making the document…' });
    try {
      const [{ renderDocument }, fonts] = await Promise.all([
        import('../../planning-core/documents/render.ts'),
        fetchFonts(plan),
      ]);
      const { bytes, notices } = renderDocument(kind, assessment, atlas, fonts, { ...imprintNow(), forceUnit });
      const fileName = `${fileStem(plan)}-${DOCUMENTS[kind].fileEnding}.pdf`;
      download(fileName, bytes, 'application/pdf');
      setOutcome({ notice: [`Saved ${fileName}.`, ...notices].join(' ') });
    } catch (error) {
      setOutcome({ problem: `The document could not be made: ${messageOf(error)}` });
    }
  }

  return (
    <>
      <div className="row">
        {kinds.map((kind) => (
          <button key={kind} className="primary" disabled={isBusy} onClick={() => void print(kind)}>
            {DOCUMENTS[kind].name} (PDF)
          </button>
        ))}
        {children}
      </div>
      {(notice ?? problem) && (
        <p className={problem ? 'notice problem' : 'notice'} role={problem ? 'alert' : 'status'}>
          {notice ?? problem}
        </p>
      )}
    </>
  );
}
