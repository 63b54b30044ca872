import Papa from 'papaparse';
import { withFormulaGuard } from '../csv-text.ts';
import { writePosition, type FileRoute, type RouteWritten } from '../routes/file-route.ts';
import { scheduleRowsOf, writeDecimal, writeTime } from '../routes/schedule.ts';

const TITLES = ['Name', 'Latitude', 'Longitude', 'Arriving leg', 'Speed (kn)', 'ETA (UTC)', 'Stay (h)', 'ETD (UTC)'];

/** The name comes first and in quotes, so that it stays one cell even where a spreadsheet expects semicolons. */
export function writeCsv(route: FileRoute): RouteWritten {
  const schedule = scheduleRowsOf(route);
  const data = route.waypoints.map((waypoint, index) => {
    const { lat, lon } = writePosition(waypoint);
    const { speedKnots, arrivalMs, stayHours, departureMs } = schedule[index] ?? {};
    const leg = index === 0 ? '' : waypoint.legType === 'rhumb' ? 'RL' : 'GC';
    return [
      withFormulaGuard(waypoint.name),
      lat,
      lon,
      leg,
      writeDecimal(speedKnots),
      writeTime(arrivalMs),
      writeDecimal(stayHours),
      writeTime(departureMs),
    ];
  });
  // Without the byte-order mark, Excel reads UTF-8 in the local code page.
  return { content: `\uFEFF${Papa.unparse({ fields: TITLES, data }, { quotes: [true] })}\r\n`, notices: [] };
}
