// What one system makes of the term or the module.
import { extrasOfRow, figure8Rows } from '../../api/figure8.ts';
import type { CheckedBinding } from '../../api/modules.ts';
import type { Verdict } from '../../api/typing.ts';
import { EXPRESSION_FILE, NO_EXTRAS, type SourceText, type System, type Workbench } from '../../api/workbench.ts';
import { closure } from '../../core/closure.ts';
import { saveDerivation } from '../../render/derivation.ts';
import { PAPER_HOOK } from '../../render/haskell.ts';
import { viewMarkup } from '../../render/view.ts';
import { MODULE_FILE, type Outcome } from '../protocol.ts';
import type { Work } from '../work.ts';
import { briefly, explained, located, problemOf, stopped } from './answers.ts';

/** More markup than this would hold up the page. */
const MOST_MARKUP = 3_000_000;
const CUT_DEPTH = 6;
const ERRORS_MARKED = 30;

function drawn({ typing }: Verdict, source: SourceText, { all, solved }: Work): Pick<Outcome, 'tree' | 'remark'> {
  if (typing === undefined) return {};
  try {
    const root = typing.derive();
    const { tables, language } = typing.machine;
    const substitution = solved && root.outputs[1] ? closure(language, root.outputs[1]) : undefined;
    const saved = saveDerivation(root, tables.syntax, {
      hook: PAPER_HOOK,
      sources: [source],
      whole: all,
      substitution,
    });
    const whole = viewMarkup(saved, { all });
    if (whole.length <= MOST_MARKUP) return { tree: whole };
    const cut = viewMarkup(saved, { depth: CUT_DEPTH });
    const remark = 'The whole derivation is too large for this page. The command quicklook derive prints it.';
    return { tree: cut.length <= MOST_MARKUP ? cut : undefined, remark };
  } catch (error) {
    return { remark: `The derivation cannot be drawn. ${problemOf(error).message}` };
  }
}

function ofTerm(workbench: Workbench, system: System, work: Work): Outcome {
  if (work.term.trim() === '') return { remark: 'Type a term, or pick a row of Figure 8.' };
  const row = figure8Rows(workbench.sources).find((each) => each.row === work.row);
  const verdict = workbench.infer(system, work.term, row ? extrasOfRow(workbench, system, row) : NO_EXTRAS);
  return { answer: explained(verdict), ...drawn(verdict, { file: EXPRESSION_FILE, text: work.term }, work) };
}

// Choosing another binding does not type the module again.
const lastChecked = new WeakMap<System, { readonly text: string; readonly checked: readonly CheckedBinding[] }>();

function ofModule(workbench: Workbench, system: System, work: Work, alive: () => void): Outcome {
  const source = { file: MODULE_FILE, text: work.module };
  let last = lastChecked.get(system);
  if (last?.text !== source.text) {
    const checked = workbench.check(system, source, NO_EXTRAS, alive);
    last = { text: source.text, checked: checked.filter(({ implicit, verdict }) => !implicit || !verdict.ok) };
    lastChecked.set(system, last);
  }
  const { checked } = last;
  const chosen = checked.find(({ name }) => name === work.binding) ?? checked[0];
  if (chosen === undefined) return { remark: 'The module has no bindings.' };
  let errors = 0;
  const bindings = checked.map(({ name, span, verdict }) => {
    alive();
    return { name, span, ...(!verdict.ok && errors++ < ERRORS_MARKED ? located(verdict) : briefly(verdict)) };
  });
  return { bindings, subject: chosen.name, answer: explained(chosen.verdict), ...drawn(chosen.verdict, source, work) };
}

export function outcomeOf(workbench: Workbench, system: System, work: Work, alive: () => void): Outcome {
  try {
    return work.mode === 'term' ? ofTerm(workbench, system, work) : ofModule(workbench, system, work, alive);
  } catch (error) {
    return { answer: stopped(error) };
  }
}
