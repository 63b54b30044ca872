import { useDeferredValue, useEffect, useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { attempt } from '../../planning-core/formats/attempt.ts';
import type { FileRoute } from '../../planning-core/formats/route-file.ts';
import { holdsPositions } from '../../planning-core/formats/waypoint-lists/guess-layout.ts';
import type { ListSheet } from '../../planning-core/formats/waypoint-lists/list-layout.ts';
import { readListText } from '../../planning-core/formats/waypoint-lists/list-text.ts';
import { Alert } from '../widgets/Alert.tsx';
import { ItemChoice } from '../widgets/ItemChoice.tsx';
import { WaypointListPreview } from './WaypointListPreview.tsx';

interface Props {
  fileName?: string;
  /** Without them, the dialogue offers a box to paste into. */
  sheets?: ListSheet[];
  onImport: (route: FileRoute, notices: string[]) => void;
  onClose: () => void;
}

const EXAMPLE = 'Maas Center\t52 00.9 N\t003 48.8 E\nNoord Hinder\t52 00.1 N\t002 51.1 E';

export function WaypointListDialog({ fileName, sheets, onImport, onClose }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const [typed, setTyped] = useState('');
  const text = useDeferredValue(typed);
  const [sheetIndex, setSheetIndex] = useState(() => Math.max(0, sheets?.findIndex(holdsPositions) ?? 0));
  const pasted = useMemo(() => (text.trim() === '' ? undefined : attempt(() => readListText(text))), [text]);
  const sheet = sheets ? sheets[sheetIndex] : pasted?.value;
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);
  // Closing the element, and not just removing it, returns the focus to the button that opened it.
  const close = (): void => dialog.current?.close();
  const cancel = <button onClick={close}>Cancel</button>;

  return (
    // Keys stop here, so that Ctrl+Z mends the pasted text and does not undo the plan behind it.
    <dialog
      ref={dialog}
      className="list-dialog"
      aria-labelledby={titleId}
      onClose={onClose}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <h3 id={titleId}>{fileName ? `Import waypoints from ${fileName}` : 'Paste waypoints'}</h3>
      {!sheets && (
        <label className="field">
          Cells from a spreadsheet, or lines of text with one waypoint on each
          <textarea
            rows={sheet ? 4 : 8}
            wrap="off"
            spellCheck={false}
            placeholder={EXAMPLE}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
      )}
      {sheets && sheets.length > 1 && (
        <ItemChoice className="sheet" label="Sheet" items={sheets} index={sheetIndex} onChoose={setSheetIndex} />
      )}
      {pasted?.fault && <Alert>The text cannot be read: {pasted.fault}.</Alert>}
      {sheet ? (
        <WaypointListPreview
          key={`${sheetIndex} ${text}`}
          sheet={sheet}
          onImport={({ route, notices }) => {
            onImport({ ...route, name: fileName?.replace(/\.\w+$/, '') ?? '' }, notices);
            close();
          }}
        >
          {cancel}
        </WaypointListPreview>
      ) : (
        <div className="row actions">{cancel}</div>
      )}
    </dialog>
  );
}
