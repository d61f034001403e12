// One system's column: its verdicts, the error with its explanation, and the tree.
import type { Answer, Binding, Problem } from '../protocol.ts';
import { arrowKeys, button, element, fill, sign, type Child } from './dom.ts';
import type { Editor } from './editor.ts';
import { picker } from './picker.ts';
import type { RulesPanel } from './rules.ts';
import type { State, Store } from './store.ts';
import { Tree } from './tree.ts';

export class SidePanel {
  readonly root: HTMLElement;
  private readonly bindings = element('div', { class: 'bindings', role: 'group', 'aria-label': 'Bindings' });
  private readonly verdict = element('div', { class: 'verdict', role: 'status' });
  private readonly tree: Tree;
  private subject = '';

  constructor(
    private readonly store: Store,
    private readonly side: number,
    private readonly source: Editor,
    private readonly rules: RulesPanel,
  ) {
    this.tree = new Tree({ point: (extent) => source.mark(extent), editRule: (name) => this.editRule(name) });
    this.root = element('div', { class: 'side' }, picker(store, side), this.bindings, this.verdict, this.tree.root);
    arrowKeys(this.bindings, () => [...this.bindings.querySelectorAll('button')]);
    store.watch(
      ({ work }) => [work.sides.length],
      ({ work }) => (this.root.hidden = side >= work.sides.length),
    );
    store.watch(
      ({ results }) => [results[side].outcome],
      (state) => this.showOutcome(state),
    );
    store.watch(
      ({ results, reason }) => [results[side].outcome, results[side].loaded?.problem, reason],
      (state) => this.showVerdict(state),
    );
  }

  private editRule(name: string): void {
    const place = this.store.state.results[this.side].outcome?.places?.get(name);
    if (place !== undefined) this.rules.goTo(place);
  }

  private showOutcome({ results, work }: State): void {
    const { bindings = [], subject, tree = '' } = results[this.side].outcome ?? {};
    fill(
      this.bindings,
      bindings.map((binding) => this.bindingRow(binding, binding.name === subject)),
    );
    const shown = work.mode === 'term' ? `term ${work.term}` : `binding ${subject}`;
    this.tree.show(tree, shown === this.subject);
    this.subject = shown;
  }

  private bindingRow({ name, span, status, type, problem }: Binding, chosen: boolean): HTMLElement {
    const choose = (): void => {
      this.store.edit((work) => (work.binding = name));
      this.source.mark(span);
    };
    const attributes = {
      class: 'row',
      'data-key': name,
      'aria-pressed': String(chosen),
      tabindex: chosen ? '0' : '-1',
    };
    const said = type === undefined ? element('span', {}, problem?.message) : element('code', {}, `:: ${type}`);
    return button(attributes, choose, sign(status), element('b', {}, name), said);
  }

  private showVerdict({ results, reason }: State): void {
    const { loaded, outcome } = results[this.side];
    const obstacle: Problem | undefined = reason === undefined ? loaded?.problem : { message: reason };
    const answer: Answer | undefined = obstacle ? { status: 'stopped', problem: obstacle } : outcome?.answer;
    this.root.classList.toggle('stale', obstacle !== undefined);
    this.verdict.dataset.status = answer?.status ?? '';
    const remark = !obstacle && outcome?.remark !== undefined && element('p', { class: 'faint' }, outcome.remark);
    fill(this.verdict, [...(answer ? this.answerParts(answer, obstacle ? undefined : outcome?.subject) : []), remark]);
  }

  private answerParts({ status, type, problem }: Answer, subject: string | undefined): Child[] {
    const headline = problem
      ? element('span', {}, problem.message)
      : element('code', {}, subject && `${subject} :: `, type);
    const parts: Child[] = [element('p', { class: 'headline' }, sign(status), headline)];
    if (problem === undefined) return parts;
    const { span, details, rule } = problem;
    const inSource =
      span &&
      button(
        { class: 'link' },
        () => this.source.goTo(span.line, span.column),
        `Line ${span.line}, column ${span.column}`,
      );
    const ruleLink = rule && button({ class: 'link' }, () => this.editRule(rule), `Rule ${rule}`);
    const links = span && element('p', { class: 'links' }, this.rules.linkTo(problem) ?? inSource, ruleLink);
    return [...parts, details && element('pre', {}, details), links];
  }
}
