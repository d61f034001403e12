// Rules in LaTeX, on the mathpartir package.
import { figure } from '../listing/figure.ts';
import { remark, type Listing, type Section } from '../listing/listing.ts';
import type { Style } from '../options.ts';
import type { Tokens } from '../print/token.ts';
import { wrap } from '../print/wrap.ts';
import { formTokens } from '../print/written.ts';
import { isNamed, type WrittenRule } from '../tree/saved.ts';
import { block, pack } from '../typeset/block.ts';
import { latexDocument, pageWidth } from './document.ts';
import { latexMath, latexText, latexWidth } from './math.ts';
import { LATEX_METRICS, latexLabel, latexLines } from './tree.ts';

/** An overbar cannot span lines, so a line that is broken keeps its `each`. */
function broken(line: Tokens, room: number): string[] {
  const lines = wrap(line, latexWidth, room, room - 2);
  return lines.map((each) => latexMath(each, lines.length === 1));
}

/** `indent` is in ems, and `name` stands in it. */
function hanging(line: Tokens, room: number, indent: number, name: string = ''): string {
  const [first, ...rest] = broken(line, 0.92 * room - indent);
  const margin = (width: number, text: string): string => `\\makebox[${width.toFixed(1)}em][l]{${text}}`;
  const head = `${margin(indent, name && `\\quad$${latexLabel(name)}$`)}$${first}$`;
  const lines = [head, ...rest.map((each) => `${margin(indent + 2, '')}$${each}$`)];
  return lines.map((each) => `\\noindent${each}\\par`).join('\\nopagebreak\n');
}

function inference(rule: WrittenRule<Tokens>, room: number): string {
  const { premises, conclusion } = figure(rule);
  const line = (tokens: Tokens): string => `{${latexLines(broken(tokens, 0.78 * room))}}`;
  // mathpartir would fill the whole line, and leave no room for the name.
  const blocks = premises.map((each) => block({ lines: [each] }, [], LATEX_METRICS));
  const rows = pack(blocks, room - LATEX_METRICS.label(rule.title) - 2, { ...LATEX_METRICS, gap: 2 });
  const written = rows.map((row) => row.map((each) => line(each.content.lines[0])).join(' \\\\\n    '));
  const above = premises.length === 0 ? ' ' : `\n    ${written.join(' \\\\\\\\\n    ')}`;
  return `\\inferrule*[right={$${latexLabel(rule.title)}$}]\n  {${above}}\n  {${line(conclusion)}}`;
}

function equation(rule: WrittenRule<Tokens>, room: number, indent: number): string {
  const { premises, conclusion } = figure(rule);
  const head = hanging(conclusion, room, indent, isNamed(rule.name) ? rule.title : '');
  return `${[head, ...premises.map((line) => hanging(line, room, indent + 2))].join('\\nopagebreak\n')}\\smallskip`;
}

function section(each: Section, room: number): string {
  const form = latexLines(broken(formTokens(each.judgement.form), 0.7 * room));
  const heading = `\\bigskip\\noindent\\fbox{$${form}$}\\quad\\textit{${latexText(remark(each))}}\\par\\nopagebreak`;
  const [bars, equations] = ['bar', 'equation'].map((style) => each.rules.every((rule) => rule.style === style));
  const mathpar = (rules: readonly WrittenRule<Tokens>[]): string =>
    `\\begin{mathpar}\n${rules.map((rule) => inference(rule, room)).join('\n\\and\n')}\n\\end{mathpar}`;
  if (bars) return `${heading}\n${mathpar(each.rules)}`;
  const indent =
    1 + Math.max(0, ...each.rules.filter(({ name }) => isNamed(name)).map(({ title }) => LATEX_METRICS.label(title)));
  const rules = each.rules.map((rule) => (rule.style === 'bar' ? mathpar([rule]) : equation(rule, room, indent)));
  return [heading + (equations ? '\\smallskip' : ''), ...rules].join('\n');
}

export function latexListing({ grammar, sections }: Listing, style: Style): string {
  const room = pageWidth(style);
  const parts = [...grammar.map((line) => hanging(line, room, 0)), ...sections.map((each) => section(each, room))];
  const body = `\\par\\begingroup\\small\\raggedright\n${parts.join('\n\n') || 'No rules.'}\n\\par\\endgroup`;
  return latexDocument(body, ['mathpartir'], style);
}
