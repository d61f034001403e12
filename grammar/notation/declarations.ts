// Adds a file's declarations of syntax and judgements to those before it.
import { CLAIM } from '../../engine/core/language.ts';
import type { Constructor, Judgement, NameKind, Nonterminal, Syntax } from '../../engine/core/tables.ts';
import { NUMBER } from '../../engine/core/term.ts';
import { didYouMean } from '../suggest.ts';
import { Attributes, readForm, readLooseForm, readText, type IsLetter } from './forms.ts';
import { sourceOf, type Token } from './lexer.ts';
import { errorAt, placeOf, type FormOutline, type Item, type Phrase } from './outline.ts';

export const PRECEDENCE: readonly string[] = ['left', 'right', 'level'];
const RESERVED: readonly string[] = [
  'ε',
  'each',
  'when',
  'where',
  'with',
  'not',
  'fresh',
  'for',
  'repeat',
  'as',
  'dom',
];

export const NO_SYNTAX: Syntax = {
  nonterminals: [],
  kinds: [],
  constructors: [],
  judgements: [],
  notations: [],
  frees: [],
  spellings: [],
};

type Draft = { -readonly [Key in keyof Nonterminal]: Nonterminal[Key] };

class Declarer {
  readonly nonterminals: Draft[];
  readonly kinds: NameKind[];
  readonly constructors: Constructor[];
  readonly judgements: Judgement[];
  /** Constructors may be named before they are declared, so these are checked last. */
  readonly mentioned: Token[] = [];
  readonly isLetter: IsLetter = (root) => this.find(root) !== undefined;

  constructor(
    syntax: Syntax,
    private readonly file: string,
  ) {
    this.nonterminals = syntax.nonterminals.map((nonterminal) => ({ ...nonterminal }));
    this.kinds = [...syntax.kinds];
    this.constructors = [...syntax.constructors];
    this.judgements = [...syntax.judgements];
  }

  find(letter: string): Draft | undefined {
    return this.nonterminals.find(({ letters }) => letters.includes(letter));
  }

  letter(token: Token): string {
    if (this.isLetter(token.text)) return token.text;
    const hint = didYouMean(
      token.text,
      this.nonterminals.flatMap(({ letters }) => letters),
    );
    throw errorAt(token, this.file, `\`${token.raw}\` is not a declared metavariable.${hint}`);
  }

  headNames(): string[] {
    return [...this.constructors, ...this.kinds].map(({ name }) => name);
  }

  introduce(letters: Phrase, extending: boolean): void {
    if (extending) this.letter(letters[0]);
    else {
      const place = placeOf(letters[0], this.file);
      this.nonterminals.push({ letters: [], heads: [], includes: [], except: [], without: [], place });
    }
    const target = (extending ? this.find(letters[0].text) : this.nonterminals.at(-1)) as Draft;
    for (const token of letters) {
      const owner = this.find(token.text);
      if (extending && owner === target) continue;
      if (owner !== undefined) {
        const where = `${owner.place.file}:${owner.place.line}`;
        throw errorAt(
          token,
          this.file,
          `${token.raw} is declared already (${where}). To extend it, start with \`... |\`.`,
        );
      }
      if (token.word?.root !== token.text || RESERVED.includes(token.text)) {
        throw errorAt(token, this.file, `\`${token.raw}\` cannot be a metavariable: it is reserved, or has a suffix.`);
      }
      target.letters = [...target.letters, token.text];
    }
  }

  alternative(target: Draft, outline: FormOutline, alone: boolean): void {
    const { tokens } = outline;
    const [first, second] = tokens;
    const attributes = new Attributes(outline, [...PRECEDENCE, 'binds', 'joins'], this.file);
    const addHead = (name: string): void => {
      if (name !== NUMBER.name && name !== CLAIM && this.headNames().includes(name)) {
        throw errorAt(first, this.file, `There is already a constructor or kind of name called ${name}.`);
      }
      target.heads = [...target.heads, name];
    };
    if ((first.text === 'list' || first.text === 'map') && second?.type === 'word') {
      if (!alone) throw errorAt(first, this.file, `A ${first.text} must be the only alternative.`);
      const separator = tokens.length === 5 && sourceOf(tokens.slice(2, 4)) === 'joined by' ? tokens[4].text : ',';
      if (tokens.length > 2 && separator === ',') throw errorAt(tokens[2], this.file, 'Expected `joined by SYMBOL`.');
      target.collection = { kind: first.text, of: this.letter(second), separator };
    } else if (target.collection !== undefined && first.text !== '…') {
      throw errorAt(
        first,
        this.file,
        `${target.letters[0]} is a ${target.collection.kind}, and can have no other form.`,
      );
    } else if (second?.text === 'except' || second?.text === 'without') {
      if (first.text !== '…') target.includes = [...target.includes, this.letter(first)];
      target[second.text] = [...target[second.text], ...this.mention(tokens.slice(2))];
    } else if (second === undefined && first.text === 'name') {
      const name = attributes.name ?? target.letters[0];
      addHead(name);
      this.kinds.push({ name, letter: target.letters[0] });
    } else if (second === undefined && (first.text === NUMBER.name || first.text === CLAIM)) addHead(first.text);
    else if (second === undefined && this.isLetter(first.word?.root ?? '')) {
      target.includes = [...target.includes, this.letter(first)];
    } else if (second !== undefined || first.text !== '…') {
      const name = attributes.name ?? sourceOf(tokens);
      addHead(name);
      this.constructors.push(this.constructorOf(name, target, tokens, attributes));
    }
  }

