/** `flatMap` for code that runs on every edit. Node 20's own takes several times as long for each item. */
export function flatMapped<Item, Result>(
  items: readonly Item[],
  listOf: (item: Item, index: number) => readonly Result[],
): Result[] {
  const all: Result[] = [];
  items.forEach((item, index) => listOf(item, index).forEach((result) => all.push(result)));
  return all;
}
