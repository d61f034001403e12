// A term of System F as Haskell, with all of its types, with those that Boxy Types asks for, or with some.
import { isMonotype, show, type F, type Type } from './system-f.ts';

const mentions = (text: string, name: string) => new RegExp(`\\b${name}\\b`).test(text);

/** The annotation of `Λa. t`, which brings a into scope. */
const scoping = (body: string, term: F & { tag: 'tabs' }) =>
  `(${body} :: forall ${term.name}. ${show(term.body.type)})`;

export function systemF(term: F): string {
  switch (term.tag) {
    case 'var':
      return term.name;
    case 'abs':
      return `(\\(${term.name} :: ${show(term.binder)}) -> ${systemF(term.body)})`;
    case 'app':
      return `(${systemF(term.head)} ${systemF(term.arg)})`;
    case 'tabs':
      return `(/\\${term.name} -> ${systemF(term.body)})`;
    case 'tapp':
      return `(${systemF(term.head)} @${show(term.arg)})`;
  }
}

/** Every abstraction has its type, and every type argument is visible. */
export function annotated(term: F): string {
  switch (term.tag) {
    case 'var':
      return term.name;
    case 'abs':
      return `((\\${term.name} -> ${annotated(term.body)}) :: ${show(term.type)})`;
    case 'app':
      return `(${annotated(term.head)} ${annotated(term.arg)})`;
    case 'tabs':
      return scoping(annotated(term.body), term);
    case 'tapp':
      return `(${annotated(term.head)} @${show(term.arg)})`;
  }
}

/**
 * Figure 4 of Boxy Types. `repaired` keeps the annotation of a Λ that is later applied to a polytype, which the figure
 * may drop. `awaited` says that there is such an application further out.
 */
export function figure4(term: F, repaired = false, awaited = false): string {
  switch (term.tag) {
    case 'var':
      return term.name;
    case 'abs': {
      const lambda = `(\\${term.name} -> ${figure4(term.body, repaired, awaited)})`;
      return isMonotype(term.binder) ? lambda : `(${lambda} :: ${show(term.type)})`;
    }
    case 'app':
      return `(${figure4(term.head, repaired, awaited)} ${figure4(term.arg, repaired)})`;
    case 'tabs': {
      const body = figure4(term.body, repaired);
      return awaited || mentions(body, term.name) ? scoping(body, term) : body;
    }
    case 'tapp':
      if (isMonotype(term.arg)) return figure4(term.head, repaired, awaited);
      return `(${figure4(term.head, repaired, repaired)} :: ${show(term.type)})`;
  }
}

/** Whether some `t @(∀c. σ)` puts its argument for the a of an inner `∀b. a`, so that two quantifiers meet. */
export function joinsQuantifiers(term: F): boolean {
  if (term.tag === 'var') return false;
  if (term.tag === 'abs' || term.tag === 'tabs') return joinsQuantifiers(term.body);
  if (term.tag === 'app') return joinsQuantifiers(term.head) || joinsQuantifiers(term.arg);
  const within = (type: Type, depth: number, isInner: boolean): boolean => {
    if (type.tag === 'con') return type.args.some((arg) => within(arg, depth, true));
    if (type.tag !== 'all') return false;
    return type.body.tag === 'bound' ? isInner && type.body.index === depth : within(type.body, depth + 1, isInner);
  };
  return (term.arg.tag === 'all' && within(term.head.type, 0, false)) || joinsQuantifiers(term.head);
}

/** With the annotations that were chosen at random, so that inference has work to do, and may fail. */
export function partlyErased(term: F): string {
  switch (term.tag) {
    case 'var':
      return term.name;
    case 'abs':
      return `(\\${term.kept ? `(${term.name} :: ${show(term.binder)})` : term.name} -> ${partlyErased(term.body)})`;
    case 'app':
      return `(${partlyErased(term.head)} ${partlyErased(term.arg)})`;
    case 'tabs': {
      const body = partlyErased(term.body);
      return term.kept || mentions(body, term.name) ? scoping(body, term) : body;
    }
    case 'tapp':
      if (!term.kept) return partlyErased(term.head);
      return term.head.tag === 'var'
        ? `(${term.head.name} @${show(term.arg)})`
        : `(${partlyErased(term.head)} :: ${show(term.type)})`;
  }
}
