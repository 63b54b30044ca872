import { ESCORT_TUG } from '../support/escort-tug.ts';

export const C1 = 'tug.stability.conditions.c1';

/** A GZ table at every 10°. */
export const levers = (...leversM) => leversM.map((leverM, index) => ({ heelDeg: 10 * index, leverM }));

export const tugChanges = (changes) => ({ tug: ESCORT_TUG, ...changes });
