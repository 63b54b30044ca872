import { getDocumentProxy } from 'unpdf';
import { expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { DOCUMENT_KINDS } from '../../planning-core/documents/document-kinds.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { assessed, atlas, barge, CRATE, portsAt } from '../support/plans.ts';
import { surveyed } from '../support/surveyed.ts';

const NAMES = 'Świnoujście Hải Phòng 华富708';
const WORD = 'W'.repeat(200);
const LONG = `${`${NAMES} `.repeat(3)}${WORD}`;
/** In points from the bottom left corner of the page. */
const [RIGHT_MARGIN, BELOW_FOOT] = [545.5, 18];

const plan = surveyed(
  barge({
    title: LONG,
    'tow.name': NAMES,
    'tow.owner': WORD,
    'tug.name': NAMES,
    'tug.owner': LONG,
    'tug.registry': 'Δίας 해',
    'tug.callSign': '해',
    'tow.gmM': 10,
    cargo: [{ ...CRATE, name: NAMES }],
    'route.ports': portsAt([NAMES, 0, -140, 'departure', { remarks: WORD }], ['해', 0, -130, 'destination']),
    'narrative.seaAreas': LONG.repeat(20),
    'review.queries': [{ id: 'q1', text: LONG.repeat(4), answer: WORD }],
    'log.entries': [{ id: 'e1', remarks: LONG.repeat(20) }],
    'log.inspections': [{ id: 'i1', remarks: LONG }],
  }),
  {
    'survey.remarks': LONG,
    'survey.answers.oil.remark': LONG,
    'certificate.address': LONG,
    'certificate.conditions': [{ id: 'own1', text: LONG }],
  },
);
const [assessment, fonts] = [assessed(plan), await loadFonts(plan)];

it.each(DOCUMENT_KINDS)(
  'the %s prints names as typed, wraps long text, and reports what it cannot print',
  async (kind) => {
    const { bytes, notices } = renderDocument(kind, assessment, atlas, fonts, { nowMs: 0, programVersion: '1.2.3' });
    const pdf = await getDocumentProxy(new Uint8Array(bytes));
    const items = [];
    for (let page = 1; page <= pdf.numPages; page++)
      items.push(...(await (await pdf.getPage(page)).getTextContent()).items);
    const text = items.map(({ str }) => str).join('');
    for (const name of NAMES.split(' ')) expect(text).toContain(name);
    expect(text).not.toContain('świnoujście');
    expect(new Set(text.match(/\[U\+\w+\]/g))).toEqual(new Set(['[U+D574]']));
    expect(notices).toEqual([expect.stringContaining('해 as [U+D574].')]);
    const outside = ({ transform: [, , , , x, y], width, str }) =>
      str.trim() !== '' && str !== 'DRAFT' && (x + width > RIGHT_MARGIN || x < 50 || y < BELOW_FOOT);
    expect(items.filter(outside).map(({ str }) => str)).toEqual([]);
    if (kind !== 'tug' && kind !== 'pull-test') expect(text).toContain(WORD);
  },
);
