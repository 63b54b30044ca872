import type { DocumentWriter } from './document-writer.ts';
import type { Assessment } from '../assessment/assess.ts';
import { known } from '../checks/missing.ts';
import type { Drawing } from '../drawings/drawing.ts';
import { pullPlot } from '../drawings/pull-plot.ts';
import { rigDrawing } from '../drawings/rig-drawing.ts';
import { routeChart } from '../drawings/route-chart.ts';
import { clamp } from '../numeric.ts';
import { isFormation, membersOf } from '../plan/formation-members.ts';
import { DURATION_COLUMNS } from '../rules/isc/towline.ts';
import { displacementOf } from '../stability/loading.ts';
import { gearComparisonTable } from '../tables/check-tables.ts';
import { formationParticulars } from '../tables/formation-tables.ts';
import { gearTable } from '../tables/gear-table.ts';
import { outfitTable } from '../tables/outfit-table.ts';
import { particulars, type Particular } from '../tables/particulars.ts';
import {
  charterTable,
  criteriaTable,
  estimatesTable,
  goingAsternText,
  holdingTable,
  resistanceTable,
  windageTable,
} from '../tables/pull-tables.ts';
import { formatNumber } from '../text/format.ts';
import { GOING_ASTERN_METHOD } from '../towing/speed.ts';
import { writeCatenary } from './catenary-blocks.ts';
import { formationSection } from './formation-section.ts';
import { lashingSection } from './lashing-section.ts';
import { motionsSection } from './motions-section.ts';
import { writeStability } from './stability-blocks.ts';
import { tugFitnessSection } from './tug-fitness-section.ts';
import { fuelSection, refugeSection, routeSection, seaRoomSection } from './passage-sections.ts';
import { PAGE, TEXT_WIDTH } from './pdf-operators.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS, NAVY } from './pdf-palette.ts';
import { replaySection } from './replay-section.ts';
import { narrative, results, type Section } from './section-blocks.ts';
import {
  basisText,
  NOT_STATED,
  notAssessed,
  openFailures,
  pullParticulars,
  verdictPanel,
  voyageName,
  voyageParticulars,
} from './verdict-blocks.ts';
import { seasonSection, windowSection } from './weather-sections.ts';
import { writeWorking } from './working-appendix.ts';

const DRAWING_MM = 140;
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

const vessels: Section = (pages, { plan, pull, stability, checksByTopic }) => {
  const displacementT = plan.tow.displacementT === undefined ? known(displacementOf(plan))?.value : undefined;
  const estimated: Particular[] = displacementT
    ? [['Displacement', `${formatNumber(displacementT, 0)} t, estimated`]]
    : [];
  for (const [title, items] of [
    ['The tow', [...particulars(plan, 'tow'), ...estimated]],
    ['The tug', particulars(plan, 'tug')],
  ] as const) {
    pages.subheading(title, 40);
    if (items.length === 0) pages.text('Not yet described.', { colour: INKS.muted });
    pages.particulars(items);
  }
  const body = known(pull.body);
  if (body) pages.table(windageTable(body.windage));
  pages.subheading('Stability, trim and anchor', 40);
  writeStability(pages, plan, membersOf(plan).tows[0], stability);
  results(pages, '', checksByTopic.stability);
  pages.table(outfitTable(plan));
};

const bollardPull: Section = (pages, { pull, gear, checksByTopic }) => {
  pages.table(criteriaTable(pull, 'kN'));
  if (pull.resistance) pages.table(resistanceTable(pull.resistance, 'kN'));
  pages.table(holdingTable(pull.criteria, 'kN'));
  pages.table(estimatesTable(pull, 'kN'));
  pages.drawing(pullPlot(pull, 'kN'), DRAWING_MM);
  if (pull.goingAstern) {
    pages.text(goingAsternText(pull.goingAstern), { bold: true, after: 1 });
    pages.note(GOING_ASTERN_METHOD.text);
  }
  if (
    checksByTopic.pull.some(({ role, status }) => role === 'binding' && (status === 'fail' || status === 'missing'))
  ) {
    pages.table(charterTable(gear.charter('kN'), 'kN'));
  }
  results(pages, 'Checks', [...checksByTopic.pull, ...checksByTopic.speed]);
};

const towingGear: Section = (pages, assessment) => {
  const { plan, checksByTopic, gear } = assessment;
  pages.drawing(rigDrawing(assessment, 'kN'), DRAWING_MM);
  narrative(pages, assessment, 'formation');
  pages.table(gearTable(plan, 'gear', 'Gear provided'));
  results(
    pages,
    'Required against provided',
    checksByTopic.gear.filter(({ role }) => role !== 'comparison'),
  );
  pages.note(`ISC Table 5.3.8 is read in the column for ${DURATION_COLUMNS[gear.column].label}.`);
  pages.table(gearComparisonTable(checksByTopic.gear, 'kN'));
  writeCatenary(pages, assessment, DRAWING_MM);
};

const contingencies: Section = (pages, assessment) =>
  narrative(pages, assessment, 'heavyWeather', 'towlineFailure', 'tugBreakdown', 'towDamage', 'reporting');

/** Together these hold what ISC 1.6.1 lists. The number is the room, in mm, that a section's opening needs. */
const SECTIONS: [string, Section, number?][] = [
  ['Findings and scope', findings],
  ['Tow and tug', vessels],
  ['Route', routeSection, 130],
  ['Ports and refuges', refugeSection, 40],
  ['Sea room and depth', seaRoomSection, 45],
  ['Schedule and fuel', fuelSection, 40],
  ['Resistance and bollard pull', bollardPull, 50],
  ['Towing arrangement', towingGear, 72],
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
