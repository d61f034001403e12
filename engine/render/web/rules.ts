// Rules as SVG and as HTML.
import { figure } from '../listing/figure.ts';
import { remark, type Listing, type Section } from '../listing/listing.ts';
import { speller } from '../print/ascii.ts';
import { prose, type Tokens } from '../print/token.ts';
import { wrap } from '../print/wrap.ts';
import { formTokens } from '../print/written.ts';
import { isNamed, mapLines, type WrittenRule } from '../tree/saved.ts';
import { block, pack, type Block } from '../typeset/block.ts';
import { markup } from './escape.ts';
import { inline, ruleMarkup } from './inline.ts';
import { SVG_METRICS, svgParts } from './svg.ts';

export function htmlListing({ grammar, sections, spellings }: Listing, ascii: boolean | undefined): string {
  const spell = speller(ascii, spellings);
  const section = (each: Section): string =>
    `<h2><span>${inline(spell(formTokens(each.judgement.form)), ascii)}</span> ` +
    `<span class="ql-remark">${markup(remark(each))}</span></h2>\n<div class="ql-rules">` +
    `${each.rules.map((rule) => ruleMarkup(mapLines(rule, spell), ascii)).join('\n')}</div>`;
  const productions = grammar.map((line) => `<div class="ql-grammar">${inline(spell(line), ascii)}</div>`);
  return `<div class="ql-listing">\n${[...productions, ...sections.map(section)].join('\n')}\n</div>`;
}

/** `width` counts characters, which take about half an em. */
export function svgListing({ grammar, sections }: Listing, width: number = 120): string {
  const room = 0.4 * width;
  const text = (tokens: Tokens, label?: string, bar?: boolean, rows: Block[][] = []): Block => {
    const lines = wrap(tokens, SVG_METRICS.token, room, room);
    return block({ lines, label, bar, each: lines.length === 1 }, rows, SVG_METRICS);
  };
  const rule = (each: WrittenRule<Tokens>): Block => {
    const { premises, conclusion } = figure(each);
    const lines = premises.map((line) => text(line));
    if (each.style === 'bar') return text(conclusion, each.title, true, pack(lines, room, SVG_METRICS));
    const rows = [text(conclusion, isNamed(each.name) ? each.title : undefined), ...lines].map((line) => [line]);
    return block({ lines: [] }, rows, { ...SVG_METRICS, rowGap: 0 });
  };
  const section = (each: Section): Block[] => [
    ...(each.change === undefined ? [] : [text(prose(`${remark(each)}:`))]),
    ...pack(each.rules.map(rule), each.judgement.isFunction ? 0 : width / 2, { ...SVG_METRICS, gap: 3 }).map((row) =>
      block({ lines: [] }, [row], { ...SVG_METRICS, gap: 3 }),
    ),
  ];
  const blocks = [...grammar.map((line) => text(line)), ...sections.flatMap(section)];
  return svgParts(
    blocks.map((each) => ({ block: each })),
    'Rules',
  );
}
