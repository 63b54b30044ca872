import type { DocumentWriter } from './document-writer.ts';
import type { Assessment } from '../assessment/assess.ts';
import type { Drawing } from '../drawings/drawing.ts';
import { routeChart } from '../drawings/route-chart.ts';
import { clamp } from '../numeric.ts';
import { isFormation } from '../plan/formation-members.ts';
import { formationParticulars } from '../tables/formation-tables.ts';
import { NOT_STATED, pullParticulars, voyageName, voyageParticulars } from '../tables/voyage-particulars.ts';
import { formationSection } from './formation-section.ts';
import { lashingSection } from './lashing-section.ts';
import { motionsSection } from './motions-section.ts';
import { tugFitnessSection } from './tug-fitness-section.ts';
import { fuelSection, refugeSection, routeSection, seaRoomSection } from './passage-sections.ts';
import { PAGE, TEXT_WIDTH } from './pdf-operators.ts';
import type { PdfPages } from './pdf-pages.ts';
import { NAVY } from './pdf-palette.ts';
import { replaySection } from './replay-section.ts';
import { narrative, type Section } from './section-blocks.ts';
import { basisText, notAssessed, openFailures, verdictPanel } from './verdict-blocks.ts';
import { gearSection, pullSection, vesselsSection } from './towing-sections.ts';
import { seasonSection, windowSection } from './weather-sections.ts';
import { writeWorking } from './working-appendix.ts';

const CONTENTS_LINE_MM = 4.6;
const APPENDICES = 2;
const CAPTION_MM = 13;

function cover(pages: PdfPages, assessment: Assessment, chart: Drawing | undefined, contentsMm: number): void {
  const { plan } = assessment;
  pages.text('Towing Plan', { sizePt: 24, bold: true, colour: NAVY, after: 0.5 });
  pages.text(plan.title ?? voyageName(assessment), { sizePt: 13, after: 1.5 });
  pages.note(basisText(assessment));
  verdictPanel(pages, assessment);
  pages.particulars([
    ['Tow', plan.tow.name ?? NOT_STATED],
    ...voyageParticulars(assessment),
    ['Tug', plan.tug.name ?? NOT_STATED],
    ...pullParticulars(assessment),
    ...formationParticulars(assessment),
    ['Towing master', plan.towingMaster ?? NOT_STATED],
    ['Prepared by', plan.preparedBy ?? NOT_STATED],
    ['Reference', plan.reference ?? NOT_STATED],
  ]);
  // The chart gives way to a long title, so that the contents stay on the cover.
  const roomMm = PAGE.height - PAGE.bottom - pages.y - contentsMm - CAPTION_MM;
  if (chart) pages.drawing(chart, clamp((roomMm * chart.width) / chart.height, TEXT_WIDTH / 2, TEXT_WIDTH));
}

function contents({ pdf, typeface, headings, y }: PdfPages): void {
  const perColumn = Math.ceil(headings.length / 2);
  const lettering = { sizePt: 8.5, colour: NAVY };
  for (const [index, { text, page }] of headings.entries()) {
    const left = PAGE.side + (index < perColumn ? 0 : TEXT_WIDTH / 2 + 4);
    const [baseline, widthMm] = [y + 4 + (index % perColumn) * CONTENTS_LINE_MM, TEXT_WIDTH / 2 - 4];
    typeface.draw(text, left, baseline, lettering);
    typeface.draw(String(page), left + widthMm, baseline, lettering, 'right');
    pdf.link(left, baseline - 3.3, widthMm, CONTENTS_LINE_MM, { pageNumber: page });
  }
}

const findings: Section = (pages, assessment) => {
  pages.subheading('Open failures', 10);
  openFailures(pages, assessment);
  notAssessed(pages, assessment);
};

const contingencies: Section = (pages, assessment) =>
  narrative(pages, assessment, 'heavyWeather', 'towlineFailure', 'tugBreakdown', 'towDamage', 'reporting');

/** Together these hold what ISC 1.6.1 lists. The number is the room, in mm, that a section's opening needs. */
const SECTIONS: [string, Section, number?][] = [
  ['Findings and scope', findings],
  ['Tow and tug', vesselsSection],
  ['Route', routeSection, 130],
  ['Ports and refuges', refugeSection, 40],
  ['Sea room and depth', seaRoomSection, 45],
  ['Schedule and fuel', fuelSection, 40],
  ['Resistance and bollard pull', pullSection, 50],
  ['Towing arrangement', gearSection, 72],
  ['Multiple tow', formationSection, 70],
  ['The tug’s fitness', tugFitnessSection, 62],
  ['Expected sea and safe period', seasonSection, 60],
  ['Odds from past weather', replaySection, 20],
  ['Weather limits and departure window', windowSection, 40],
  ['Motions and design values', motionsSection, 40],
  ['Deck cargo and lashing', lashingSection, 60],
  ['Contingencies', contingencies],
];

export const writeTowingPlan: DocumentWriter = (pages, assessment, { atlas: { coast }, nowMs }) => {
  const sections = SECTIONS.filter(([, write]) => write !== formationSection || isFormation(assessment.plan));
  const contentsMm = 2 + Math.ceil((sections.length + APPENDICES) / 2) * CONTENTS_LINE_MM;
  const chart = routeChart(assessment, coast);
  cover(pages, assessment, chart, contentsMm);
  pages.keep(contentsMm);
  const contentsAt = { page: pages.pdf.getNumberOfPages(), y: pages.y };
  pages.newPage();
  for (const [index, [title, write, openingMm]] of sections.entries()) {
    pages.heading(`${index + 1}. ${title}`, openingMm);
    write(pages, assessment, { nowMs, chart });
  }
  writeWorking(pages, assessment);
  pages.pdf.setPage(contentsAt.page);
  pages.y = contentsAt.y;
  contents(pages);
  return { title: 'Towing Plan' };
};
