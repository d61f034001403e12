// Data that holds terms, to JSON and back. Sharing and the identity of fresh names survive; spans do not.
import { CELL, cons, fresh, make, name, nameKind, NIL, op, Term } from './term.ts';

/** A kind and a spelling; the same and 0 for a fresh name; or a constructor and the rows of its arguments. */
type Row = [number, string] | [number, string, 0] | [number, ...number[]];

export interface Serialised {
  readonly ops: readonly string[];
  readonly rows: readonly Row[];
  readonly data: unknown;
}

export function serialise(value: unknown): Serialised {
  const ops = new Map<string, number>([[CELL.name, 0]]);
  const rows: Row[] = [];
  const rowOf = new Map<Term, number>([[NIL, -1]]);
  // Equal closed parts are common in a library, and are stored once.
  const rowByText = new Map<string, number>();

  function store(root: Term): number {
    const pending = [root];
    for (let term = pending.at(-1); term !== undefined; term = pending.at(-1)) {
      const missing = term.args.filter((arg) => !rowOf.has(arg));
      if (missing.length > 0) {
        pending.push(...missing);
        continue;
      }
      pending.pop();
      if (rowOf.has(term)) continue;
      if (!ops.has(term.op.name)) ops.set(term.op.name, ops.size);
      const head = ops.get(term.op.name) as number;
      const args = term.args.map((arg) => rowOf.get(arg) as number);
      const row: Row = !term.op.isName ? [head, ...args] : term.id > 0 ? [head, term.text, 0] : [head, term.text];
      const text = `${term.id} ${row.join(' ')}`;
      if (!rowByText.has(text)) rowByText.set(text, rows.push(row) - 1);
      rowOf.set(term, rowByText.get(text) as number);
    }
    return rowOf.get(root) as number;
  }

  const encode = (_: string, part: unknown): unknown => {
    if (part instanceof Term) return { $term: store(part) };
    if (part instanceof Map) return { $map: [...part] };
    return part instanceof Set ? { $set: [...part] } : part;
  };
  const data: unknown = JSON.parse(JSON.stringify(value, encode));
  return { ops: [...ops.keys()], rows, data };
}

/** Takes over `serialised`, whose data it changes in place. */
export function deserialise({ ops, rows, data }: Serialised): unknown {
  const terms: Term[] = [];
  const termAt = (row: number): Term => (row < 0 ? NIL : terms[row]);
  for (const row of rows) {
    const head = ops[row[0]];
    if (typeof row[1] === 'string') terms.push((row.length === 3 ? fresh : name)(nameKind(head), row[1]));
    else if (row[0] === 0) terms.push(cons(termAt(row[1]), termAt(row[2] as number)));
    else terms.push(make(op(head), (row.slice(1) as number[]).map(termAt)));
  }

  function decode(part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(decode);
    const record = part as Record<string, unknown>;
    if (typeof record.$term === 'number') return termAt(record.$term);
    if (Array.isArray(record.$map)) return new Map(decode(record.$map) as [unknown, unknown][]);
    if (Array.isArray(record.$set)) return new Set(decode(record.$set) as unknown[]);
    for (const key of Object.keys(record)) record[key] = decode(record[key]);
    return record;
  }
  return decode(data);
}
