import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { PORT_ROLES, type PortRole } from '../../planning-core/plan/route-schema.ts';
import { addListedPort, searchPorts, type ListedPort } from '../../planning-core/route/port-search.ts';
import { formatNumber } from '../../planning-core/text/format.ts';
import { formatPosition } from '../../planning-core/text/position-text.ts';
import { retryBuiltInPorts, usePortState } from '../state/port-index.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { PortIndexFile } from './PortIndexFile.tsx';

const MOST_FOUND = 6;

function figuresOf({ channelDepthM, anchorageDepthM, shelter, source }: ListedPort): string {
  if (!source) return 'Depth and shelter unknown';
  const depth = (depthM: number | undefined): string => (depthM ? `${formatNumber(depthM, 1)} m` : 'unknown');
  return `Channel ${depth(channelDepthM)} · anchorage ${depth(anchorageDepthM)} · shelter ${shelter ?? 'unknown'}`;
}

export function PortSearch(): ReactNode {
  const { editRoute, showWholeRoute } = useWorkspace();
  const { ports, listProblem, index } = usePortState();
  const [query, setQuery] = useState('');
  const box = useRef<HTMLInputElement>(null);
  const id = useId();
  const found = searchPorts(ports ?? [], query, MOST_FOUND);

  function mark(listed: ListedPort, role: PortRole): void {
    editRoute((route) => addListedPort(route, ports ?? [], listed, role));
    showWholeRoute();
    setQuery('');
    box.current?.focus();
  }

  function toResults(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    box.current?.parentElement?.querySelector<HTMLElement>('.found button')?.focus();
  }

  return (
    <>
      <div className="field" data-own-undo>
        <label htmlFor={id}>Find a port by name or UN/LOCODE</label>
        <input
          id={id}
          ref={box}
          type="search"
          value={query}
          autoComplete="off"
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={toResults}
        />
        {listProblem && (
          <Alert>
            {listProblem} <button onClick={retryBuiltInPorts}>Try again</button>
          </Alert>
        )}
        {ports && query.trim().length > 1 && found.length === 0 && (
          <small role="status">No listed port matches. Add it by position below.</small>
        )}
        <ul className="found">
          {found.map((port) => (
            <li key={[port.name, port.lat, port.lon].join()}>
              <span>
                <b>{port.name}</b>
                {port.country && `, ${port.country}`}{' '}
                <small>
                  {port.unlocode && `${port.unlocode} · `}
                  {formatPosition(port)}
                </small>
              </span>
              {index && <div>{figuresOf(port)}</div>}
              <span className="row">
                {(Object.entries(PORT_ROLES) as [PortRole, string][]).map(([role, wording]) => (
                  <button key={role} aria-label={`${port.name} as ${role}`} onClick={() => mark(port, role)}>
                    {wording}
                  </button>
                ))}
              </span>
            </li>
          ))}
        </ul>
      </div>
      <PortIndexFile />
    </>
  );
}
