// Type errors, for those who show them: the data, and its layout as text.
export type { Note, Repair, TypeError } from './explain/error.ts';
export { excerpt, formatError, type FormatOptions } from './explain/format.ts';
