// The editor for the term or the module.
import type { Extension } from '@codemirror/state';
import { EditorView, lineNumbers, placeholder } from '@codemirror/view';
import { MODULE_FILE, TERM_FILE } from '../protocol.ts';
import type { Mode } from '../work.ts';
import { byId, element, fill } from './dom.ts';
import { Editor } from './editor.ts';
import { HASKELL_LANGUAGE } from './languages.ts';
import { shownResults, type Store } from './store.ts';

function extensionsOf(mode: string): Extension {
  const own = mode === 'term' ? [EditorView.lineWrapping, placeholder('A Haskell expression')] : lineNumbers();
  return [
    HASKELL_LANGUAGE,
    own,
    EditorView.contentAttributes.of({ 'aria-label': mode === 'term' ? 'Term' : 'Module' }),
  ];
}

export function sourcePanel(store: Store): Editor {
  const editor = new Editor(byId('source'), extensionsOf, (mode, text) =>
    store.edit((work) => {
      work[mode as Mode] = text;
      if (mode === 'term') work.row = undefined;
    }),
  );
  const modes = [...byId('modes').querySelectorAll('button')];
  for (const each of modes)
    each.addEventListener('click', () => store.edit((work) => (work.mode = each.value as Mode)));
  for (const flag of ['all', 'solved'] as const) {
    const box = byId<HTMLInputElement>(flag);
    box.addEventListener('change', () => store.edit((work) => (work[flag] = box.checked)));
    store.watch(
      ({ work }) => [work[flag]],
      ({ work }) => (box.checked = work[flag]),
    );
  }
  store.watch(
    ({ work }) => [work.mode, work[work.mode]],
    ({ work }) => {
      for (const each of modes) each.setAttribute('aria-pressed', String(each.value === work.mode));
      byId('source').dataset.mode = work.mode;
      editor.show(work.mode, work[work.mode]);
    },
  );
  store.watch(
    ({ work, rows }) => [work.mode, work.row, rows],
    ({ work, rows }) => {
      const { row, assuming, rigid } = rows.find((each) => work.mode === 'term' && each.row === work.row) ?? {};
      const note = [`Row ${row} assumes `, element('code', {}, assuming), rigid && ` with ${rigid} rigid`, '.'];
      fill(byId('assumption'), assuming === undefined ? [] : note);
    },
  );
  store.watch(
    (state) => shownResults(state).map(({ outcome }) => outcome),
    (state) => {
      const answers = shownResults(state).flatMap(({ outcome }) => [outcome?.answer, ...(outcome?.bindings ?? [])]);
      editor.mark(undefined);
      editor.complain(
        state.work.mode === 'term' ? TERM_FILE : MODULE_FILE,
        answers.map((each) => each?.problem),
      );
    },
  );
  return editor;
}
