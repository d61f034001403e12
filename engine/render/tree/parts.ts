// Named sub-derivations, for a tree that is too large to show in one piece.
import { subscript } from '../print/token.ts';
import type { Shown } from './fold.ts';

export function partName(number: number, ascii: boolean = false): string {
  return ascii ? `D${number}` : `𝒟${subscript(number)}`;
}

/** The steps at which a tree goes on in a part of its own, so that none is deeper than `levels`, with their numbers. */
export function deepParts(roots: readonly Shown[], levels: number): Map<Shown, number> {
  const parts = new Map<Shown, number>();
  const pending = roots.map((node) => ({ node, depth: 0 })).reverse();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { node } = next;
    // A few last lines are not worth a part.
    const restart =
      next.depth >= levels && node.premises.some((each) => each.premises.some((it) => it.premises.length > 0));
    if (restart) parts.set(node, parts.size + 1);
    const depth = restart ? 1 : next.depth + 1;
    for (let i = node.premises.length - 1; i >= 0; i--) pending.push({ node: node.premises[i], depth });
  }
  return parts;
}
