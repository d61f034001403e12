// Well-typed terms of System F, built from a list of choices, and their translations to Haskell.
// A list that has run out chooses the simplest thing, so shrinking the list shrinks the term.

export type Type =
  | { tag: 'bound'; index: number }
  | { tag: 'free'; name: string }
  | { tag: 'all'; body: Type }
  | { tag: 'con'; name: string; args: Type[] };

type Node =
  | { tag: 'var'; name: string }
  | { tag: 'abs'; name: string; binder: Type; body: F }
  | { tag: 'app'; head: F; arg: F }
  | { tag: 'tabs'; name: string; body: F }
  | { tag: 'tapp'; head: F; arg: Type };

/** `kept` says whether a partial erasure keeps this node's annotation. */
export type F = Node & { type: Type; kept: boolean };

export const con = (name: string, ...args: Type[]): Type => ({ tag: 'con', name, args });
export const free = (name: string): Type => ({ tag: 'free', name });
export const arrow = (...types: Type[]): Type => types.reduceRight((result, argument) => con('->', argument, result));

function replace(type: Type, leaf: (type: Type, depth: number) => Type, depth = 0): Type {
  if (type.tag === 'all') return { tag: 'all', body: replace(type.body, leaf, depth + 1) };
  return type.tag === 'con' ? { ...type, args: type.args.map((arg) => replace(arg, leaf, depth)) } : leaf(type, depth);
}

export const substitute = (type: Type, name: string, by: (depth: number) => Type) =>
  replace(type, (leaf, depth) => (leaf.tag === 'free' && leaf.name === name ? by(depth) : leaf));
export const forall = (name: string, body: Type): Type => ({
  tag: 'all',
  body: substitute(body, name, (index) => ({ tag: 'bound', index })),
});
const open = (body: Type, arg: Type) =>
  replace(body, (leaf, depth) => (leaf.tag === 'bound' && leaf.index === depth ? arg : leaf));

export const isMonotype = (type: Type): boolean =>
  type.tag !== 'all' && (type.tag !== 'con' || type.args.every(isMonotype));

export function show(type: Type, depth = 0): string {
  if (type.tag === 'free') return type.name;
  if (type.tag === 'bound') return `b${depth - 1 - type.index}`;
  if (type.tag === 'all') return `(forall b${depth}. ${show(type.body, depth + 1)})`;
  const [first, second] = type.args.map((arg) => show(arg, depth));
  return type.name === '->'
    ? `(${first} -> ${second})`
    : type.name === '[]'
      ? `[${first}]`
      : type.name === ','
        ? `(${first}, ${second})`
        : type.name;
}

const [a, b, INT, BOOL] = [free('a'), free('b'), con('Int'), con('Bool')];
const listOf = (type: Type) => con('[]', type);
export const ID = forall('a', arrow(a, a));

/** From rules/library/Figure1.hs and the Prelude. */
const GLOBALS = new Map<string, Type>([
  ['id', ID],
  ['1', INT],
  ['True', BOOL],
  ['ids', listOf(ID)],
  ['inc', arrow(INT, INT)],
  ['auto', arrow(ID, ID)],
  ['poly', arrow(ID, con(',', INT, BOOL))],
  ['h', arrow(INT, ID)],
  ['[]', forall('a', listOf(a))],
  ['head', forall('a', arrow(listOf(a), a))],
  ['single', forall('a', arrow(a, listOf(a)))],
  ['length', forall('a', arrow(listOf(a), INT))],
  ['choose', forall('a', arrow(a, a, a))],
  ['(:)', forall('a', arrow(a, listOf(a), listOf(a)))],
  ['(,)', forall('a', forall('b', arrow(a, b, con(',', a, b))))],
  ['app', forall('a', forall('b', arrow(arrow(a, b), a, b)))],
  ['map', forall('a', forall('b', arrow(arrow(a, b), listOf(a), listOf(b))))],
  ['undefined', forall('a', a)],
]);

interface Scope {
  values: [string, Type][];
  types: string[];
}

export const EMPTY: Scope = { values: [], types: [] };

export class Builder {
  private next = 0;

  constructor(private readonly choices: number[]) {}

  below(n: number) {
    return (this.choices[this.next++] ?? 0) % n;
  }

  pick<T>(options: T[]) {
    return options[this.below(options.length)];
  }

