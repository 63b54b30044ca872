import type { DocumentWriter } from './document-writer.ts';
import type { Assessment } from '../assessment/assess.ts';
import { DRIFT_CASES } from '../assessment/sea-room.ts';
import { bindingChecks } from '../assessment/verdict.ts';
import { known } from '../checks/missing.ts';
import { ASSUMPTION_LABELS } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { spanLengthNm } from '../route/spans.ts';
import { SERVICE_AREAS } from '../rules/isc/cargo-forces.ts';
import { TOW_KINDS } from '../rules/isc/least-speed.ts';
import { goingAsternText } from '../tables/pull-tables.ts';
import type { Particular } from '../tables/particulars.ts';
import { stormText } from '../tables/sea-room-tables.ts';
import { words } from '../tables/table.ts';
import { formatAtLeast, formatBrief, formatForceBoth, formatNumber, plural } from '../text/format.ts';
import { weatherText } from '../weather/head-weather.ts';
import { ALL_MONTHS, monthsText } from '../weather/months.ts';
import { PAGE, TEXT_WIDTH, type PdfPages } from './pdf-pages.ts';
import { INKS, NAVY } from './pdf-palette.ts';
import {
  basisText,
  NOT_STATED,
  notAssessed,
  openFailures,
  pullParticulars,
  verdictPanel,
  voyageParticulars,
} from './verdict-blocks.ts';

export const certificateTitle = ({ basis }: Plan): string =>
  basis === 'ISC' ? 'Certificate of Fitness for Towage' : 'Certificate of Conveyance';

const metres = (...sizesM: (number | undefined)[]): string =>
  sizesM.includes(undefined) ? NOT_STATED : `${sizesM.map((sizeM) => formatBrief(sizeM ?? 0)).join(' × ')} m`;

function vessels(pages: PdfPages, { tow, tug }: Plan): void {
  const both = (label: string, key: 'name' | 'callSign' | 'registry' | 'owner'): string[] => [
    label,
    tow[key] ?? NOT_STATED,
    tug[key] ?? NOT_STATED,
  ];
  pages.table({
    title: '',
    columns: [words(''), words(tow.kind ? `Tow: ${TOW_KINDS[tow.kind].label.toLowerCase()}` : 'Tow'), words('Tug')],
    rows: [
      both('Name', 'name'),
      both('Call sign or number', 'callSign'),
      both('Port of registry', 'registry'),
      both('Owner', 'owner'),
      ['Length × breadth', metres(tow.lengthM, tow.breadthM), metres(tug.lengthM, tug.breadthM)],
      ['Draught', metres(tow.draughtM), metres(tug.draughtM)],
    ],
  });
}

function arrangement({ gear: { mainTowline }, cargo }: Plan): Particular[] {
  const massT = sumOf(cargo, (item) => item.massT ?? 0);
  return [
    [
      'Main towline',
      mainTowline.mblKN === undefined
        ? NOT_STATED
        : `${formatForceBoth(mainTowline.mblKN)}, ${metres(mainTowline.lengthM)}`,
    ],
    ['Deck cargo', cargo.length > 0 ? `${plural(cargo.length, 'item')}, ${formatBrief(massT)} t` : 'none'],
  ];
}

function seaRoomCondition({ seaRoom }: Assessment): string | false {
  const shortOf = (name: keyof typeof DRIFT_CASES): string[] => {
    const shortNm = Math.ceil(sumOf(known(seaRoom[name])?.shortfalls ?? [], spanLengthNm));
    return shortNm > 0 ? [`${formatNumber(shortNm, 0)} NM with the ${DRIFT_CASES[name]}`] : [];
  };
  const short = [...shortOf('holding'), ...shortOf('parted')];
  return (
    short.length > 0 &&
    `For a storm (${stormText(seaRoom)}) sea room is short over ${short.join(' and ')}. The master enters those stretches only on a good forecast (BKI 3.B.5.3).`
  );
}

function fuelCondition({ fuel }: Assessment): string | false {
  const stages = fuel.findings.some(({ missingInputs }) => missingInputs.length > 0) ? [] : (known(fuel.stages) ?? []);
  const least = stages.map(({ name, required }) => `${name}, ${formatAtLeast(required.value, 't')}`);
  return least.length > 0 && `The tug starts each stage with at least this usable fuel: ${least.join('; ')}.`;
}

