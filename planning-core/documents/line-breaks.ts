const UNIT = /^(?:%|m|mm|m\/s|m²|NM|kn|kN|kN·m|kg|t|kW|kPa|MPa|s|min|h|d)[).,;:]*$/;
/** A figure at the end of a line that has more before it. */
const LAST_FIGURE = /(?<=\S )\S*\d $/;

/** Breaks at spaces, but not between a figure and its unit, and anywhere in a word that is longer than a line. */
export function brokenIntoLines(paragraph: string, widthOf: (text: string) => number, room: number): string[] {
  if (widthOf(paragraph) <= room) return [paragraph];
  const lines: string[] = [];
  const space = widthOf(' ');
  let start = 0;
  let end = 0;
  let used = 0;
  const add = (piece: string, width: number): void => {
    if (piece !== '' && end > start && used + width > room) {
      const figure = UNIT.test(piece) ? (LAST_FIGURE.exec(paragraph.slice(start, end))?.[0] ?? '') : '';
      const carried = widthOf(figure) + width <= room ? figure : '';
      lines.push(paragraph.slice(start, end - carried.length).trimEnd());
      start = end - carried.length;
      used = widthOf(carried);
    }
    end += piece.length;
    used += width;
  };
  for (const word of paragraph.split(' ')) {
    const width = widthOf(word);
    if (width <= room) add(word, width);
    else for (const character of word) add(character, widthOf(character));
    end += 1;
    used += space;
  }
  lines.push(paragraph.slice(start).trimEnd());
  return lines;
}
