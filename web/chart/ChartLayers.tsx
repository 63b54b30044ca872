import type L from 'leaflet';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSettings } from '../state/settings.ts';
import '../styles/chart-layers.css';
import { GraticuleAndScale } from './GraticuleAndScale.tsx';
import { ONLINE_LAYERS, onlineLayer, type OnlineLayerId } from './online-layers.ts';

const LAYER_IDS = Object.keys(ONLINE_LAYERS) as OnlineLayerId[];

/** Shows one online layer, and says so while part of it is missing. */
function OnlineLayer({ map, id }: { map: L.Map; id: OnlineLayerId }): ReactNode {
  const [hasGaps, setHasGaps] = useState(false);
  const [layer] = useState(() => onlineLayer(id, setHasGaps));
  useEffect(() => {
    const reload = (): void => void layer.redraw();
    layer.addTo(map);
    window.addEventListener('online', reload);
    return () => {
      window.removeEventListener('online', reload);
      layer.remove();
    };
  }, [map, layer]);
  const { name, whenAbsent } = ONLINE_LAYERS[id];
  return (
    hasGaps && (
      <p className="notice" role="status">
        {name} did not load in full. {whenAbsent}{' '}
        <button className="link" aria-label={`Try ${name} again`} onClick={() => layer.redraw()}>
          Try again
        </button>
      </p>
    )
  );
}

/** What lies on the chart besides the coast and the plan: online layers, graticule and scale. */
export function ChartLayers({ map }: { map: L.Map }): ReactNode {
  const settings = useSettings();
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    function closeFromOutside({ target }: MouseEvent): void {
      if (menu.current && !(target instanceof Node && menu.current.contains(target))) menu.current.open = false;
    }
    document.addEventListener('click', closeFromOutside);
    return () => document.removeEventListener('click', closeFromOutside);
  }, []);
  return (
    <>
      <GraticuleAndScale map={map} />
      <div className="chart-layers">
        <details ref={menu}>
          <summary className="button">Layers</summary>
          <div role="group" aria-label="Online layers">
            {LAYER_IDS.map((id) => (
              <label key={id} className="tick">
                <input
                  type="checkbox"
                  checked={settings[id]}
                  onChange={({ target: { checked } }) => settings.change({ [id]: checked })}
                />
                <span>
                  {ONLINE_LAYERS[id].name} <small>{ONLINE_LAYERS[id].shows}</small>
                </span>
              </label>
            ))}
            <small>
              These need a connection, and their servers learn which area you view. The checks always use the built-in
              coast.
            </small>
          </div>
        </details>
        {LAYER_IDS.map((id) => settings[id] && <OnlineLayer key={id} map={map} id={id} />)}
      </div>
    </>
  );
}
