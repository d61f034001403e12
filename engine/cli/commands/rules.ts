import { asciiRuleName } from '../../../grammar/notation/spelling.ts';
import { didYouMean } from '../../../grammar/suggest.ts';
import { InputError } from '../../core/errors.ts';
import type { Tables } from '../../core/tables.ts';
import type { Format } from '../../render/options.ts';
import { renderDifference, renderRules } from '../../render/rules.ts';
import { styleOf, workbenchOf, type Flags } from '../options.ts';
import { write, type Status } from '../output.ts';

interface RulesFlags extends Flags {
  readonly list?: boolean;
  readonly against?: string;
  readonly syntax?: boolean;
}

/** The rules with these names, and all those of the judgements and functions with these names. */
function selection(tables: Tables, names: readonly string[]): Tables {
  const symbolOf = new Map(tables.syntax.judgements.map(({ name, form }) => [name, form.pieces.flatMap((piece) => ('symbol' in piece ? piece.symbol : []))[0]]));
  const chosen = names.flatMap((name) => {
    const named = tables.rules.filter((rule) => rule.name === asciiRuleName(name) || rule.conclusion.name === name);
    const found = named.length > 0 ? named : tables.rules.filter((rule) => symbolOf.get(rule.conclusion.name) === name);
    if (found.length > 0) return found;
    const known = tables.rules.flatMap((rule) => [rule.name, rule.conclusion.name]);
    throw new InputError(`There is no rule, judgement or function named ${name}.${didYouMean(name, known)}`);
  });
  return { ...tables, rules: tables.rules.filter((rule) => chosen.includes(rule)) };
}

export default function rules(names: readonly string[], flags: RulesFlags): Status {
  const workbench = workbenchOf(flags);
  const system = workbench.system({ system: flags.system, variants: flags.variant, without: flags.without });
  const { tables } = system.rules;
  const options = { ...styleOf(flags), format: flags.format as Format, syntax: flags.syntax, title: system.label };
  const before = flags.against === undefined ? system.original : workbench.system({ system: flags.against }).rules;
  if (names.length > 0) write(renderRules(selection(tables, names), options));
  else if (flags.against === undefined && before.tables.rules === tables.rules) write(renderRules(tables, options));
  else write(renderDifference(before.tables, tables, options) || 'The rules are the same.');
  return 0;
}
