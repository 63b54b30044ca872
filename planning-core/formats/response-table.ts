import { atPlace, InputError } from '../input-error.ts';
import type { Heading } from '../motions/closed-form.ts';
import { TABLE_KEYS } from '../motions/response-model.ts';
import { motionsSchema, type ResponseRow } from '../plan/motions-schema.ts';
import { isFigure, parseSmallNumber, parseTypedQuantity, partFigure, quoted } from '../text/number-text.ts';
import { isUnit } from '../text/unit-text.ts';
import { responseColumns, type ResponseColumn } from './response-titles.ts';
import { readSheets } from './table-file.ts';
import { filledWidth, readFigureTable, type TextRow } from './text-table.ts';

const HEADINGS_DEG = { beam: [90, 270, -90], head: [0, 180, -180, 360] };

const namesHeave = ({ cells }: TextRow): boolean => cells.length > 2 && cells.some((cell) => /heave/i.test(cell));

const isBare = (cell: string): boolean => isFigure(cell) && partFigure(cell).unit === '';

function isMeasured(cell = ''): boolean {
  const { unit } = partFigure(cell);
  return isFigure(cell) && (unit === '' || unit.includes('/') || isUnit(unit));
}

/** Figures with units start the table only below its titles, and from its first column. Elsewhere they are particulars. */
function firstFigures(rows: TextRow[]): number {
  const titled = rows.findIndex(namesHeave);
  const column = rows[titled]?.cells.findIndex(Boolean) ?? 0;
  return rows.findIndex(
    ({ cells }, index) =>
      cells.filter(isBare).length > 1 ||
      (titled >= 0 && index > titled && isMeasured(cells[column]) && cells.filter(isMeasured).length > 1),
  );
}

/** Where spaces part the columns, a unit or "phase" has been cut from its title, and only counting lines the titles up. */
function rejoined({ cells }: TextRow, width: number): string[] {
  const titles = cells.join(' ').split(/ (?![([]|phase\b)/i);
  if (titles.length === width) return titles;
  throw new InputError('the titles do not line up with the figures: part the columns by tabs, commas or semicolons');
}

const titlesOf = (lines: string[][]): string[] =>
  Array.from({ length: Math.max(...lines.map(filledWidth)) }, (_, index) =>
    lines
      .map((cells) => cells[index] ?? '')
      .join(' ')
      .trim(),
  );

function rowOf({ cells }: TextRow, columns: ResponseColumn[], heading: Heading): Record<string, number> {
  const read = ({ index, title, unit, convert }: ResponseColumn, periodS: number): number =>
    atPlace(`column ${quoted(title)}`, () =>
      convert(parseTypedQuantity(cells[index] ?? '', unit, unit, parseSmallNumber), periodS),
    );
  const [periodS = NaN] = columns.filter(({ key }) => key === 'periodS').map((column) => read(column, NaN));
  const figures = columns.map((column) => [column.key, Number(read(column, periodS).toPrecision(6))] as const);
  const { headingDeg, ...row } = Object.fromEntries(figures);
  if (headingDeg !== undefined && !HEADINGS_DEG[heading].includes(headingDeg))
    throw new InputError(`a heading of ${headingDeg}° is no ${heading} sea: keep only the rows of one heading`);
  return row;
}

/** Phases that all lie within a turn in radians may be radians, and as degrees would read as no phase at all. */
function refuseDoubtfulPhases(rows: Record<string, number>[], columns: ResponseColumn[]): void {
  const unstated = columns.filter(({ key, title }) => key.endsWith('PhaseDeg') && !/deg|°|rad/i.test(title));
  if (unstated[0] && unstated.every(({ key }) => rows.every((row) => Math.abs(row[key] ?? 0) <= 2 * Math.PI)))
    throw new InputError(`column ${quoted(unstated[0].title)}: must state its unit, deg or rad`);
}

function responsesIn(all: TextRow[], heading: Heading, isSpaced = false): ResponseRow[] {
  const start = firstFigures(all);
  if (start < 0 && all.some(namesHeave)) throw new InputError('has no row of figures below its titles');
  const from = all.findLastIndex((row, index) => index < start && namesHeave(row));
  const [titleRow, body] = [all[from], all.slice(start)];
  if (!titleRow)
    throw new InputError('needs a row of titles with Heave above the figures, such as Period (s), Heave, Roll (deg/m)');
  const titles = titlesOf(
    all
      .slice(from, start)
      .map((row) =>
        isSpaced ? atPlace(`row ${row.number}`, () => rejoined(row, body[0]?.cells.length ?? 0)) : row.cells,
      ),
  );
  const columns = atPlace(`row ${titleRow.number}`, () => responseColumns(titles, heading));
  const numbered = body
    .map((line) =>
      atPlace(`row ${line.number}`, () => {
        if (filledWidth(line.cells) > titles.length) throw new InputError('has more figures than there are titles');
        if (isSpaced && line.cells.length < titles.length)
          throw new InputError('has fewer figures than there are titles');
        return { number: line.number, row: rowOf(line, columns, heading) };
      }),
    )
    .sort((a, b) => (a.row.periodS ?? 0) - (b.row.periodS ?? 0));
  const rows = numbered.map(({ row }) => row);
  const repeated = numbered.find(({ row }, index) => row.periodS === rows[index - 1]?.periodS);
  if (repeated) throw new InputError(`row ${repeated.number}: repeats a period: keep one heading, speed and loading`);
  refuseDoubtfulPhases(rows, columns);
  const { data, error } = motionsSchema.shape[TABLE_KEYS[heading]].unwrap().safeParse(rows);
  if (data) return data;
  const { path: [index, key] = [], message } = error.issues[0] ?? {};
  const title = columns.find((column) => column.key === key)?.title;
  const place = title ? `row ${numbered[Number(index)]?.number}: column ${quoted(title)}` : 'the table';
  throw new InputError(`${place} ${message}`);
}

/** A table of responses in one heading, as it is pasted or saved as text. */
export function parseResponses(text: string, heading: Heading): ResponseRow[] {
  const { rows, separator } = readFigureTable(text);
  return responsesIn(rows, heading, separator === ' ');
}

/** Of several sheets, the one that is named for the heading. Others may be loading conditions, so none is guessed at. */
export async function readResponseFile(content: Uint8Array, heading: Heading): Promise<ResponseRow[]> {
  const all = await readSheets(content, readFigureTable);
  if (all[0]?.separator) return responsesIn(all[0].rows, heading, all[0].separator === ' ');
  const sheets = all.filter(({ rows }) => rows.some(namesHeave));
  const isNamed = ({ name }: { name: string }): boolean => new RegExp(`(?<![a-z])${heading}(?![a-z])`, 'i').test(name);
  const [sheet, other] = sheets.length > 1 ? sheets.filter(isNamed) : sheets;
  if (sheets.length === 0) throw new InputError('no sheet has a column titled as heave');
  if (!sheet || other) throw new InputError(`several sheets hold responses: put "${heading}" in the name of just one`);
  return atPlace(`sheet ${quoted(sheet.name)}`, () => responsesIn(sheet.rows, heading));
}
