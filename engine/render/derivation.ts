// Derivations in every format: `saveDerivation` makes plain data of a run, and `renderDerivation` prints it.
import { indentedTree, type TextOptions } from './text/indented.ts';
import { fold, type FoldOptions } from './tree/fold.ts';
import { writeJson } from './tree/json.ts';
import type { SavedDerivation } from './tree/saved.ts';

export { readDerivation } from './tree/json.ts';
export { saveDerivation, type SaveOptions } from './tree/save.ts';
export type { SavedDerivation, SavedStep } from './tree/saved.ts';

export interface RenderOptions extends FoldOptions, TextOptions {
  readonly format?: 'text' | 'json';
  /** For JSON, more fields of the outer object, such as the verdict. */
  readonly fields?: object;
}

export function renderDerivation(saved: SavedDerivation, options: RenderOptions = {}): string {
  if (options.format === 'json') return writeJson(saved, options.fields, options.ascii);
  return indentedTree(fold(saved, options), options);
}
