// The frame around LaTeX output: a whole document, or a comment that says what a fragment needs.
import type { Style } from '../options.ts';

/** The width of the text in ems of `\small`: on our own A4 page, and in a plain article. */
export function pageWidth({ fragment, width }: Style): number {
  return width === undefined ? (fragment ? 37 : 53) : width / 2;
}

export function latexDocument(body: string, packages: readonly string[], { fragment }: Style): string {
  const uses = `\\usepackage{${['amsmath', 'amssymb', ...packages].join(',')}}`;
  if (fragment) return `% Needs ${uses}\n${body}\n`;
  const preamble = ['\\documentclass{article}', '\\usepackage[a4paper,margin=17mm,includefoot]{geometry}', uses];
  return `${[...preamble, '\\begin{document}', body, '\\end{document}'].join('\n')}\n`;
}
