import { registerSW } from 'virtual:pwa-register';
import { sharedState } from './shared-state.ts';

interface Offline {
  isReady: boolean;
  /** Set once a newer release has been fetched. It reloads the page. */
  update?: () => void;
}

export const offline = sharedState<Offline>({ isReady: false });

/** A newer release waits for the user's word, so that no figure changes in the middle of a job. */
export function keepForOfflineUse(): void {
  if (!('serviceWorker' in navigator)) return;
  const update = registerSW({ onNeedRefresh: () => offline.set({ ...offline.get(), update: () => void update() }) });
  void navigator.serviceWorker.ready.then(() => offline.set({ ...offline.get(), isReady: true }));
}
