import { useMemo, useState, type ReactNode } from 'react';
import { readWorldPortIndex } from '../../planning-core/formats/world-port-index.ts';
import { withBlanksFilled } from '../../planning-core/route/port-search.ts';
import { formatNumber, plural } from '../../planning-core/text/format.ts';
import { keepPortIndex, removePortIndex, usePortState, type LoadedIndex } from '../state/port-index.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { FileButton } from '../widgets/FileButton.tsx';
import { Fold } from '../widgets/Sections.tsx';

const MOST_NOTICES = 8;

function IndexReport({ index: { fileName, notices } }: { index: LoadedIndex }): ReactNode {
  return (
    <p className="notice" role="status">
      Loaded {fileName}. Most of its depths are the low end of a 1.5&nbsp;m band. Confirm them on a nautical chart.
      {notices.slice(0, MOST_NOTICES).map((notice) => (
        <small key={notice}>{notice}</small>
      ))}
      {notices.length > MOST_NOTICES && <small>And {notices.length - MOST_NOTICES} more.</small>}
    </p>
  );
}

export function PortIndexFile(): ReactNode {
  const { plan, editRoute } = useWorkspace();
  const { ports, index, storageProblem } = usePortState();
  const [problem, setProblem] = useState<string>();
  const fillable = useMemo(
    () => plan.route.ports.filter((port) => withBlanksFilled(port, ports ?? []) !== port),
    [plan.route.ports, ports],
  );

  function load(content: Uint8Array, fileName: string): void {
    void keepPortIndex({ ...readWorldPortIndex(content), fileName });
    setProblem(undefined);
  }

  function remove(): void {
    void removePortIndex();
    setProblem(undefined);
  }

  const fill = (): void =>
    editRoute((route) => ({ ...route, ports: route.ports.map((port) => withBlanksFilled(port, ports ?? [])) }));

  const held = index && `${formatNumber(index.ports.length, 0)} listed`;
  return (
    <>
      <Fold
        title={
          <>
            World Port Index <small>{held ?? 'Not loaded: ports have no depth or shelter'}</small>
          </>
        }
      >
        {index ? (
          <IndexReport index={index} />
        ) : (
          <p className="note">
            Download the index (Pub. 150) as CSV from NGA’s Maritime Safety Information site, and load it here. It stays
            in this browser. A plan carries the figures of the ports that it uses.
          </p>
        )}
        <div className="row">
          <FileButton onFile={load} onProblem={(message) => setProblem(`${message}. The port list is unchanged.`)}>
            {index ? 'Replace the index' : 'Load the index'}
          </FileButton>
          {index && <button onClick={remove}>Remove the index</button>}
        </div>
        <Alert>{problem}</Alert>
      </Fold>
      <Alert>{storageProblem}</Alert>
      {fillable.length > 0 && (
        <button className="add" title={fillable.map(({ name }) => name).join(', ')} onClick={fill}>
          Fill blank depths and shelter of {plural(fillable.length, 'port')} from the index
        </button>
      )}
    </>
  );
}
