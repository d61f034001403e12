// The folding tree of one side.
import { attachView } from '../../render/web/attach.ts';
import { arrowKeys, button, element } from './dom.ts';
import type { Extent } from './editor.ts';

export interface TreeActions {
  point(extent: Extent | undefined): void;
  editRule(name: string): void;
}

/** In a larger tree, only the steps in sight are laid out. */
const LARGE_MARKUP = 150_000;
const HINT = 'To edit a rule, click its name or press E.';

export class Tree {
  readonly root: HTMLElement = element('div', { class: 'tree' });
  private markup = '';
  private drawing = false;
  /** The nodes that the user has opened or closed. They stay so while a rule is being edited. */
  private readonly toggled = new Map<string, boolean>();
  private readonly keys = new Map<HTMLDetailsElement, { readonly key: string; readonly open: boolean }>();

  constructor(private readonly actions: TreeActions) {
    const { root } = this;
    attachView(root, (span) => {
      if (!this.drawing)
        actions.point(span && { line: span[0], column: span[1], endLine: span[2], endColumn: span[3] });
    });
    arrowKeys(root, () => this.steps().filter((step) => step.checkVisibility()));
    root.addEventListener('click', (event) => {
      const step = (event.target as Element).closest('.ql-label')?.closest<HTMLElement>('.ql-step');
      const part = (event.target as Element).closest('a')?.hash;
      if (step?.dataset.rule) actions.editRule(step.dataset.rule);
      // Following the link would replace the state in the address.
      else if (part)
        root.querySelector(`${part} + * .ql-step, ${part} + .ql-step`)?.scrollIntoView({ block: 'nearest' });
      else return;
      event.preventDefault();
    });
    root.addEventListener('keydown', (event) => this.press(event));
    root.addEventListener('focusin', ({ target }) => {
      if (!(target as Element).matches('.ql-step')) return;
      for (const step of root.querySelectorAll<HTMLElement>('.ql-step[tabindex="0"]')) step.tabIndex = -1;
      (target as HTMLElement).tabIndex = 0;
      this.steps()[0].tabIndex = 0;
    });
  }

  /** `markup` comes from the renderer, which has escaped all text in it. */
  show(markup: string, sameSubject: boolean): void {
    if (markup === this.markup) return;
    const scrolled = this.root.querySelector('.ql-tree')?.scrollTop ?? 0;
    for (const [node, { key, open }] of this.keys) {
      if (node.open === open) this.toggled.delete(key);
      else this.toggled.set(key, node.open);
    }
    if (!sameSubject) this.toggled.clear();
    this.keys.clear();
    this.root.classList.toggle('large', markup.length > LARGE_MARKUP);
    this.root.innerHTML = this.markup = markup;
    this.restore();
    this.steps().forEach((step, i) => (step.tabIndex = i === 0 ? 0 : -1));
    this.root.querySelector('.ql-tools')?.append(element('span', { title: HINT }, HINT));
    for (const rule of this.root.querySelectorAll<HTMLElement>('.ql-rule')) {
      const edit = button(
        { class: 'link' },
        () => this.actions.editRule(rule.dataset.name as string),
        'Edit this rule',
      );
      rule.querySelector('figcaption')?.append(edit);
    }
    if (sameSubject) this.root.querySelector('.ql-tree')?.scrollTo(0, scrolled);
    this.showFirstRule();
  }

  /** That of the step that failed, or else of the root. */
  private showFirstRule(): void {
    const named = this.steps().filter(({ dataset }) => dataset.rule);
    const step = named.findLast(({ classList }) => classList.contains('ql-failed')) ?? named[0];
    this.drawing = true;
    step?.dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
    this.drawing = false;
  }

  private steps(): HTMLElement[] {
    return [...this.root.querySelectorAll<HTMLElement>('.ql-step')];
  }

  private restore(): void {
    const counts = new Map<string, number>();
    for (const node of this.root.querySelectorAll('details')) {
      const { rule, span } = (node.firstElementChild as HTMLElement).dataset;
      const count = (counts.get(`${rule} ${span}`) ?? 0) + 1;
      counts.set(`${rule} ${span}`, count);
      const key = `${rule} ${span} ${count}`;
      this.keys.set(node, { key, open: node.open });
      node.open = this.toggled.get(key) ?? node.open;
    }
  }

  private press(event: KeyboardEvent): void {
    const step = event.target as HTMLElement;
    if (!step.matches('.ql-step') || event.ctrlKey || event.metaKey || event.altKey) return;
    const node = step.matches('summary') ? (step.parentElement as HTMLDetailsElement) : undefined;
    if (event.key.toLowerCase() === 'e' && step.dataset.rule) this.actions.editRule(step.dataset.rule);
    else if (event.key === 'ArrowRight' && node) node.open = true;
    else if (event.key === 'ArrowLeft' && node?.open) node.open = false;
    else if (event.key === 'ArrowLeft')
      (node ?? step).parentElement?.closest('details')?.querySelector('summary')?.focus();
    else return;
    event.preventDefault();
  }
}
