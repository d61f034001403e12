// Blanks out what is not Haskell, so that every line and column stays where it was.
import type { Span } from '../../../engine/core/term.ts';
import { fail } from '../errors.ts';

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Unix line ends, with no byte-order mark and no `#!` line. */
export function normalise(text: string): string {
  return text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^#!.*/, '');
}

/** The code of a literate file: lines after `>`, and those between `\begin{code}` and `\end{code}`. */
export function unliterate(text: string, file: string): string {
  let opened = 0;
  const lines = text.split('\n').map((line, index) => {
    if (opened > 0) {
      if (!line.startsWith('\\end{code}')) return line;
      opened = 0;
    } else if (line.trimStart().startsWith('\\begin{code}')) {
      opened = index + 1;
    } else if (line.startsWith('>')) {
      return ` ${line.slice(1)}`;
    }
    return '';
  });
  const at = (line: number): Span => ({ file, line, column: 1, endLine: line, endColumn: 2 });
  if (opened > 0) fail('this \\begin{code} has no \\end{code}', at(opened));
  const code = lines.join('\n');
  if (code.trim() === '' && text.trim() !== '') {
    fail('a literate file needs its code after `>`, or between \\begin{code} and \\end{code}', at(1));
  }
  return code;
}

/** A term pasted from GHCi, without the prompts, `:type` and `:{ … :}`. */
export function withoutPrompt(text: string): string {
  return text
    .replace(/^[ \t]*(?:ghci|λ|Prelude|\*[A-Z][\w.]*)(?: [A-Z][\w.]*)*[>|](?=\s|:)/gm, blank)
    .replace(/^[ \t]*:[{}][ \t]*$/gm, blank)
    .replace(/^\s*:t(?:ype)?(?: +\+[vd])?(?=\s)/, blank);
}
