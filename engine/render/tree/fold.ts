// Chooses the steps of a saved derivation that a reader sees.
import { InputError } from '../../core/errors.ts';
import type { Span } from '../../core/term.ts';
import { asciiRuleName } from '../../../grammar/notation/spelling.ts';
import { nearest } from '../../../grammar/suggest.ts';
import { speller } from '../print/ascii.ts';
import { printable, prose, SPACE, type Tokens } from '../print/token.ts';
import { isNamed, preorder, type SavedDerivation, type SavedStep, type SavedTokens } from './saved.ts';

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface FoldOptions {
  /** Show every step. */
  readonly all?: boolean;
  /** Show so many levels below the root. The path to a failure is never cut. */
  readonly depth?: number;
  /** Show only the steps of this judgement or rule, or of the smallest term at this position. */
  readonly focus?: string | Position;
  readonly ascii?: boolean;
}

/** A step as it is shown. */
export interface Shown {
  readonly step: SavedStep;
  /** The rule's name, and after it that of the equation which did the work. */
  readonly label: string;
  readonly conclusion: Tokens;
  /** Why it does not hold, on the step where the failure starts. */
  readonly reasons: readonly Tokens[];
  /** An `open` step shows its premises. A `folded` one is a single line, and a `cut` one is marked as incomplete. */
  readonly state: 'open' | 'folded' | 'cut';
  readonly failed: boolean;
  readonly premises: readonly Shown[];
}

function before(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}

function end(span: Span): Position {
  return { line: span.endLine, column: span.endColumn };
}

function within(inner: Span, outer: Span): boolean {
  return !before(inner, outer) && !before(end(outer), end(inner));
}

function focusTest(root: SavedStep, focus: string | Position): (step: SavedStep) => boolean {
  const steps = preorder(root);
  if (typeof focus === 'string') {
    const test = (step: SavedStep): boolean => step.judgement === focus || step.rule === asciiRuleName(focus);
    if (steps.some(test)) return test;
    const near = nearest(focus, new Set(steps.flatMap((step) => [step.judgement, step.rule])));
    throw new InputError(`This derivation has no judgement or rule ${focus}.${near ? ` Did you mean ${near}?` : ''}`);
  }
  const around = steps.flatMap(({ span }) => (span && !before(focus, span) && before(focus, end(span)) ? [span] : []));
  if (around.length === 0) {
    throw new InputError(`No step of this derivation is about line ${focus.line}, column ${focus.column}.`);
  }
  const smallest = around.reduce((best, span) => (within(span, best) ? span : best));
  return ({ span }) => span !== undefined && within(span, smallest) && within(smallest, span);
}

/** The outermost steps that pass the test. */
function outermost(root: SavedStep, test: (step: SavedStep) => boolean): SavedStep[] {
  const found: SavedStep[] = [];
  const pending = [root];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (test(step)) found.push(step);
    else for (let i = step.premises.length - 1; i >= 0; i--) pending.push(step.premises[i]);
  }
  return found;
}

function failing(root: SavedStep): Set<SavedStep> {
  const path = new Set<SavedStep>();
  for (let step: SavedStep | undefined = root; step && step.outcome !== 'holds'; step = step.premises.at(-1)) {
    path.add(step);
  }
  return path;
}

/** One tree, or with a focus one for each place. With `keepHidden`, a step that is not open still has its premises. */
export function fold(saved: SavedDerivation, options: FoldOptions, keepHidden: boolean = false): Shown[] {
  const { all = false, depth: deepest = Infinity, focus } = options;
  const spell = speller(options.ascii, saved.spellings);
  const read = (indices: SavedTokens): Tokens => indices.map((i) => saved.tokens[i]);
  const rules = new Map(saved.rules.map((rule) => [rule.name, rule]));
  const title = (rule: string): string => (options.ascii ? rule : (rules.get(rule)?.title ?? rule));
  const isEquation = (step: SavedStep): boolean => rules.get(step.rule)?.style === 'equation';
  const path = failing(saved.derivation);

  /** Attempts without an answer, and helpers that have neither a name nor a source, teach nothing. */
  const teaches = (step: SavedStep): boolean =>
    path.has(step) ||
    (step.outcome === 'holds' && (!step.folded || isNamed(step.rule) || rules.get(step.rule)?.citation !== undefined));

  const label = (step: SavedStep, state: Shown['state']): string => {
    const work = state === 'folded' && !isEquation(step) && step.premises.find((each) => isEquation(each) && teaches(each));
    const text = work && isNamed(work.rule) ? `${title(step.rule)}·${title(work.rule)}` : title(step.rule);
    return spell([{ kind: 'prose', text: printable(text) }])[0].text;
  };

  const reasons = (step: SavedStep): Tokens[] => {
    const { outcome, message, failedPremise, premises, rule } = step;
    if (outcome === 'holds') return [];
    const inherited = (premises.at(-1)?.outcome ?? 'holds') !== 'holds' && path.has(step);
    const said = message && message.text !== (inherited && premises.at(-1)?.message?.text) ? [read(message.tokens)] : [];
    const premise = failedPremise ? read(failedPremise.tokens) : [];
    if (inherited || (said.length > 0 && ['fail', 'undefined'].includes(premise[0]?.text))) return said;
    if (premise.length > 0) return [[...prose('this premise does not hold:'), SPACE, ...premise], ...said];
    return said.length > 0 ? said : [prose(rule === '' ? 'no rule applies' : 'undefined')];
  };

  const roots = focus === undefined ? [saved.derivation] : outermost(saved.derivation, focusTest(saved.derivation, focus));
  const shown: Shown[] = [];
  const pending = roots.map((step) => ({ step, siblings: shown, depth: 0 })).reverse();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { step, siblings, depth } = next;
    const failed = path.has(step);
    const visible = all ? step.premises : step.premises.filter(teaches);
    const folded = step.folded && !all && depth > 0;
    const state = failed ? 'open' : folded ? 'folded' : depth >= deepest && visible.length > 0 ? 'cut' : 'open';
    const premises: Shown[] = [];
    const conclusion = spell(read(step.tokens));
    siblings.push({ step, label: label(step, state), conclusion, reasons: reasons(step).map(spell), state, failed, premises });
    if (state !== 'open' && !keepHidden) continue;
    const below = state === 'folded' ? step.premises : visible;
    for (let i = below.length - 1; i >= 0; i--) {
      if (depth < deepest || !failed || path.has(below[i])) pending.push({ step: below[i], siblings: premises, depth: depth + 1 });
    }
  }
  return shown;
}