function conditions(assessment: Assessment): string[] {
  const { plan, ends, passage, shelter, pull, duration } = assessment;
  const { weather, tow, basis } = plan;
  const { underWay, forecastShare } = assessment.limits;
  const months = known(assessment.seaway)?.months ?? ALL_MONTHS;
  const refuges = shelter.ports
    .filter(({ port, access }) => access && port.roles.includes('refuge'))
    .map(({ name }) => name);
  const holding = pull.criteria.flatMap(({ binds, criterion }) =>
    binds && criterion.weather ? [`${weatherText(criterion.weather)} (${criterion.clause})`] : [],
  );
  const area = SERVICE_AREAS[weather.serviceArea ?? 'unrestricted'].label.toLowerCase();
  const limitHours = [24, 72].find((hours) => (known(duration)?.value ?? Infinity) <= hours);
  const clause = (isc: string, bki: string): string => (basis === 'ISC' ? `ISC ${isc}` : `BKI ${bki}`);
  return [
    `It covers one voyage, ${passage.legs.length > 0 ? `from ${ends.from} to ${ends.to}` : 'not yet drawn'}, on the route of the towing plan with this fingerprint (${clause('1.5.5, 1.7.4', '3.B.5.1')}).`,
    `Tug, gear, draught, cargo and lashings are as that plan states. The tow goes ${tow.sternFirst ? 'stern' : 'bow'} first, ${tow.ridingCrew ? `with a riding crew of ${tow.ridingCrew}` : 'unmanned'}.`,
    `The service area is ${area}${weather.benignArea ? ', and the whole route is a benign area for the whole voyage' : ''}.`,
    holding.length > 0 && `Holding is assessed for ${holding.join(', and for ')}.`,
    pull.goingAstern && `${goingAsternText(pull.goingAstern)} The master keeps sea room for this.`,
    `The tow does not sail on a forecast, from two sources, of over Hs ${formatBrief(underWay.waveHeightM * forecastShare)} m or ${formatBrief(underWay.windMps * forecastShare)} m/s before the next refuge (ISC 1.9).`,
    months.length < 12 &&
      !weather.ownScatter &&
      `The sea is assessed for the planned dates (${monthsText(months)}). A departure that is earlier, or later by more than the contingency time, is assessed again.`,
    limitHours !== undefined &&
      `The voyage, with contingency, lasts under ${limitHours} h. The gear and lashings are not assessed for longer.`,
    weather.weatherRestricted &&
      'The tow leaves in at most Beaufort 5, on a forecast that improves for 48 h (ISC App. 1, 3.2.4).',
    refuges.length > 0
      ? `Places of refuge: ${refuges.join('; ')}.`
      : 'The plan names no place of refuge that the tow can use. These are to be agreed before departure.',
    seaRoomCondition(assessment),
    fuelCondition(assessment),
    `Departure, arrival and any incident are reported to the issuer, and any change of plan is put to the issuer first (${clause('1.7.5', '3.B.5.5')}).`,
  ].filter((condition) => typeof condition === 'string');
}

function signatureBlock(pages: PdfPages): void {
  pages.heading('Issue', 34);
  pages.text(
    'Unsigned. This draft has no force until a surveyor has surveyed tug and tow, and has issued a certificate of their own.',
  );
  const columnMm = TEXT_WIDTH / 3;
  const lineY = pages.y + 14;
  for (const [index, caption] of ['Surveyor and organisation', 'Place and date', 'Signature'].entries()) {
    const left = PAGE.side + index * columnMm;
    pages.pdf
      .setDrawColor(INKS.muted)
      .setLineWidth(0.2)
      .line(left, lineY, left + columnMm - 6, lineY);
    pages.typeface.use(7.5, false, INKS.muted);
    pages.pdf.text(caption, left, lineY + 3.5);
  }
  pages.y = lineY + 8;
}

export const writeCertificate: DocumentWriter = (pages, assessment) => {
  const { plan, checks, fingerprint } = assessment;
  pages.text('DRAFT', { sizePt: 11, bold: true, colour: INKS.bad, after: 0 });
  pages.text(certificateTitle(plan), { sizePt: 21, bold: true, colour: NAVY, after: 1 });
  pages.note(
    `${plan.reference ? `Reference ${plan.reference}. ` : ''}Prepared for a surveyor’s review. It is not the form of any classification society, and none has issued or approved it. ${basisText(assessment)}`,
  );
  verdictPanel(pages, assessment);
  pages.heading('Vessels and voyage');
  vessels(pages, plan);
  pages.particulars([...voyageParticulars(assessment), ...pullParticulars(assessment), ...arrangement(plan)]);
  pages.heading('Open failures', 12);
  openFailures(pages, assessment);
  pages.heading('Conditions', 20);
  pages.numbered(conditions(assessment), 8.5);
  pages.heading('To be confirmed before issue');
  notAssessed(pages, assessment);
  const reliedOn = bindingChecks(checks).flatMap(({ assumptions }) =>
    assumptions.filter(({ kind }) => kind !== 'interpretation' && kind !== 'method'),
  );
  const rows = [...new Map(reliedOn.map(({ kind, text }) => [text, [ASSUMPTION_LABELS[kind], text]])).values()];
  pages.table({
    title: '',
    columns: [words('Kind'), words('Figures that the verdict rests on, and that no rule or certificate gives')],
    rows,
  });
  pages.subheading('Fingerprint of the plan, SHA-256', 12);
  pages.text(fingerprint, { after: 1 });
  pages.note('Any change to the plan changes it. Compare it with the one that Towplan shows for the plan file.');
  signatureBlock(pages);
  return { title: certificateTitle(assessment.plan), isDraft: true };
};