  private mention(tokens: Phrase): string[] {
    this.mentioned.push(...tokens);
    return tokens.map((token) => token.raw);
  }

  private constructorOf(name: string, target: Draft, tokens: Phrase, attributes: Attributes): Constructor {
    const form = readForm(tokens, this.isLetter, attributes.precedence());
    let constructor: Constructor = { name, nonterminal: target.letters[0], form, place: placeOf(tokens[0], this.file) };
    const binds = attributes.get('binds');
    if (binds !== undefined) {
      const split = binds.findIndex((token) => token.text === 'in');
      if (split < 2) throw errorAt(binds[0], this.file, 'A binder is written: binds NAMES in SCOPE');
      const [names, scope] = [binds.slice(1, split), binds.slice(split + 1)].map((part) =>
        attributes.holes(form, part),
      );
      constructor = { ...constructor, binds: { names, scope } };
    }
    const joins = attributes.get('joins');
    return joins === undefined ? constructor : { ...constructor, joins: this.mention(joins.slice(1)) };
  }

  judgement(outline: FormOutline, isFunction: boolean): void {
    const { tokens } = outline;
    const own = isFunction ? PRECEDENCE : ['in', 'folded', 'threads'];
    const attributes = new Attributes(outline, [...own, 'partial', 'else', 'remembered'], this.file);
    const form = readLooseForm(tokens, this.isLetter);
    const equals = tokens.findLastIndex((token) => token.text === '=');
    if (isFunction && (equals < 1 || equals === tokens.length - 1)) {
      throw errorAt(tokens[0], this.file, 'A function is written: function f(INPUTS) = OUTPUTS');
    }
    const call = isFunction ? readForm(tokens.slice(0, equals), this.isLetter, attributes.precedence()) : undefined;
    const named = attributes.get('in');
    if (call === undefined && named === undefined) {
      throw errorAt(tokens[0], this.file, 'Say which holes are inputs, as in: judgement Γ ⊢ e : τ  as typing, in Γ e');
    }
    const holes = form.holes.map((_, hole) => hole);
    const given = call ? holes.slice(0, call.holes.length) : attributes.holes(form, named?.slice(1) ?? []);
    const firstWord = 'symbol' in form.pieces[0] && tokens[0].type === 'word' ? tokens[0].raw : undefined;
    const name = attributes.name ?? firstWord ?? sourceOf(tokens);
    const other = this.judgements.find((judgement) => judgement.name === name)?.place;
    if (other)
      throw errorAt(tokens[0], this.file, `There is already a judgement called ${name} (${other.file}:${other.line}).`);
    const otherwise = attributes.get('else')?.at(-1);
    const remembered = attributes
      .get('remembered')
      ?.slice(1)
      .flatMap((token) => this.find(this.letter(token))?.heads ?? []);
    const threading = attributes.get('threads');
    const [from, to, extra] = attributes.holes(form, threading?.slice(1) ?? []);
    const isPair = to !== undefined && extra === undefined && form.holes[from].letter === form.holes[to].letter;
    if (threading !== undefined && !(isPair && given.includes(from) && !given.includes(to))) {
      throw errorAt(
        threading[0],
        this.file,
        '`threads` names an input and then an output like it, as in: threads θ θ′',
      );
    }
    this.judgements.push({
      name,
      isFunction,
      form,
      call,
      remembered,
      threads: threading && { from, to },
      inputs: holes.filter((hole) => given.includes(hole)),
      outputs: holes.filter((hole) => !given.includes(hole)),
      partial: attributes.get('partial') !== undefined,
      folded: isFunction || attributes.get('folded') !== undefined,
      otherwise: otherwise && readText(otherwise, this.isLetter),
      place: placeOf(tokens[0], this.file),
    });
  }
}

/** Everything but notations, whose meanings need the rest to be read. */
export function declare(syntax: Syntax, items: readonly Item[], file: string): Syntax {
  const declarer = new Declarer(syntax, file);
  const [frees, spellings] = [[...syntax.frees], [...syntax.spellings]];
  for (const item of items) {
    if (item.tag === 'syntax') declarer.introduce(item.letters, item.alternatives[0].tokens[0].text === '…');
  }
  for (const item of items) {
    if (item.tag === 'syntax') {
      const target = declarer.find(item.letters[0].text) as Draft;
      const alone = item.alternatives.length === 1 && target.heads.length + target.includes.length === 0;
      for (const alternative of item.alternatives) declarer.alternative(target, alternative, alone);
    } else if (item.tag === 'free') frees.push({ name: item.name.text, letter: declarer.letter(item.letter) });
    else if (item.tag === 'spell') spellings.push({ symbol: item.symbol.text, ascii: item.ascii.text });
  }
  for (const item of items) {
    if (item.tag === 'judgement' || item.tag === 'function') declarer.judgement(item.form, item.tag === 'function');
  }
  const heads = declarer.headNames();
  const unknown = declarer.mentioned.find((token) => !heads.includes(token.raw));
  if (unknown)
    throw errorAt(unknown, file, `No constructor is called ${unknown.raw}.${didYouMean(unknown.raw, heads)}`);
  const { nonterminals, kinds, constructors, judgements } = declarer;
  return { ...syntax, nonterminals, kinds, constructors, judgements, frees, spellings };
}
