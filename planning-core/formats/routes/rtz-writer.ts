import { SECONDS_PER_HOUR } from '../../units.ts';
import { xmlDocument, xmlElement } from '../xml-writer.ts';
import { placeName, writePosition, type FileRoute, type RouteWritten } from './file-route.ts';
import { GEOMETRY_WORDS } from './rtz-reader.ts';
import { hasSchedule, scheduleRowsOf, writeDecimal, writeTime } from './schedule.ts';

type RtzVersion = '1.0' | '1.2';

/** RTZ 1.0 types a stay as a time of day, so it has no way to write a day or more: that gives an empty text. */
function writeStay(stayHours: number, version: RtzVersion): string {
  const total = Math.round(stayHours * SECONDS_PER_HOUR);
  const [hours, minutes, seconds] = [Math.floor(total / SECONDS_PER_HOUR), Math.floor(total / 60) % 60, total % 60];
  if (version === '1.2') return `P${Math.floor(hours / 24)}DT${hours % 24}H${minutes}M${seconds}S`;
  return hours < 24 ? [hours, minutes, seconds].map((part) => String(part).padStart(2, '0')).join(':') : '';
}

/** An ECDIS recalculates from the manual part, and shore systems read the calculated one, so both are written. */
function scheduleElement(route: FileRoute, version: RtzVersion): string[] {
  const rowName = version === '1.0' ? 'sheduleElement' : 'scheduleElement';
  const rows = scheduleRowsOf(route);
  const part = (kind: 'manual' | 'calculated'): string[] => {
    const elements = rows.flatMap(({ arrivalMs, departureMs, stayHours, speedKnots }, index) => {
      const stay = stayHours ? writeStay(stayHours, version) : '';
      const isEntered = index === 0 || (stayHours !== undefined && stay === '');
      return xmlElement(rowName, {
        waypointId: String(index + 1),
        eta: kind === 'calculated' ? writeTime(arrivalMs) : '',
        etd: kind === 'calculated' || isEntered ? writeTime(departureMs) : '',
        stay,
        speed: writeDecimal(speedKnots),
      });
    });
    return xmlElement(kind, {}, elements);
  };
  const calculated = rows.some(({ arrivalMs }) => arrivalMs !== undefined) ? part('calculated') : [];
  return xmlElement('schedules', {}, xmlElement('schedule', { id: '1' }, [...part('manual'), ...calculated]));
}

/** Each leg states its geometry, so that nothing rests on how a reader applies defaults. */
export function writeRtz(route: FileRoute, version: RtzVersion): RouteWritten {
  const waypoints = route.waypoints.flatMap((waypoint, index) =>
    xmlElement('waypoint', { id: String(index + 1), revision: '0', name: waypoint.name }, [
      ...xmlElement('position', writePosition(waypoint)),
      ...(index === 0 ? [] : xmlElement('leg', { geometryType: GEOMETRY_WORDS[waypoint.legType] })),
    ]),
  );
  const root = xmlElement('route', { xmlns: `http://www.cirm.org/RTZ/${version.replace('.', '/')}`, version }, [
    ...xmlElement('routeInfo', { routeName: route.name.trim() || 'Route' }),
    ...xmlElement('waypoints', {}, waypoints),
    ...(hasSchedule(route) ? scheduleElement(route, version) : []),
  ]);
  const notices = route.waypoints.flatMap(({ name, stayHours, arrivalMs }, index) =>
    stayHours && arrivalMs === undefined && writeStay(stayHours, version) === ''
      ? `The stay at ${placeName('waypoint', index, name)} is left out: RTZ 1.0 holds a day or more only between two times. Give a departure time and speeds, or use RTZ 1.2.`
      : [],
  );
  return { content: xmlDocument(root), notices };
}
