// Short names for fresh variables: κ₁, α₂, or the hint of one that stands for a name in the source.
import type { Language } from '../../core/language.ts';
import { boundBy } from '../../core/names.ts';
import { CELL, type Term } from '../../core/term.ts';
import type { Abbreviated } from './elide.ts';
import { plainDigits, subscript } from './token.ts';

/** The names bound around a term, innermost first. */
interface Scope {
  readonly names: readonly Term[];
  readonly outer: Scope | undefined;
}

function inScope(name: Term, scope: Scope | undefined): boolean {
  for (let each = scope; each !== undefined; each = each.outer) if (each.names.includes(name)) return true;
  return false;
}

export class Names {
  private readonly labels = new Map<Term, string>();
  private readonly taken = new Set<string>();
  private readonly plain = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly language: Language,
    private readonly abbreviated: Abbreviated,
  ) {}

  /** Labels the fresh names of these terms in order of creation, so that no label depends on what is printed. */
  reserve(terms: Iterable<Term>): void {
    const found = this.free(terms);
    for (const name of found) if (name.id < 0) this.taken.add(this.key(name, name.text));
    for (const name of found.filter((each) => each.id > 0).sort((a, b) => a.id - b.id)) this.label(name);
  }

  /** How to spell each name of one term. A bound name keeps its hint, unless that would capture another. */
  within(term: Term): (name: Term) => string {
    const free = this.free([term]);
    for (const name of free) if (name.id < 0) this.taken.add(this.key(name, name.text));
    const inUse = new Set(free.map((name) => this.key(name, this.label(name))));
    const bound = new Map<Term, string>();
    this.bind(term, inUse, bound);
    return (name) => bound.get(name) ?? this.label(name);
  }

  private label(name: Term): string {
    if (name.id <= 0) return name.text;
    let label = this.labels.get(name);
    if (label === undefined) {
      const stem = this.keepsHint(name) ? name.text : this.letter(name);
      let count = this.counts.get(stem) ?? 0;
      label = this.keepsHint(name) ? stem : stem + subscript(++count);
      while (this.taken.has(this.key(name, label))) label = stem + subscript(++count);
      this.counts.set(stem, count);
      this.taken.add(this.key(name, label));
      this.labels.set(name, label);
    }
    return label;
  }

  private letter(name: Term): string {
    return this.language.kinds.get(name.op.name)?.letter ?? 'x';
  }

  /** A Greek letter marks the variables that a system makes up, and a Latin one those that people write. */
  private keepsHint(name: Term): boolean {
    return name.text !== '' && !/^\p{Script=Greek}/u.test(this.letter(name));
  }

  /** `a₁` and `a1` are one name in ASCII. */
  private key(name: Term, label: string): string {
    if (!this.plain.has(label)) this.plain.set(label, plainDigits(label));
    return `${name.op.name} ${this.plain.get(label)}`;
  }

  private boundBy(term: Term): Term[] {
    return boundBy(term, this.language.binders[term.op.index]?.names ?? []).filter((name) => name.op.isName);
  }

  private bind(term: Term, inUse: Set<string>, bound: Map<Term, string>): void {
    if (term.op === CELL) {
      for (let cell = term; cell.op === CELL && !this.abbreviated(cell); cell = cell.args[1]) {
        this.bind(cell.args[0], inUse, bound);
      }
      return;
    }
    const added: string[] = [];
    for (const name of this.boundBy(term)) {
      const local = name.id > 0 && this.keepsHint(name) && !this.labels.has(name);
      let label = bound.get(name) ?? (local ? name.text : this.label(name));
      for (let n = 1; local && !bound.has(name) && inUse.has(this.key(name, label)); n++)
        label = name.text + subscript(n);
      bound.set(name, label);
      if (!inUse.has(this.key(name, label))) added.push(this.key(name, label));
      inUse.add(this.key(name, label));
    }
    for (const arg of term.args) this.bind(arg, inUse, bound);
    for (const key of added) inUse.delete(key);
  }

  /** The names that occur free, from left to right, and the bound ones that are numbered. */
  private free(terms: Iterable<Term>): Term[] {
    const found = new Set<Term>();
    const [bare, underBinder] = [new Set<Term>(), new Set<Term>()];
    for (const root of terms) {
      const pending: [Term, Scope | undefined][] = [[root, undefined]];
      for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
        const [term, scope] = next;
        if (term.op.isName && ((term.id > 0 && !this.keepsHint(term)) || !inScope(term, scope))) found.add(term);
        const seen = scope === undefined ? bare : underBinder;
        if (term.args.length === 0 || seen.has(term) || this.abbreviated(term)) continue;
        seen.add(term);
        const binds = this.language.binders[term.op.index];
        const inner = binds === undefined ? scope : { names: this.boundBy(term), outer: scope };
        for (let i = term.args.length - 1; i >= 0; i--) {
          pending.push([term.args[i], binds?.names.includes(i) || binds?.scope.includes(i) ? inner : scope]);
        }
      }
    }
    return [...found];
  }
}
