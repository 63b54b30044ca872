import { parse } from 'node:path';
import { loadAtlas } from '../data/index.ts';
import {
  openRouteFile,
  routeDistanceNm,
  routesIn,
  type FileRoute,
  type RoutesRead,
} from '../planning-core/formats/route-file.ts';
import { writeRoute, type RouteFormat } from '../planning-core/formats/route-writers.ts';
import { allRoutes, describeRoute } from '../planning-core/formats/routes/file-route.ts';
import { rolesNamed } from '../planning-core/formats/waypoint-lists/list-layout.ts';
import { InputError, atPlace } from '../planning-core/input-error.ts';
import { readPlan } from '../planning-core/plan/plan-file.ts';
import { routeOfPlan } from '../planning-core/plan/plan-route.ts';
import { planPassage } from '../planning-core/route/passage.ts';
import { swappedRouteSign } from '../planning-core/route/swapped-positions.ts';
import { plural } from '../planning-core/text/format.ts';
import { formatPosition } from '../planning-core/text/position-text.ts';
import { formatUtc } from '../planning-core/text/time-text.ts';
import { placeName, readInput, writeOutput } from './files.ts';
import { complain, print, printJson } from './output.ts';

interface RouteOptions {
  json?: boolean;
  to?: RouteFormat | 'rtz';
  output?: string;
  route?: string;
  columns?: string;
}

function listing(route: FileRoute): string {
  const rows = route.waypoints.map((waypoint, index) => {
    const mark = index > 0 && waypoint.legType === 'great-circle' ? 'GC' : '  ';
    return `${String(index + 1).padStart(4)}  ${formatPosition(waypoint)}  ${mark}  ${waypoint.name}`.trimEnd();
  });
  return [
    describeRoute(route),
    ...(route.departureMs === undefined ? [] : [`Departs ${formatUtc(route.departureMs)}`]),
    ...rows,
  ].join('\n');
}

function chosenRoute(path: string, routes: FileRoute[], choice: string | undefined): FileRoute {
  const route = choice === undefined && routes.length > 1 ? undefined : routes[Number(choice ?? 1) - 1];
  if (!route)
    throw new InputError(
      `${placeName(path)}: it holds ${plural(routes.length, 'route')}. Choose one with --route, from 1 to ${routes.length}`,
    );
  return route;
}

async function readPlanRoute(path: string): Promise<RoutesRead> {
  const plan = await readInput(path, readPlan);
  const passage = planPassage(plan.route, await loadAtlas());
  return allRoutes([atPlace(placeName(path), () => routeOfPlan(plan, passage))]);
}

async function readRoutes(path: string, columns: string | undefined): Promise<RoutesRead> {
  if (/\.towplan\.json$/i.test(path)) return readPlanRoute(path);
  const roles = columns === undefined ? undefined : rolesNamed(columns);
  const opened = await openRouteFile(await readInput(path, (content) => content)).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`${placeName(path)}: ${error.message}`) : error;
  });
  return atPlace(placeName(path), () => {
    if (roles && !('sheets' in opened))
      throw new InputError('--columns is for waypoint lists, and this is a route file');
    return routesIn(opened, roles);
  });
}

async function swapNotices(routes: FileRoute[]): Promise<string[]> {
  const { coast } = await loadAtlas();
  return routes.flatMap(({ waypoints }, index) => {
    const sign = swappedRouteSign(waypoints, coast);
    const which = routes.length > 1 ? `Route ${index + 1}` : 'The route';
    return sign ? [`${which} ${sign}: are latitude and longitude swapped?`] : [];
  });
}

export async function routeCommand(
  path: string,
  { json, to, output, route: choice, columns }: RouteOptions,
): Promise<void> {
  if ((to === undefined) !== (output === undefined)) throw new InputError('to convert a route, give both --to and -o');
  const { routes, notices } = await readRoutes(path, columns);
  notices.push(...(await swapNotices(routes)));
  if (to && output) {
    const written = writeRoute(chosenRoute(path, routes, choice), to === 'rtz' ? 'rtz-1.2' : to, parse(output).name);
    await writeOutput(output, written.content, path);
    notices.push(...written.notices);
  }
  for (const notice of notices) complain(`${placeName(path)}: ${notice}`);
  if (json) {
    const listed = routes.map((route) => ({
      name: route.name,
      distanceNm: routeDistanceNm(route),
      waypoints: route.waypoints.map(({ name, lat, lon }) => ({ name, lat, lon })),
    }));
    printJson({ routes: listed });
  } else print(output ? `Wrote ${output}` : routes.map(listing).join('\n\n'));
}
