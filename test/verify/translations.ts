// A term of System F as Haskell, with all of its types, with those that Boxy Types asks for, or with some.
import { isMonotype, show, type F } from './system-f.ts';

const mentions = (text: string, name: string) => new RegExp(`\\b${name}\\b`).test(text);

/** The annotation of `Λa. t`, which brings a into scope. */
const scoping = (body: string, term: F & { tag: 'tabs' }) => `(${body} :: forall ${term.name}. ${show(term.body.type)})`;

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

/** Figure 4 of Boxy Types. */
export function figure4(term: F): string {
  switch (term.tag) {
    case 'var':
      return term.name;
    case 'abs': {
      const lambda = `(\\${term.name} -> ${figure4(term.body)})`;
      return isMonotype(term.binder) ? lambda : `(${lambda} :: ${show(term.type)})`;
    }
    case 'app':
      return `(${figure4(term.head)} ${figure4(term.arg)})`;
    case 'tabs': {
      const body = figure4(term.body);
      return mentions(body, term.name) ? scoping(body, term) : body;
    }
    case 'tapp':
      return isMonotype(term.arg) ? figure4(term.head) : `(${figure4(term.head)} :: ${show(term.type)})`;
  }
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
      return term.head.tag === 'var' ? `(${term.head.name} @${show(term.arg)})` : `(${partlyErased(term.head)} :: ${show(term.type)})`;
  }
}
