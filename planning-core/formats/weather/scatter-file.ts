import { InputError, atPlace } from '../../input-error.ts';
import { quoted } from '../../text/number-text.ts';
import { tzFromPeriod, type PeriodKind } from '../../weather/periods.ts';
import type { SeaState } from '../../weather/scatter.ts';
import { attempt } from '../attempt.ts';
import { readScatter, type ScatterAsGiven } from '../scatter-text.ts';
import { sheetText, type Worksheet } from '../workbook.ts';
import { OpenQuestion, type WeatherFileOptions } from './reading-options.ts';

/** The least that a plan holds. */
const LEAST = { heightM: 0.01, periodS: 0.5 };

export interface ScatterFile {
  kind: 'scatter';
  /** With zero-crossing periods. */
  scatter: SeaState[];
  /** What its periods were in the file. */
  periodKind: PeriodKind;
}

function converted({ states, period }: ScatterAsGiven, options: WeatherFileOptions): ScatterFile {
  const periodKind = period?.kind ?? options.periodKind;
  if (!periodKind) throw new OpenQuestion('periodKind', 'the diagram does not say which period it gives');
  const scatter = states.map(({ heightM, periodS, weight }) => ({
    heightM: Math.max(LEAST.heightM, heightM),
    periodS: Math.max(LEAST.periodS, Number(tzFromPeriod(periodS, periodKind).toFixed(2))),
    weight,
  }));
  return { kind: 'scatter', scatter, periodKind };
}

export const scatterOfText = (text: string, options: WeatherFileOptions): ScatterFile =>
  converted(readScatter(text), options);

export function scatterOfSheets(sheets: readonly Worksheet[], options: WeatherFileOptions): ScatterFile {
  const readings = sheets.map((sheet) => ({
    name: quoted(sheet.name),
    ...attempt(() => atPlace(`sheet ${quoted(sheet.name)}`, () => readScatter(sheetText(sheet)))),
  }));
  const [first, second] = readings.filter(({ value }) => value);
  if (!first?.value) throw new InputError(readings[0]?.fault ?? 'the workbook is empty');
  if (second) {
    throw new InputError(
      `the sheets ${first.name} and ${second.name} each hold a diagram: save the one to use by itself`,
    );
  }
  return converted(first.value, options);
}
