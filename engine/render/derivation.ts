// Derivations in every format: `saveDerivation` makes plain data of a run, and `renderDerivation` prints it.
import { InputError } from '../core/errors.ts';
import { latexTree } from './latex/tree.ts';
import { checked, FORMATS, type Format, type Style } from './options.ts';
import { indentedTree } from './text/indented.ts';
import { fitsStacked, stackedTree } from './text/stacked.ts';
import { fold, type FoldOptions } from './tree/fold.ts';
import { writeJson } from './tree/json.ts';
import type { SavedDerivation } from './tree/saved.ts';
import { asciiMarkup } from './web/escape.ts';
import { htmlPage } from './web/page.ts';
import { svgTree } from './web/svg.ts';
import { viewMarkup } from './web/view.ts';

export { readDerivation } from './tree/json.ts';
export { saveDerivation, type SaveOptions } from './tree/save.ts';
export type { SavedDerivation, SavedStep } from './tree/saved.ts';

export interface RenderOptions extends FoldOptions, Style {
  readonly format?: Format;
  /** For text. `auto` is `stacked` where that fits the width in one piece. The default is `indented`. */
  readonly layout?: 'indented' | 'stacked' | 'auto';
  /** For HTML, the page's heading. */
  readonly title?: string;
  /** For JSON, more fields of the outer object, such as the verdict. */
  readonly fields?: object;
}

/** JSON holds every step, however the rest would be folded. */
export function renderDerivation(saved: SavedDerivation, options: RenderOptions = {}): string {
  try {
    return render(saved, checked(options, FORMATS));
  } catch (error) {
    if (!(error instanceof RangeError && /string length/i.test(error.message))) throw error;
    throw new InputError(`This derivation is too large to write as ${options.format ?? 'text'}.`);
  }
}

function render(saved: SavedDerivation, options: RenderOptions): string {
  const { format, layout, ascii } = options;
  if (format === 'json') return writeJson(saved, options.fields, ascii);
  if (format === 'html') return htmlPage(options.title ?? 'Derivation', viewMarkup(saved, options), ascii);
  // Typeset symbols need no Unicode in the file.
  if (format === 'latex') return latexTree(fold(saved, { ...options, ascii: false }), options);
  if (format === 'svg') {
    const svg = svgTree(fold(saved, { ...options, ascii: false }), options.width);
    return ascii ? asciiMarkup(svg) : svg;
  }
  const roots = fold(saved, options);
  const stacked = layout === 'stacked' || (layout === 'auto' && fitsStacked(roots, options));
  return stacked ? stackedTree(roots, options) : indentedTree(roots, options);
}
