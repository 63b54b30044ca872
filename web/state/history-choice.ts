import { HISTORY_SPACINGS_NM } from '../../planning-core/weather/fetch-points.ts';
import { storedFields } from './stored-fields.ts';

/** What was last chosen to fetch. It is kept, so that a fetch resumed after a reload asks for the same. */
interface HistoryChoice {
  firstYear?: number;
  lastYear?: number;
  spacingNm: number;
  wavesOnly: boolean;
}

const store = storedFields('towplan.history-choice');

export function useHistoryChoice(): HistoryChoice {
  const { firstYear, lastYear, spacingNm, wavesOnly } = store.useFields();
  return {
    ...(typeof firstYear === 'number' && typeof lastYear === 'number' && { firstYear, lastYear }),
    spacingNm: HISTORY_SPACINGS_NM.find((offeredNm) => offeredNm === spacingNm) ?? HISTORY_SPACINGS_NM[0],
    wavesOnly: wavesOnly === true,
  };
}

export const changeHistoryChoice = (changed: Partial<HistoryChoice>): void =>
  store.write({ ...store.read(), ...changed });
