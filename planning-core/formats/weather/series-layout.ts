import { InputError } from '../../input-error.ts';
import { quoted } from '../../text/number-text.ts';
import { wordsOf } from '../../text/plain-text.ts';
import { STORED_UNITS, factorOf, measureOf, readTitle, statedFactor, type Title } from './column-titles.ts';
import { isOpenMeteoTitle, modelPeriodKind } from './open-meteo-csv.ts';
import { OpenQuestion, type WeatherFileOptions } from './reading-options.ts';
import { isNdbcHeader } from './series-rows.ts';
import { timeColumns, type TimeColumns } from './time-columns.ts';

export interface SampleColumn extends Title {
  index: number;
  /** Turns a cell into the stored unit. */
  factor: number;
}

export interface Layout {
  origin: 'NDBC' | 'Open-Meteo' | undefined;
  width: number;
  time: TimeColumns;
  /** The index of each column, or −1. */
  place: { latitude: number; longitude: number; locationId: number };
  columns: SampleColumn[];
  unused: string[];
  notes: string[];
}

interface Context extends WeatherFileOptions {
  /** The text above the titles. */
  preamble: string;
  isOpenMeteo: boolean;
}

/** Undefined where the column cannot be used. */
function factorFor(title: Title, { speedUnit, preamble }: Context, notes: string[]): number | undefined {
  const { text, quantity, unit } = title;
  const measure = measureOf(quantity);
  // Open-Meteo's unit for what a model lacks.
  if (unit === 'undefined') return undefined;
  if (unit !== '') {
    const factor = statedFactor(title);
    if (factor !== 1)
      notes.push(
        `${quoted(text)} is converted from ${unit} to ${measure === 'height' ? 'metres' : STORED_UNITS[measure]}.`,
      );
    return factor;
  }
  if (quantity === 'currentMps') return undefined;
  if (measure === 'speed') {
    if (!speedUnit) throw new OpenQuestion('speedUnit', `${quoted(text)} does not state its unit`);
    notes.push(`${quoted(text)} states no unit, and was declared to be in ${speedUnit}.`);
    return factorOf(speedUnit, measure);
  }
  if (measure === 'height') {
    const other = /\b(ft|feet|cm|centimet\w+)\b/i.exec(preamble)?.[0];
    if (other) {
      throw new InputError(
        `${quoted(text)} has no unit, and the text above says ${quoted(other)}: add (m), (cm) or (ft)`,
      );
    }
    notes.push(`${quoted(text)} states no unit, and is taken to be in metres.`);
  }
  return 1;
}

function checkDistinct(columns: SampleColumn[]): void {
  const seen = new Map<string, string>();
  for (const { text, quantity, periodKind, model } of columns) {
    const key = `${quantity} ${periodKind ?? ''} ${model}`;
    const earlier = seen.get(key);
    if (earlier !== undefined) {
      throw new InputError(`${quoted(earlier)} and ${quoted(text)} give the same quantity: delete or rename one`);
    }
    seen.set(key, text);
  }
}

export function readLayout(titles: string[], units: string[], context: Context): Layout {
  const isNdbc = isNdbcHeader(titles);
  const origin = isNdbc ? 'NDBC' : context.isOpenMeteo || titles.some(isOpenMeteoTitle) ? 'Open-Meteo' : undefined;
  const time = timeColumns(
    titles.map((title, index) => (units[index] ? `${title} (${units[index]})` : title)),
    isNdbc,
  );
  if (!time) throw new InputError('no column gives the time');
  const notes: string[] = [];
  const columns = titles.flatMap((text, index) => {
    const title = readTitle(text);
    if (!title) return [];
    const below = (units[index] ?? '').replace(/^[([]|[)\]]$|^-$/g, '');
    if (title.unit && below && statedFactor(title) !== statedFactor({ ...title, unit: below })) {
      throw new InputError(`${quoted(text)} has another unit, ${quoted(below)}, under it: keep one`);
    }
    // NDBC's older files have no line of units.
    const unit = title.unit || below || (isNdbc ? STORED_UNITS[measureOf(title.quantity)] : '');
    const factor = factorFor({ ...title, unit }, context, notes);
    const periodKind = title.periodKind ?? (title.quantity === 'periodS' ? modelPeriodKind(title.model) : undefined);
    return factor === undefined ? [] : [{ ...title, unit, periodKind, index, factor }];
  });
  checkDistinct(columns);
  const indexOf = (pattern: RegExp): number => titles.findIndex((title) => pattern.test(wordsOf(title)));
  const place = {
    latitude: indexOf(/^lat(itude)?( deg(rees)?)?( n| north)?$/),
    longitude: indexOf(/^(lon|long|lng|longitude)( deg(rees)?)?( e| east)?$/),
    locationId: origin === 'Open-Meteo' ? indexOf(/^location id$/) : -1,
  };
  const used = new Set([...time.indexes, ...Object.values(place), ...columns.map(({ index }) => index)]);
  const unused = titles.filter((title, index) => title !== '' && !used.has(index));
  return { origin, width: titles.findLastIndex(Boolean) + 1, time, place, columns, unused, notes };
}
