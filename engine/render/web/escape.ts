import { printable } from '../print/token.ts';

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;'],
]);

/** Text for an element or a quoted attribute, in HTML or SVG. Tabs and line ends are kept. */
export function markup(text: string): string {
  return text.replace(/[^\t\n]+/g, printable).replace(/[&<>"']/g, (character) => ENTITIES.get(character) as string);
}

/** The same document in ASCII. */
export function asciiMarkup(document: string): string {
  return document.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
}
