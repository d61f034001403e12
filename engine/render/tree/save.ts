// A recorded run to plain data.
import { walk, type Step } from '../../core/derivation.ts';
import { DEFAULT_LIMITS, LimitError, type Limits } from '../../core/errors.ts';
import type { Rule, Syntax } from '../../core/tables.ts';
import { speller } from '../print/ascii.ts';
import { TokenPrinter, type PrintOptions } from '../print/printer.ts';
import { textOf, type Token, type Tokens } from '../print/token.ts';
import { Written } from '../print/written.ts';
import {
  FORMAT_VERSION,
  mapLines,
  type SavedDerivation,
  type SavedStep,
  type SavedText,
  type Source,
} from './saved.ts';

export interface SaveOptions extends Omit<PrintOptions, 'root'> {
  /** The texts that the spans point into. */
  readonly sources?: readonly Source[];
  /** Write the strings in ASCII. The tokens stay in Unicode, so it can still be rendered either way. */
  readonly ascii?: boolean;
  /** A higher limit on steps than the default also allows a larger derivation. */
  readonly limits?: Limits;
}

/** Printing a step takes as much memory as so many take to run. */
const COST_OF_PRINTING = 80;

function checkLength(root: Step, limits: Limits = DEFAULT_LIMITS): void {
  const most = Math.floor(Math.max(limits.steps, DEFAULT_LIMITS.steps) / COST_OF_PRINTING);
  const steps = walk(root);
  for (let count = 1; !steps.next().done; count++) {
    if (count <= most) continue;
    const message = `The derivation has more than ${most.toLocaleString('en')} steps, the most that the step limit lets be printed.`;
    throw new LimitError('steps', message, root.span);
  }
}

class TokenTable {
  readonly tokens: Token[] = [];
  private readonly indices = new Map<Token, number>();

  readonly save = (tokens: Tokens): number[] =>
    tokens.map((each) => {
      let index = this.indices.get(each);
      if (index === undefined) this.indices.set(each, (index = this.tokens.push(each) - 1));
      return index;
    });
}

export function saveDerivation(root: Step, syntax: Syntax, options: SaveOptions = {}): SavedDerivation {
  checkLength(root, options.limits);
  const printer = new TokenPrinter(syntax, { ...options, root });
  const written = new Written(syntax);
  const spell = speller(options.ascii, syntax.spellings);
  const table = new TokenTable();
  const rules = new Set<Rule>();
  const saveText = (tokens: Tokens): SavedText => ({ text: textOf(spell(tokens)), tokens: table.save(tokens) });

  const saved: SavedStep[] = [];
  const pending: [Step, SavedStep[]][] = [[root, saved]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [step, siblings] = next;
    const { rule, judgement, outcome, span, message, stoppedAt } = step;
    const { text: conclusion, tokens } = saveText(printer.conclusion(step));
    const premises: SavedStep[] = [];
    siblings.push({
      rule: rule?.name ?? '',
      conclusion,
      judgement: judgement.name,
      outcome,
      folded: judgement.folded || judgement.isFunction,
      tokens,
      ...(span && { span }),
      ...(message && { message: saveText(printer.message(message)) }),
      ...(stoppedAt?.source && { failedPremise: saveText(written.line(stoppedAt.source)) }),
      premises,
    });
    if (rule !== undefined) rules.add(rule);
    for (let i = step.premises.length - 1; i >= 0; i--) pending.push([step.premises[i], premises]);
  }
  return {
    version: FORMAT_VERSION,
    derivation: saved[0],
    rules: [...rules].map((rule) => mapLines(written.rule(rule), table.save)),
    sources: (options.sources ?? []).map(({ file, text }) => ({ file, text })),
    spellings: syntax.spellings,
    tokens: table.tokens,
  };
}
