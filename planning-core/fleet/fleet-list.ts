import { readSheets } from '../formats/table-file.ts';
import { isBlank, isTotalRow, readNamedTable, type TextRow } from '../formats/text-table.ts';
import { atPlace, InputError } from '../input-error.ts';
import { checkCount, LIMITS } from '../limits.ts';
import { fieldAt, type Field } from '../plan/fields.ts';
import { withValueAt } from '../plan/paths.ts';
import { planSchema, type FieldPath, type Plan } from '../plan/plan-schema.ts';
import type { CertificateKind, TugCertificate } from '../plan/tug-service-schema.ts';
import { numberReader, parseTypedQuantity, partFigure, quoted } from '../text/number-text.ts';
import { wordsOf } from '../text/plain-text.ts';
import { parseTypedDay } from '../text/time-text.ts';
import { isUnit, readUnitTitle } from '../text/unit-text.ts';
import { blankRecord } from './fleet-records.ts';

const EXPIRY = '(expiry( date)?|expires|valid until)';
const CERTIFICATE_HEADINGS: Record<CertificateKind, string> = {
  registry: 'registry',
  tonnage: 'tonnage',
  class: 'class',
  loadLine: 'load ?line',
  safetyConstruction: 'safety construction',
  safetyEquipment: 'safety equipment',
  safetyRadio: '(safety )?radio',
  towingGear: 'towing gear',
  bollardPull: 'bollard pull|bp',
};

/** Each heading, in lower case and without its unit. */
const HEADINGS: [FieldPath, RegExp][] = [
  ['tug.name', /^((tug|vessel|ship)( name)?|name)$/],
  ['tug.callSign', /^(call ?sign|imo( no| number)?)$/],
  ['tug.owner', /^(owner|operator)$/],
  ['tug.registry', /^(port of )?registry$/],
  ['tug.bollardPullKN', /^((certified |continuous )?bollard pull|bp)$/],
  ['tug.powerKW', /^((total )?(engine )?power)$/],
  ['tug.lengthM', /^(length( overall)?|loa)$/],
  ['tug.breadthM', /^(breadth|beam)$/],
  ['tug.depthM', /^depth$/],
  ['tug.draughtM', /^(draught|draft)$/],
  ['tug.blockCoefficient', /^(block coefficient|cb)$/],
  ['tug.freeSpeedKnots', /^((free( running)? |max )?speed)$/],
  ['tug.grossTonnage', /^(gross tonnage|gt)$/],
  ['tug.notation', /^notation$/],
  ['tug.restriction', /^(service )?restriction$/],
  ...Object.entries(CERTIFICATE_HEADINGS).map(([kind, words]): [FieldPath, RegExp] => [
    `tug.service.certificates.${kind as CertificateKind}.expiresOn`,
    new RegExp(`^(${words})( cert(ificate)?( ${EXPIRY})?| ${EXPIRY})$`),
  ]),
  ['gear.drums', /^(winch )?drums$/],
  ['gear.mainTowline.mblKN', /^(main )?(towline|tow wire|wire) (mbl|breaking load)$/],
  ['gear.mainTowline.lengthM', /^(main )?(towline|tow wire|wire) length$/],
  ['gear.mainTowline.diameterMm', /^(main )?(towline|tow wire|wire) diameter$/],
  ['gear.spareTowline.count', /^spare (towlines|wires)$/],
  ['gear.spareTowline.mblKN', /^spare (towline |wire )?(mbl|breaking load)$/],
  ['gear.spareTowline.lengthM', /^spare (towline |wire )?length$/],
  ['fuel.capacityT', /^(fuel|tank) capacity$/],
  ['fuel.towingTPerDay', /^(towing burn|(fuel )?consumption)$/],
];

/** Brokers list these in tonnes and horsepower as often as in kN and kW, so their unit is never assumed. */
const UNITS_TO_STATE = ['kN', 'kW'];

interface Column {
  heading: string;
  path: FieldPath;
  field: Field;
  unit: string;
}

function columnOf(heading: string): Column | undefined {
  const read = readUnitTitle(heading, (words) => HEADINGS.find(([, pattern]) => pattern.test(words))?.[0]);
  return read && { heading, path: read.meaning, field: fieldAt(planSchema, read.meaning), unit: read.unit };
}

