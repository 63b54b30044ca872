/** The present, written as a plan's times and dates are. */
import { formatIsoUtc } from '../../planning-core/text/time-text.ts';
import { MS_PER_MINUTE } from '../../planning-core/units.ts';

export const thisMinuteMs = (): number => Math.floor(Date.now() / MS_PER_MINUTE) * MS_PER_MINUTE;
export const thisMinuteUtc = (): string => formatIsoUtc(thisMinuteMs());
export const nowUtc = (): string => formatIsoUtc(Date.now());
export const today = (): string => thisMinuteUtc().slice(0, 10);
