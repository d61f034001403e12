// Rules, and the difference between two systems, in every format.
import type { Tables } from '../core/tables.ts';
import { latexListing } from './latex/rules.ts';
import { listDifference, listRules, type Listing } from './listing/listing.ts';
import { checked, FORMATS, type Format, type Style } from './options.ts';
import { speller } from './print/ascii.ts';
import { textOf } from './print/token.ts';
import { textListing } from './text/rules.ts';
import { FORMAT_VERSION, mapLines } from './tree/saved.ts';
import { asciiMarkup } from './web/escape.ts';
import { htmlPage } from './web/page.ts';
import { htmlListing, svgListing } from './web/rules.ts';

export interface RulesOptions extends Style {
  readonly format?: Format;
  /** Print the syntax declarations first. */
  readonly syntax?: boolean;
  /** For HTML, the page's heading. */
  readonly title?: string;
}

function jsonListing({ grammar, sections, spellings }: Listing, ascii: boolean | undefined): string {
  const spell = speller(ascii, spellings);
  const rules = sections.flatMap(({ judgement, change, before, rules: written }) =>
    written.map((rule) => ({
      ...mapLines(rule, (line) => textOf(spell(line))),
      ...{ title: ascii ? rule.name : rule.title, judgement: judgement.name, change, before },
    })),
  );
  const syntax = grammar.length === 0 ? undefined : grammar.map((line) => textOf(spell(line)));
  return `${JSON.stringify({ version: FORMAT_VERSION, syntax, rules }, undefined, 2)}\n`;
}

function render(listing: Listing, given: RulesOptions, isNew: (judgement: string) => boolean): string {
  const options = checked(given, FORMATS);
  const { ascii, width } = options;
  switch (options.format) {
    case 'json':
      return jsonListing(listing, ascii);
    case 'latex':
      return latexListing(listing, options);
    case 'svg':
      return ascii ? asciiMarkup(svgListing(listing, width)) : svgListing(listing, width);
    case 'html':
      return htmlPage(options.title ?? 'Rules', htmlListing(listing, ascii), ascii);
    default:
      return textListing(listing, options, isNew);
  }
}

/** Prints `tables.rules`, which may be a selection, under the signatures of their judgements. */
export function renderRules(tables: Tables, options: RulesOptions = {}): string {
  return render(listRules(tables, options.syntax === true), options, () => true);
}

/** Prints the rules that `after` removes, replaces and adds. As text, it is empty when there are none. */
export function renderDifference(before: Tables, after: Tables, options: RulesOptions = {}): string {
  const known = new Set(before.syntax.judgements.map((judgement) => judgement.name));
  return render(listDifference(before, after), options, (judgement) => !known.has(judgement));
}
