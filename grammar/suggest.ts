import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  const letters = [...lower].sort().join('');
  let best: string | undefined;
  let least = word.length < 3 ? 1 : Math.min(Math.floor(word.length / 3), 3) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= least) continue;
    const other = candidate.toLowerCase();
    let cost = distance(lower, other);
    // Two swapped letters are one slip.
    if (cost === 2 && other.length === lower.length && [...other].sort().join('') === letters) cost = 1;
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const candidate = nearest(word, candidates);
  return candidate === undefined ? '' : ` Did you mean ${candidate}?`;
}
