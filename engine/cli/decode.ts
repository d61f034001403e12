// Bytes to text, in the encodings that editors save.
import { isUtf8 } from 'node:buffer';
import { InputError } from '../core/errors.ts';

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** By the byte-order mark, or by the zero byte of a first character that is ASCII. */
function utf16(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined;
}

/** A byte that is not part of a UTF-8 sequence is Latin-1. */
function narrow(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes
    .toString('latin1')
    .replace(UTF8_SEQUENCE, (sequence) => Buffer.from(sequence, 'latin1').toString('utf8'));
}

export function decode(bytes: Buffer, file: string): string {
  const wide = bytes.length > 1 ? utf16(bytes) : undefined;
  const text = wide === undefined ? narrow(bytes) : new TextDecoder(wide).decode(bytes);
  if (text.includes('\0')) throw new InputError(`${file} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  return text.replace(/^\uFEFF/, '');
}
