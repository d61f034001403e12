// One token of lookahead for nearley, which otherwise predicts every rule at every token.
import nearley from 'nearley';
import compiled from './grammar.generated.ts';
import type { Token } from './lexer.ts';

export interface Terminal {
  readonly type?: string;
  readonly literal?: string;
}

type Table = nearley.Grammar['byName'];

export const grammar: nearley.Grammar = nearley.Grammar.fromCompiled(compiled);

export function matches(terminal: Terminal, token: Pick<Token, 'type' | 'text'>): boolean {
  return terminal.type === undefined ? terminal.literal === token.text : terminal.type === token.type;
}

/** The rules that satisfy `test`, which may ask whether a nonterminal has such a rule. */
function closure(test: (rule: nearley.Rule, found: ReadonlySet<string>) => boolean): Set<nearley.Rule> {
  const names = new Set<string>();
  const rules = new Set<nearley.Rule>();
  for (let size = -1; size < names.size;) {
    size = names.size;
    // Rules mostly mention later ones.
    for (let i = grammar.rules.length - 1; i >= 0; i--) {
      const rule = grammar.rules[i];
      if (!test(rule, names)) continue;
      names.add(rule.name);
      rules.add(rule);
    }
  }
  return rules;
}

const empty = closure((rule, found) => rule.symbols.every((symbol) => found.has(symbol)));
const nullable = new Set([...empty].map((rule) => rule.name));
const tables = new Map<string, Table>();

/** Layout may put one of these before any token. */
const isLayout = ({ type, literal }: Terminal): boolean => type === 'open' || type === 'close' || literal === ';';

/**
 * The rules that can start at this token, by nonterminal. Only its type counts, so a rule may not start with a word
 * that is not reserved.
 */
export function rulesBefore({ type }: Token): Table {
  let table = tables.get(type);
  if (table !== undefined) return table;
  const starting = closure((rule, found) => {
    for (const symbol of rule.symbols) {
      if (typeof symbol !== 'string') return isLayout(symbol) || (symbol.type ?? symbol.literal) === type;
      if (found.has(symbol)) return true;
      if (!nullable.has(symbol)) return false;
    }
    return false;
  });
  table = {};
  for (const rule of grammar.rules) {
    table[rule.name] ??= [];
    if (starting.has(rule) || empty.has(rule)) table[rule.name].push(rule);
  }
  tables.set(type, table);
  return table;
}
