import { createContext, use, useLayoutEffect, useMemo } from 'react';
import type { ForceUnit } from '../../planning-core/units.ts';
import { storedFields, type StoredFields } from './stored-fields.ts';

/** How this browser shows things. None of it is part of a plan, so none of it changes a fingerprint. */
export interface Settings {
  forceUnit: ForceUnit;
  palette: 'day' | 'night';
  /** The online chart layers. They are off until asked for, so that nothing leaves the machine. */
  openStreetMap: boolean;
  openSeaMap: boolean;
}

type SettingsControl = Settings & { change: (changed: Partial<Settings>) => void };

const store = storedFields('towplan.settings');

const settingsFrom = (stored: StoredFields): Settings => ({
  forceUnit: stored.forceUnit === 't' ? 't' : 'kN',
  palette: stored.palette === 'night' ? 'night' : 'day',
  openStreetMap: stored.openStreetMap === true,
  openSeaMap: stored.openSeaMap === true,
});

export const SettingsContext = createContext<SettingsControl | undefined>(undefined);

export function useSettings(): SettingsControl {
  const settings = use(SettingsContext);
  if (!settings) throw new Error('Settings are used outside the app');
  return settings;
}

export function useStoredSettings(): SettingsControl {
  const stored = store.useFields();
  const settings = useMemo<SettingsControl>(
    () => ({
      ...settingsFrom(stored),
      change: (changed) => store.write({ ...settingsFrom(store.read()), ...changed }),
    }),
    [stored],
  );
  useLayoutEffect(() => {
    document.documentElement.dataset.palette = settings.palette;
  }, [settings.palette]);
  return settings;
}
