// Bytes to text, in the encodings that editors save.
import { InputError } from '../core/errors.ts';

function utf16(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined;
}

export function decode(bytes: Buffer, file: string): string {
  const wide = bytes.length > 1 ? utf16(bytes) : undefined;
  const text = wide === undefined ? bytes.toString('utf8') : new TextDecoder(wide).decode(bytes);
  if (text.includes('\0')) throw new InputError(`${file} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  return text.replace(/^\uFEFF/, '');
}