  type(variables: string[], depth = 2): Type {
    const part = () => this.type(variables, depth - 1);
    const name = `v${variables.length}`;
    const leaves = [INT, ID, ...variables.map(free), ...variables.map(free), BOOL];
    const compound = [
      () => arrow(part(), part()),
      () => listOf(part()),
      () => forall(name, this.type([...variables, name], depth - 1)),
    ];
    return depth > 0 && this.below(2) === 1 ? this.pick(compound)() : this.pick(leaves);
  }

  /** Any term. */
  term(scope: Scope, depth: number): F {
    switch (depth === 0 ? 0 : this.below(6)) {
      case 1:
        return this.abs(scope, this.type(scope.types), (inner) => this.term(inner, depth - 1));
      case 2:
        return this.tabs(scope, (inner) => this.term(inner, depth - 1));
      case 3:
        return this.eliminate(scope, this.term(scope, depth - 1), depth - 1);
      default: {
        const [name, type] = this.pick(scope.values.length > 0 && this.below(2) === 0 ? scope.values : [...GLOBALS]);
        return this.eliminate(scope, this.node({ tag: 'var', name }, type), depth - 1);
      }
    }
  }

  /** A term of this type. */
  inhabitant(scope: Scope, type: Type, depth: number): F {
    const at = (other: Type) => this.inhabitant(scope, other, depth - 1);
    const known = [...scope.values, ...GLOBALS].filter(([, other]) => show(other) === show(type));
    const ways = known.map(
      ([name]) =>
        () =>
          this.node({ tag: 'var', name }, type),
    );
    if (type.tag === 'all')
      ways.push(() => this.tabs(scope, (inner, v) => this.inhabitant(inner, open(type.body, v), depth - 1)));
    if (type.tag === 'con') {
      const [first, second] = type.args;
      if (type.name === '->')
        ways.push(() => this.abs(scope, first, (inner) => this.inhabitant(inner, second, depth - 1)));
      if (type.name === '[]')
        ways.push(
          () => this.call('[]', [first]),
          () => this.call('single', [first], at(first)),
        );
      if (type.name === ',') ways.push(() => this.call('(,)', type.args, at(first), at(second)));
      if (type.name === '->' && show(first) === show(second)) ways.push(() => this.call('id', [first]));
    }
    if (ways.length === 0) ways.push(() => this.call('undefined', [type]));
    const detours = [
      () => this.call('choose', [type], at(type), at(type)),
      () => this.call('head', [type], at(listOf(type))),
      () => this.call('id', [type], at(type)),
      () => {
        const arg = this.term(scope, depth - 1);
        const head = at(arrow(arg.type, type));
        return this.below(2) === 0 ? this.app(head, arg) : this.call('app', [arg.type, type], head, arg);
      },
    ];
    return this.pick(depth > 0 && this.below(4) === 3 ? detours : ways)();
  }

  private eliminate(scope: Scope, head: F, depth: number): F {
    const { type } = head;
    if (this.below(5) === 0) return head;
    if (type.tag === 'all') return this.eliminate(scope, this.tapp(head, this.type(scope.types)), depth);
    if (type.tag !== 'con' || type.name !== '->') return head;
    return this.eliminate(scope, this.app(head, this.inhabitant(scope, type.args[0], depth)), depth);
  }

  private node(node: Node, type: Type): F {
    return { ...node, type, kept: node.tag !== 'var' && node.tag !== 'app' && this.below(3) === 2 };
  }

  private abs(scope: Scope, binder: Type, build: (inner: Scope) => F) {
    const name = `x${scope.values.length}`;
    const body = build({ ...scope, values: [[name, binder], ...scope.values] });
    return this.node({ tag: 'abs', name, binder, body }, arrow(binder, body.type));
  }

  private tabs(scope: Scope, build: (inner: Scope, variable: Type) => F) {
    const name = `s${scope.types.length}`;
    const body = build({ ...scope, types: [...scope.types, name] }, free(name));
    return this.node({ tag: 'tabs', name, body }, forall(name, body.type));
  }

  private app(head: F, arg: F) {
    return this.node({ tag: 'app', head, arg }, (head.type as Type & { tag: 'con' }).args[1]);
  }

  private tapp(head: F, arg: Type) {
    return this.node({ tag: 'tapp', head, arg }, open((head.type as Type & { tag: 'all' }).body, arg));
  }

  private call(name: string, types: Type[], ...args: F[]) {
    const head = this.node({ tag: 'var', name }, GLOBALS.get(name) as Type);
    return args.reduce(
      (f, arg) => this.app(f, arg),
      types.reduce((f, type) => this.tapp(f, type), head),
    );
  }
}
