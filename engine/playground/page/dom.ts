// Elements made from data. A string is always text, never markup.
import type { Answer } from '../protocol.ts';

export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | boolean | undefined>>;

function present(children: readonly Child[]): (Node | string)[] {
  return children.filter((child) => child !== false && child !== undefined);
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : value);
  }
  made.append(...present(children));
  return made;
}

export function button(attributes: Attributes, press: () => void, ...children: readonly Child[]): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', press);
  return made;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** Replaces the children. The focus stays with the element that has the same `data-key`. */
export function fill(parent: HTMLElement, children: readonly Child[]): void {
  const active = document.activeElement as HTMLElement | null;
  const key = parent.contains(active) ? active?.dataset.key : undefined;
  parent.replaceChildren(...present(children));
  if (key === undefined) return;
  const keyed = [...parent.querySelectorAll<HTMLElement>('[data-key]')];
  keyed.find(({ dataset }) => dataset.key === key)?.focus({ preventScroll: true });
}

/** Lets the arrow keys, Home and End move among the items, which then need only one tab stop. */
export function arrowKeys(container: HTMLElement, items: () => readonly HTMLElement[]): void {
  container.addEventListener('keydown', (event) => {
    if (!['ArrowDown', 'ArrowUp', 'Home', 'End'].includes(event.key)) return;
    const all = items();
    const at = all.indexOf(event.target as HTMLElement);
    if (at < 0) return;
    event.preventDefault();
    const next = all[{ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0 }[event.key] ?? all.length - 1];
    next?.focus();
  });
}

const SIGNS: Readonly<Record<Answer['status'], string>> = { accepted: '✓', rejected: '✗', stopped: '!' };

export function sign(status: Answer['status']): HTMLElement {
  const label = status === 'stopped' ? 'no verdict' : status;
  return element('span', { class: `sign ${status}`, role: 'img', 'aria-label': label }, SIGNS[status]);
}
