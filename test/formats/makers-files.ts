// Each file here is invented, in the shape that its maker gives it.
export const DEPARTURE_MS = Date.UTC(2027, 2, 28, 0, 30);

const s421Point = (id, pos, leg) =>
  `<RouteWaypoint gml:id="P${id}"><routeWaypointID>${id}</routeWaypointID><routeWaypointName>N${id}</routeWaypointName>${leg ? `<routeWaypointLeg xlink:href="${leg}"/>` : ''}
   <geometry><S100:pointProperty><S100:Point srsName="EPSG:4326"><gml:pos>${pos}</gml:pos></S100:Point></S100:pointProperty></geometry></RouteWaypoint>`;
const s421 = `<Dataset><members><Route gml:id="R"/>
  <RouteWaypoints gml:id="L"><routeWaypoint xlink:href="#P1"/><routeWaypoint xlink:href="P2"/><routeWaypoint xlink:href="#P3"/></RouteWaypoints>
  ${s421Point(3, '30 -90', '#B')}${s421Point(1, '45 -10')}${s421Point(2, '30 -60', '#A')}
  <RouteWaypointLeg gml:id="A"><routeWaypointLegGeometryType>orthodrome</routeWaypointLegGeometryType></RouteWaypointLeg>
  <RouteWaypointLeg gml:id="B"><routeWaypointLegGeometryType>loxodrome</routeWaypointLegGeometryType></RouteWaypointLeg>
  <RouteSchedule gml:id="S"><routeScheduleManual xlink:href="#M"/></RouteSchedule>
  <RouteScheduleManual gml:id="M"><routeScheduleElement xlink:href="#E2"/><routeScheduleElement xlink:href="#E1"/></RouteScheduleManual>
  <RouteScheduleElement gml:id="E1"><routeWaypointID>1</routeWaypointID><routeScheduleElementETD>2027-03-28T00:30:00Z</routeScheduleElementETD></RouteScheduleElement>
  <RouteScheduleElement gml:id="E2"><routeWaypointID>2</routeWaypointID><routeScheduleElementPlanSOG>9</routeScheduleElementPlanSOG></RouteScheduleElement>
</members></Dataset>`;
const s421Draft = s421
  .replace(/<(\/?)Route/g, '<$1S421:route')
  .replaceAll('Dataset', 'S421:DataSet')
  .replaceAll('members', 'member')
  .replace('orthodrome', '2')
  .replace('loxodrome', '1');

const transas = `<TSH_Route RtName="T"><WayPoints WPCount="3">
  <WayPoint WPName="N1" LegType="0" Lat="2700" Lon="-600"/><WayPoint WPName="N2" LegType="1" Lat="1800" Lon="-3600"/><WayPoint WPName="N3" LegType="0" Lat="1800" Lon="-5400"/>
  </WayPoints><Calculations><Calculation><WayPointExs>
  <WayPointEx TimeZone="0" ETD="${DEPARTURE_MS}.000000"/><WayPointEx Speed="9"/><WayPointEx Speed="0"/>
  </WayPointExs></Calculation></Calculations><CustomData><WayPoint/></CustomData></TSH_Route>`;

const sperryPoint = (number, lat, lon, line, speedMps) =>
  `<ControlPoints><RouteName>S</RouteName><SequenceNumber>${number}</SequenceNumber><Name>N${number - 8}</Name><Latitude>${lat}</Latitude><Longitude>${lon}</Longitude>
   <DepartingControlLineType>${line}</DepartingControlLineType><DepartingTrackSpeed>${speedMps}</DepartingTrackSpeed></ControlPoints>`;
const { PI } = Math;
const sperry = `<NewDataSet><Summaries><Name>S</Name><DepartureTime>2027-03-28T01:30:00.27+01:00</DepartureTime></Summaries>
  ${sperryPoint(10, PI / 6, -PI / 3, 'RhumbLine', 0)}${sperryPoint(11, PI / 6, -PI / 2, 'GreatCircle', 2)}${sperryPoint(9, PI / 4, -PI / 18, 'GreatCircle', 4.63)}</NewDataSet>`;

const eglobePoint = (name, lat, lon, leg) =>
  `<waypoint name="${name}"><position latitude="${lat}" longitude="${lon}"/><legType>${leg}</legType></waypoint>`;
const eglobe = `<route xmlns="http://www.sevencs.com/eglobe/route"><waypoints>
  ${eglobePoint('N1', 45, -10, 'rhumbline')}${eglobePoint('N2', 30, -60, 'greatcircle')}${eglobePoint('N3', 30, -90, 'rhumbline')}</waypoints></route>`;

const rouPoint = (number, lat, lon, leg, speed) =>
  `WAYPOINT: ${number}\nName: N${number + 1}\nLatitude: ${lat}e+001\nLongitude: ${lon}e+001\nSOG: ${speed}\nLeg type: ${leg};N/A::0\n\n`;
const rou = `ROUTE HEADER INFORMATION:\nRoute name: R\nNumber of waypoints: 2\n\n${rouPoint(0, 4.5, -1, 2, 9)}${rouPoint(1, 3, -6, 1, 0)}${rouPoint(2, 3, -9, 1, 3)}`;

export const MAKERS_FILES = { s421, s421Draft, transas, sperry, eglobe, rou };