function valueOf({ field, unit }: Column, cell: string, readNumber: (digits: string) => number): unknown {
  if (field.options) {
    const chosen = Object.entries(field.options).find((names) => names.some((name) => wordsOf(name) === wordsOf(cell)));
    if (!chosen) throw new InputError(`${quoted(cell)} is none of ${Object.keys(field.options).join(', ')}`);
    return chosen[0];
  }
  if (field.kind === 'day') return parseTypedDay(cell);
  const isBare = field.kind === 'number' && partFigure(cell).unit === '';
  if (isBare && !unit && UNITS_TO_STATE.includes(field.unit ?? ''))
    throw new InputError(
      `its unit is not stated: put ${field.unit === 'kN' ? '(t) or (kN)' : '(kW) or (hp)'} in the heading`,
    );
  const stored = field.unit ?? '';
  const value =
    field.kind === 'number' ? parseTypedQuantity(cell, stored, (stored && unit) || stored, readNumber) : cell;
  const issue = field.schema.safeParse(value).error?.issues[0];
  if (issue) throw new InputError(issue.message);
  return value;
}

const STANDINGS: [TugCertificate['standing'], RegExp][] = [
  ['permanent', /^(permanent|does not expire)$/i],
  ['not-prescribed', /^not (prescribed|required)$/i],
];

/** A certificate's cell holds its date, to which a workbook adds midnight, or says why it has none. */
function withCell(record: Plan, column: Column, cell: string, readNumber: (digits: string) => number): Plan {
  if (column.field.kind !== 'day') return withValueAt(record, column.path, valueOf(column, cell, readNumber));
  const standing = STANDINGS.find(([, words]) => words.test(cell))?.[0];
  return standing
    ? withValueAt(record, column.path.replace(/expiresOn$/, 'standing'), standing)
    : withValueAt(record, column.path, valueOf(column, cell.replace(/T[\d:]+Z$/, ''), readNumber));
}

export interface FleetList {
  tugs: Plan[];
  /** The headings of the columns that were not read. */
  passedOver: string[];
}

function listIn(rows: TextRow[]): FleetList | undefined {
  const headAt = rows.findIndex(({ cells }) => {
    const paths = cells.flatMap((cell) => columnOf(cell)?.path ?? []);
    return paths.includes('tug.name') && paths.length > 1;
  });
  const headings = rows[headAt]?.cells;
  if (!headings) return undefined;
  const below = rows[headAt + 1]?.cells ?? [];
  const isNamed = headings.some(
    (heading, index) => columnOf(heading)?.path === 'tug.name' && !isBlank(below[index] ?? ''),
  );
  const units = !isNamed && below.some(isUnit) && !below.some((cell) => /^\d/.test(cell)) ? below : [];
  const columns = headings
    .map(columnOf)
    .map(
      (column, index) => column && { ...column, unit: column.unit || (units[index] ?? '').replace(/[()[\]]|^-$/g, '') },
    );
  const twice = columns.find(
    (column, index) => column && columns.findIndex((one) => one?.path === column.path) < index,
  );
  if (twice) throw new InputError(`the column ${quoted(twice.heading)} repeats an earlier one: keep one of them`);
  const body = rows.slice(headAt + (units.length > 0 ? 2 : 1)).filter(({ cells }) => cells.join() !== headings.join());
  if (isTotalRow(body.at(-1)?.cells ?? [])) body.pop();
  checkCount(body.length, LIMITS.listedTugs, 'tugs in the list');
  const readNumber = numberReader(
    body.flatMap(({ cells }) => cells.filter((_, index) => columns[index]?.field.kind === 'number')),
  );
  const tugs = body.map(({ number, cells }) => {
    if (cells.slice(headings.length).some(Boolean))
      throw new InputError(`row ${number} has more cells than there are headings: a comma may have split a figure`);
    const tug = columns.reduce((record, column, index) => {
      const cell = cells[index];
      if (!column || !cell || (isBlank(cell) && !/^none$/i.test(cell))) return record;
      return atPlace(`row ${number}, ${quoted(column.heading)}`, () => withCell(record, column, cell, readNumber));
    }, blankRecord('tug'));
    if (!tug.tug.name) throw new InputError(`row ${number} has no name`);
    return tug.gear.drums ? withValueAt(tug, 'gear.connection', 'winch') : tug;
  });
  return { tugs, passedOver: headings.filter((heading, index) => heading && !columns[index]) };
}

/** The tugs in a spreadsheet or CSV file, one to a row under headings. */
export async function readFleetList(content: Uint8Array): Promise<FleetList> {
  const sheets = await readSheets(content, readNamedTable);
  const lists = sheets.flatMap(({ rows }) => listIn(rows) ?? []);
  const tugs = lists.flatMap((list) => list.tugs);
  if (tugs.length === 0) throw new InputError('no tug is listed under headings such as Name and Bollard pull (t)');
  return { tugs, passedOver: [...new Set(lists.flatMap(({ passedOver }) => passedOver))] };
}
