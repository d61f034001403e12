/**
 * Makes every view inside `container`, now or later, show the rule and the span of the step that is pointed at or
 * focused. `onStep` gets that span as line, column, end line and end column.
 *
 * The HTML format embeds this function's own text. So it uses nothing from outside, and names no inner function, for
 * which a bundler might add a helper.
 */
export function attachView(container: HTMLElement, onStep?: (span: number[] | undefined) => void): void {
  container.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLElement>('.ql-tools button');
    for (const each of button?.closest('.ql-view')?.querySelectorAll('details') ?? []) {
      each.open = button?.dataset.open === 'true';
    }
  });
  for (const type of ['mouseover', 'focusin']) {
    container.addEventListener(type, ({ target }) => {
      const step = (target as Element).closest<HTMLElement>('.ql-step');
      const view = step?.closest('.ql-view');
      if (!step || !view || step.classList.contains('ql-current')) return;
      view.querySelector('.ql-current')?.classList.remove('ql-current');
      view.querySelector('.ql-hint')?.remove();
      step.classList.add('ql-current');
      for (const rule of view.querySelectorAll<HTMLElement>('.ql-rule'))
        rule.hidden = rule.dataset.name !== step.dataset.rule;
      const [index, from, to] = step.dataset.mark?.split(',').map(Number) ?? [];
      view.querySelectorAll<HTMLElement>('.ql-source').forEach((source, i) => {
        const text = source.textContent ?? '';
        if (index !== undefined) source.hidden = i !== index;
        if (i !== index) return source.replaceChildren(text);
        const mark = document.createElement('mark');
        mark.textContent = text.slice(from, to);
        source.replaceChildren(text.slice(0, from), mark, text.slice(to));
        source.scrollTop = mark.offsetTop - source.clientHeight / 3;
      });
      onStep?.(step.dataset.span?.split(',').map(Number));
    });
  }
}
