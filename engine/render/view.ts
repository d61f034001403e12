// The folding tree of the HTML format, for another page to embed.
export { attachView } from './web/attach.ts';
export { VIEW_STYLE } from './web/style.ts';
export { viewMarkup } from './web/view.ts';
