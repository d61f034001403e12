// Why a derivation fails: the message that the tables give, and the place in the source that it comes from.
import type { Code } from '../../grammar/haskell/index.ts';
import { failurePath, type Step } from '../core/derivation.ts';
import type { Syntax } from '../core/tables.ts';
import type { Span, Term } from '../core/term.ts';
import { SOURCE_HOOK } from '../render/haskell.ts';
import { createPrinter } from '../render/print.ts';

export interface TypeError {
  readonly message: string;
  readonly span: Span;
  /** The rule that failed. */
  readonly rule?: string;
  /** Set when no verdict was reached, because of this limit. */
  readonly limit?: string;
}

/** The step that emitted a constraint which the solver has since rewritten. */
function emitter(term: Term, solving: ReadonlySet<Step>): Step | undefined {
  for (let step = term.origin; step !== undefined; ) {
    let inside = false;
    for (let outer: Step | undefined = step; outer !== undefined && !inside; outer = outer.parent) inside = solving.has(outer);
    if (!inside) return step;
    step = step.inputs.findLast((input) => input.op === term.op)?.origin;
  }
  return undefined;
}

export function explain(derivation: Step, syntax: Syntax, code: Code): TypeError {
  const path = failurePath(derivation);
  const printer = createPrinter(syntax, { hook: SOURCE_HOOK });
  const last = path[path.length - 1];
  const speaker = path.findLast((step) => step.message !== undefined) ?? last;
  const said = speaker.message ? printer.message(speaker.message) : `no rule applies to ${printer.conclusion(last)}`;
  const unbound = code.unbound.find(({ name }) => speaker.message?.some((part) => typeof part !== 'string' && part.value === name));
  const solving = new Set(path.slice(1));
  const blamed = last.span === derivation.span ? last.inputs.map((input) => emitter(input.args[0]?.origin && input.origin === undefined ? input.args[0] : input, solving)).findLast(Boolean) : undefined;
  return {
    message: unbound?.suggestion === undefined ? said : `${said}. Did you mean ${unbound.suggestion}?`,
    span: unbound?.span ?? blamed?.span ?? last.span ?? code.span,
    rule: path.findLast((step) => step.rule !== undefined)?.rule?.name,
  };
}
