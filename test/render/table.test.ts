import test from 'ava';
import stringWidth from 'string-width';
import { renderTable, type Table } from '../../engine/render/table.ts';

const table: Table = {
  columns: [{ title: 'Row' }, { title: 'Term', code: true }, { title: 'Ours' }],
  rows: [
    ['A_1', 'single "漢字"', { text: '✓', tone: 'good' }],
    ['<b>', 'a `or` b || c', { text: 'No', tone: 'bad' }],
  ],
  notes: ['A note on ∀.'],
};

test('text is aligned by the width that characters take', (t) => {
  const expected = `Row  Term           Ours
───  ─────────────  ────
A_1  single "漢字"  ✓
<b>  a \`or\` b || c  No

A note on ∀.
`;
  t.is(renderTable(table), expected);
});

test('code is broken to fit a width, and nothing is lost', (t) => {
  const term = Array(30).fill('abc').join(' ');
  const text = renderTable({ ...table, rows: [['A1', term, 'yes']] }, { width: 40 });
  t.true(text.split('\n').every((line) => stringWidth(line) <= 40));
  t.is(text.match(/abc/g)?.length, 30);
});

test('Markdown keeps cells as text', (t) => {
  t.is(renderTable(table, { format: 'markdown' }).split('\n')[3], '| \\<b\\> | `` a `or` b \\|\\| c `` | **No** |');
});

test('ASCII and colour are as asked', (t) => {
  t.notRegex(renderTable(table, { ascii: true }), /[^\n -~]/);
  t.true(renderTable(table, { colour: true }).includes('\x1b[31mNo'));
});
