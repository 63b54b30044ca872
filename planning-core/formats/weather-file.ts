import { atPlace, InputError, placed } from '../input-error.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { sumOf } from '../numeric.ts';
import { quoted } from '../text/number-text.ts';
import type { WeatherRecord } from '../weather/series.ts';
import { tableText } from './decode-text.ts';
import { mergePlaces } from './weather/merge-places.ts';
import { observationsOf, type Observations } from './weather/observations.ts';
import { OPEN_METEO_CREDIT } from './weather/open-meteo-csv.ts';
import type { WeatherFileOptions } from './weather/reading-options.ts';
import { isRecordFile, readRecordFile } from './weather/record-file.ts';
import { scatterOfSheets, scatterOfText, type ScatterFile } from './weather/scatter-file.ts';
import { textSheet, workbookSheet, type Sheet } from './weather/series-rows.ts';
import { readTables } from './weather/series-tables.ts';
import { isWorkbook, readWorkbook } from './workbook.ts';

export type WeatherFile = { kind: 'record'; record: WeatherRecord; isSaved?: true } | ScatterFile;

export interface ChosenFile {
  /** Put in front of any complaint, unless it is empty. */
  name: string;
  content: Uint8Array;
}

/** What the time series read so far have given. */
interface Gathered {
  observations: Observations[];
  notes: Set<string>;
  credits: Set<string>;
}

const CREDITS = { NDBC: 'NOAA National Data Buoy Center', 'Open-Meteo': OPEN_METEO_CREDIT };
const NO_TITLES =
  'no line of titles names both a time and a wave height or wind, such as "time, Hs (m), Tz (s), wind speed (kn)"';
const DATED_LINE =
  /^\W{0,3}(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3\d{4}|(19|20)\d\d([\s,;]+\d\d?){3}|\d{10})(?![\d.])/m;

function gather(
  sheet: Sheet,
  where: string,
  options: WeatherFileOptions,
  { observations, notes, credits }: Gathered,
): void {
  for (const table of readTables(sheet, options)) {
    const { rowNumbers, layout } = table;
    const placeOf = (index: number): string => `${where}${where && ': '}${sheet.rowWord} ${rowNumbers[index] ?? 0}`;
    observations.push({ ...observationsOf(table, options, notes), placeOf });
    if (layout.origin) credits.add(CREDITS[layout.origin]);
  }
}

/** Gives a file that stands alone. A time series is added to `gathered` instead. */
async function readOne(
  { name, content }: ChosenFile,
  options: WeatherFileOptions,
  gathered: Gathered,
): Promise<WeatherFile | undefined> {
  if (isRecordFile(content)) return { kind: 'record', record: readRecordFile(content), isSaved: true };
  if (!isWorkbook(content)) {
    checkSize(content.length, LIMITS.seriesMB);
    const text = tableText(content);
    const sheet = textSheet(text);
    if (!sheet && DATED_LINE.test(text.slice(0, 100_000))) throw new InputError(NO_TITLES);
    if (!sheet) return scatterOfText(text, options);
    gather(sheet, name, options, gathered);
    return undefined;
  }
  const worksheets = await readWorkbook(content);
  if (!worksheets.some(({ rows }) => workbookSheet(rows))) {
    const isDated = worksheets.some(({ rows }) => DATED_LINE.test(rows.at(-1)?.cells.join(' ').trim() ?? ''));
    if (isDated) throw new InputError(NO_TITLES);
    return scatterOfSheets(worksheets, options);
  }
  for (const worksheet of worksheets) {
    const sheet = workbookSheet(worksheet.rows);
    const title = `sheet ${quoted(worksheet.name)}`;
    if (sheet) atPlace(title, () => gather(sheet, `${name}${name && ': '}${title}`, options, gathered));
    else gathered.notes.add(`The ${title} holds no time series, and is not used.`);
  }
  return undefined;
}

function sourceOf(names: string[], credits: Set<string>): string {
  const listed = names.length > 3 ? `${names[0] ?? ''} and ${names.length - 1} more files` : names.join(', ');
  return [...credits, listed].filter(Boolean).join('; ') || 'Imported time series';
}

/**
 * A history or a scatter diagram, known by its content. Several time series are merged by place and time.
 * Rejects with an OpenQuestion where an option is needed, and otherwise with an InputError.
 */
export async function readWeatherFiles(
  files: readonly ChosenFile[],
  options: WeatherFileOptions = {},
): Promise<WeatherFile> {
  checkSize(
    sumOf(files, ({ content }) => content.length),
    LIMITS.fileMB,
  );
  const gathered: Gathered = { observations: [], notes: new Set(), credits: new Set() };
  for (const file of files) {
    try {
      const whole = await readOne(file, options, gathered);
      if (whole && files.length > 1) {
        throw new InputError('a scatter diagram or a saved history cannot be merged: choose it by itself');
      }
      if (whole) return whole;
    } catch (error) {
      throw placed(error, file.name);
    }
  }
  const points = mergePlaces(gathered.observations, gathered.notes);
  const source = sourceOf(
    files.map(({ name }) => name || (options.name ?? '')),
    gathered.credits,
  );
  return { kind: 'record', record: { source, notes: [...gathered.notes], points } };
}

export const readWeatherFile = (content: Uint8Array, options: WeatherFileOptions = {}): Promise<WeatherFile> =>
  readWeatherFiles([{ name: '', content }], options);
