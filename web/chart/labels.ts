import L from 'leaflet';

/** From a mark to its label, across and down, in the order of preference. */
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
] as const;
const GAP_PX = 12;

const MARKS = '.waypoint, .port, .reported-fix, .worst-spot';
const FURNITURE = '.chart-tools > *, .chart-layers summary, .chart-legend, .leaflet-control, .worst-key, .worst-label';

function boxOf(element: Element): L.Bounds {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return L.bounds([left, top], [right, bottom]);
}

/** Puts each label on a side of its mark where it covers nothing. One with no such side shows again on a closer zoom. */
export function placeLabels(map: L.Map): void {
  const container = map.getContainer();
  const view = boxOf(container);
  const boxesOf = (selector: string): L.Bounds[] =>
    [...(container.parentElement ?? container).querySelectorAll(selector)].map(boxOf);
  const [marks, taken] = [boxesOf(MARKS), boxesOf(FURNITURE)];
  // All is measured before anything is moved, so that the page is laid out once.
  const labels = ['.port span', '.reported-fix span']
    .flatMap((selector) => [...container.querySelectorAll<HTMLElement>(selector)])
    .map((label) => ({
      label,
      half: boxOf(label).getSize().divideBy(2),
      mark: boxOf(label.parentElement ?? label).getCenter(),
    }));
  for (const { label, half, mark } of labels) {
    const places = SIDES.map(([across, down]) => {
      const centre = mark.add([across * (half.x + GAP_PX), down * (half.y + GAP_PX)]);
      return L.bounds(centre.subtract(half), centre.add(half));
    });
    const free = places.filter((box) => !taken.some((other) => other.overlaps(box)));
    const clear = free.filter((box) => !marks.some((other) => other.overlaps(box)));
    const place = clear.find((box) => view.contains(box)) ?? clear[0] ?? free[0];
    label.style.visibility = place ? '' : 'hidden';
    if (!place) continue;
    const { x, y } = place.getTopLeft().subtract(mark).round();
    label.style.translate = `${x}px ${y}px`;
    taken.push(place);
  }
}
