const lettersOf = (word: string): string => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The length of what differs between a common start and a common end. */
function unlikeLength(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end;
}

/** The known word that differs only in case and punctuation, or else in up to three letters at one place. */
export function likelyMeant(word: string, known: readonly string[]): string | undefined {
  const letters = lettersOf(word);
  for (let most = 0; most <= Math.min(3, letters.length / 2); most++) {
    const near = known.find((each) => unlikeLength(letters, lettersOf(each)) <= most);
    if (near) return near;
  }
  return undefined;
}
