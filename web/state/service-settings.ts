import type { Ledger } from '../../data/open-meteo/pacing.ts';
import type { ServiceSettings } from '../../data/open-meteo/settings.ts';
import { storedFields, type StoredFields } from './stored-fields.ts';

const store = storedFields('towplan.service');

function settingsFrom(stored: StoredFields): ServiceSettings {
  const textAt = (key: keyof ServiceSettings): string => (typeof stored[key] === 'string' ? stored[key] : '');
  return {
    baseUrl: textAt('baseUrl'),
    marineUrl: textAt('marineUrl'),
    forecastUrl: textAt('forecastUrl'),
    archiveUrl: textAt('archiveUrl'),
    apiKey: textAt('apiKey'),
    hasNoQuota: stored.hasNoQuota === true,
  };
}

export const serviceSettings = (): ServiceSettings => settingsFrom(store.read());
export const useServiceSettings = (): ServiceSettings => settingsFrom(store.useFields());
export const changeServiceSettings = (changed: ServiceSettings): void =>
  store.write({ ...serviceSettings(), ...changed });

export const ledger: Ledger = storedFields('towplan.quota');
