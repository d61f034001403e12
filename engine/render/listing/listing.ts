// What `rules` prints, before it takes a format: syntax declarations, and rules under their judgements.
import type { Judgement, Nonterminal, Rule, Syntax, Tables } from '../../core/tables.ts';
import { joined } from '../print/layout.ts';
import { BREAK, SPACE, symbol, token, type Token, type Tokens } from '../print/token.ts';
import { formTokens, Written } from '../print/written.ts';
import type { WrittenRule } from '../tree/saved.ts';

export interface Section {
  readonly judgement: Judgement;
  /** In a difference, what happened to these rules, and the rule that added ones precede. */
  readonly change?: 'added' | 'replaced' | 'removed';
  readonly before?: string;
  readonly rules: WrittenRule<Tokens>[];
}

export interface Listing {
  readonly grammar: readonly Tokens[];
  readonly sections: readonly Section[];
  readonly spellings: Syntax['spellings'];
}

function production(nonterminal: Nonterminal, syntax: Syntax): Tokens {
  const { letters, heads, includes, except, without, collection } = nonterminal;
  const words = (...all: readonly string[]): Token[] =>
    joined(
      all.map((word) => [symbol(word)]),
      [SPACE],
    );
  const barred = [
    ...(except.length > 0 ? ['except', ...except] : []),
    ...(without.length > 0 ? ['without', ...without] : []),
  ];
  const joiner =
    collection === undefined || collection.separator === ','
      ? []
      : [SPACE, ...words('joined', 'by', collection.separator)];
  const alternatives = [
    ...heads.map((head) => {
      const form = syntax.constructors.find((each) => each.name === head)?.form;
      return form === undefined ? words(head === 'number' ? 'number' : 'name') : formTokens(form);
    }),
    ...includes.map((letter) => [
      token('variable', letter),
      ...(barred.length > 0 ? [SPACE, ...words(...barred)] : []),
    ]),
    ...(collection === undefined
      ? []
      : [[symbol(collection.kind), SPACE, token('variable', collection.of), ...joiner]]),
  ];
  const names = joined(
    letters.map((letter) => [token('variable', letter)]),
    [symbol(','), SPACE],
  );
  return [...names, SPACE, symbol('::='), SPACE, ...joined(alternatives, [BREAK, symbol('|'), SPACE])];
}

/** The rules under their judgements, each in the order in which they are tried. */
function sections(syntax: Syntax, rules: readonly Rule[]): Section[] {
  const written = new Written(syntax);
  const grouped = syntax.judgements.map((judgement) => ({
    judgement,
    rules: rules.filter((rule) => rule.conclusion.name === judgement.name).map((rule) => written.rule(rule)),
  }));
  return grouped.filter((section) => section.rules.length > 0);
}

export function listRules({ syntax, rules }: Tables, withGrammar: boolean): Listing {
  const grammar = withGrammar ? syntax.nonterminals.map((each) => production(each, syntax)) : [];
  return { grammar, sections: sections(syntax, rules), spellings: syntax.spellings };
}

export function listDifference(before: Tables, after: Tables): Listing {
  const byName = (all: readonly Section[]): Map<string, string> =>
    new Map(all.flatMap((section) => section.rules.map((rule) => [rule.name, JSON.stringify(rule)] as const)));
  const [earlier, later] = [sections(before.syntax, before.rules), sections(after.syntax, after.rules)];
  const [old, current] = [byName(earlier), byName(later)];
  const changed: Section[] = [];
  const note = (section: Omit<Section, 'rules'>, rule: WrittenRule<Tokens>): void => {
    const last = changed.at(-1);
    const same =
      last?.judgement === section.judgement && last.change === section.change && last.before === section.before;
    if (same) last.rules.push(rule);
    else changed.push({ ...section, rules: [rule] });
  };
  for (const { judgement, rules } of earlier) {
    for (const rule of rules) if (!current.has(rule.name)) note({ judgement, change: 'removed' }, rule);
  }
  for (const { judgement, rules } of later) {
    rules.forEach((rule, i) => {
      const next = rules.slice(i).find((each) => old.has(each.name));
      if (!old.has(rule.name)) note({ judgement, change: 'added', before: next?.name }, rule);
      else if (old.get(rule.name) !== current.get(rule.name)) note({ judgement, change: 'replaced' }, rule);
    });
  }
  const order = [undefined, 'removed', 'replaced', 'added'];
  changed.sort((a, b) => order.indexOf(a.change) - order.indexOf(b.change));
  return { grammar: [], sections: changed, spellings: [...before.syntax.spellings, ...after.syntax.spellings] };
}

/** What a figure says beside a judgement's form. */
export function remark({ judgement, change, before }: Section): string {
  if (change !== undefined) return `${judgement.name}: ${change}${before ? ` before ${before}` : ''}`;
  return judgement.form.pieces.some((piece) => 'symbol' in piece && piece.symbol === judgement.name)
    ? ''
    : judgement.name;
}
