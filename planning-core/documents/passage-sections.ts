import type { Assessment } from '../assessment/assess.ts';
import { known } from '../checks/missing.ts';
import { passageStrip } from '../drawings/passage-strip.ts';
import { areaName } from '../route/avoided-areas.ts';
import { particulars } from '../tables/particulars.ts';
import { legTable } from '../tables/route-tables.ts';
import { fuelTable, scheduleTable } from '../tables/schedule-tables.ts';
import { depthTable, driftTable, shortfallTable } from '../tables/sea-room-tables.ts';
import { exposureStatements, hopTable, noReturnTable, portTable } from '../tables/shelter-tables.ts';
import { words } from '../tables/table.ts';
import { formatPosition } from '../text/position-text.ts';
import { narrative, results, type Section } from './section-blocks.ts';

const STRIP = { width: 640, laneHeight: 50 };

const avoidedAreaRows = ({ plan }: Assessment): string[][] =>
  plan.route.avoidedAreas.map((area, index) => [areaName(area, index), area.corners.map(formatPosition).join('; ')]);

export const routeSection: Section = (pages, assessment, { chart }) => {
  pages.drawing(chart);
  pages.drawing(passageStrip(assessment, STRIP.width, STRIP.laneHeight));
  pages.table(legTable(assessment.passage));
  pages.table({
    title: 'Areas to avoid',
    columns: [words('Area'), words('Corners')],
    rows: avoidedAreaRows(assessment),
  });
  narrative(pages, assessment, 'seaAreas', 'tidesAndCurrents');
};

export const refugeSection: Section = (pages, { passage, shelter, checksByTopic }) => {
  const exposure = known(shelter.exposure);
  if (exposure) pages.numbered(exposureStatements(exposure));
  else pages.text('The time to shelter follows once the route, its speed and a port are set.');
  pages.table(portTable(shelter, passage));
  if (!shelter.ports.some(({ port }) => port.roles.includes('refuge'))) pages.text('No port of refuge is named.');
  if (exposure) {
    pages.table(hopTable(exposure));
    pages.table(noReturnTable(exposure, passage));
  }
  results(pages, 'Checks', checksByTopic.shelter);
};

export const seaRoomSection: Section = (pages, { plan, passage, seaRoom, depths, checksByTopic }) => {
  pages.particulars([...particulars(plan, 'passage'), ...particulars(plan, 'passage.storm')]);
  pages.table(driftTable(seaRoom));
  pages.table(shortfallTable(seaRoom, passage));
  pages.table(depthTable(depths));
  results(pages, 'Checks', checksByTopic.seaRoom);
};

export const fuelSection: Section = (pages, assessment) => {
  const { plan, passage, calls, ends, fuel, checksByTopic } = assessment;
  pages.table(scheduleTable(passage, calls, ends));
  pages.particulars(particulars(plan, 'fuel'));
  pages.table(fuelTable(known(fuel.stages) ?? []));
  results(pages, 'Checks', checksByTopic.fuel);
  narrative(pages, assessment, 'refuelling');
};
