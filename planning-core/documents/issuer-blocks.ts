import { membersOf } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { TOW_KINDS } from '../rules/isc/least-speed.ts';
import { isWritten } from '../survey/written.ts';
import { words } from '../tables/table.ts';
import { NOT_STATED } from '../tables/voyage-particulars.ts';
import { formatBrief } from '../text/format.ts';
import { PAGE, TEXT_WIDTH } from './pdf-operators.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS, NAVY } from './pdf-palette.ts';
import { paintPicture } from './pdf-pictures.ts';

/** What the certificate and the survey report share. */

const LOGO_BOX = { widthMm: 42, heightMm: 18 };

export function letterhead(pages: PdfPages, { certificate: { organisation, address, logo } }: Plan): void {
  const top = pages.y;
  const indent = logo ? paintPicture(pages, logo, PAGE.side, top, LOGO_BOX).widthMm + 5 : 0;
  if (isWritten(organisation)) pages.text(organisation, { sizePt: 12, bold: true, colour: NAVY, indent, after: 0.5 });
  if (isWritten(address)) pages.text(address, { sizePt: 8, colour: INKS.muted, indent });
  if (logo) pages.y = Math.max(pages.y, top + LOGO_BOX.heightMm);
  if (pages.y > top) pages.y += 3;
}

export const metres = (...sizesM: (number | undefined)[]): string =>
  sizesM.includes(undefined) ? NOT_STATED : `${sizesM.map((sizeM) => formatBrief(sizeM ?? 0)).join(' × ')} m`;

const LABEL_MM = 34;
const MOST_ABREAST = 3;

/** Every tow and tug of the formation, a column for each. */
export function vessels(pages: PdfPages, plan: Plan): void {
  const { tows, tugs } = membersOf(plan);
  const all = [
    ...tows.map(({ plan: { tow } }) => ({
      ...tow,
      heading: tow.kind ? `Tow: ${TOW_KINDS[tow.kind].label.toLowerCase()}` : 'Tow',
    })),
    ...tugs.map(({ plan: { tug } }) => ({ ...tug, heading: 'Tug' })),
  ];
  for (let first = 0; first < all.length; first += MOST_ABREAST) {
    const shown = all.slice(first, first + MOST_ABREAST);
    const stated = (label: string, key: 'name' | 'callSign' | 'registry' | 'owner'): string[] => [
      label,
      ...shown.map((vessel) => vessel[key] ?? NOT_STATED),
    ];
    const rows = [
      stated('Name', 'name'),
      stated('Call sign or number', 'callSign'),
      stated('Port of registry', 'registry'),
      stated('Owner', 'owner'),
      ['Length × breadth', ...shown.map(({ lengthM, breadthM }) => metres(lengthM, breadthM))],
      ['Draught', ...shown.map(({ draughtM }) => metres(draughtM))],
    ];
    const columns = [words(''), ...shown.map(({ heading }) => words(heading))];
    pages.table({ title: '', columns, rows }, [LABEL_MM, ...shown.map(() => (TEXT_WIDTH - LABEL_MM) / shown.length)]);
  }
}

export function signatureBlock(
  pages: PdfPages,
  { survey, certificate }: Plan,
  heading: string,
  statement: string,
): void {
  const signer = [survey.surveyor, certificate.organisation].filter(isWritten).join(', for ');
  pages.heading(heading, 36);
  pages.text(signer ? `${statement} To be signed by ${signer}.` : statement);
  pages.keep(20);
  const columnMm = TEXT_WIDTH / 3;
  const lineY = pages.y + 14;
  for (const [index, caption] of ['Surveyor and organisation', 'Place and date', 'Signature'].entries()) {
    const left = PAGE.side + index * columnMm;
    pages.pdf
      .setDrawColor(INKS.muted)
      .setLineWidth(0.2)
      .line(left, lineY, left + columnMm - 6, lineY);
    pages.typeface.draw(caption, left, lineY + 3.5, { sizePt: 7.5, colour: INKS.muted });
  }
  pages.y = lineY + 8;
}
