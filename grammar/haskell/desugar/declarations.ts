// A module's type-level declarations, in dependency order.
import { items, list, name, type Term } from '../../../engine/core/term.ts';
import { distinct, fail } from '../errors.ts';
import { con, FAMILY, is, node, TYCON } from '../forms.ts';
import { components, isCyclic } from '../graph.ts';
import type { Method } from '../module.ts';
import { findType } from '../scope/scope.ts';
import type { Declaration, Type } from '../syntax/tree.ts';
import { classTerm, instanceTerms } from './classes.ts';
import type { Context } from './context.ts';
import { dataInstanceTerms } from './data-families.ts';
import { dataTerm } from './data.ts';
import type { Declared, Entities } from './entities.ts';
import { closedEquationTerms, equationTerm } from './equations.ts';
import { bindParameters, type Parameters } from './heads.ts';
import { namesIn } from './shapes.ts';
import { constraints, standsForConstraint, typeTerm } from './types.ts';

/** Standalone kind signatures, by the name that they are for. */
function kindSignatures(declarations: readonly Declaration[], declared: readonly Declared[]): Map<string, Type> {
  const defined = new Set(declared.map(({ head }) => head.name.text));
  const found = declarations.flatMap((declaration) => {
    if (declaration.kind !== 'kindSignature') return [];
    const { head, annotation, span } = declaration;
    if (head.kind !== 'constructor' || !annotation)
      return fail('syntax error: this `type` declaration needs `=` and a type', span);
    if (!defined.has(head.text)) fail(`\`${head.text}\` has a kind signature, but no declaration`, span);
    return [{ text: head.text, span, annotation }];
  });
  distinct(found, 'has two kind signatures');
  return new Map(found.map(({ text, annotation }) => [text, annotation]));
}

function declarationTerm(
  { declaration, head, entity }: Declared,
  standalone: Type | undefined,
  entities: Entities,
  methods: Method[],
  cx: Context,
): Term {
  const { span } = declaration;
  const omitted = entity.isClosed ? 'kindInferred' : 'kindOmitted';
  const bind = (): Parameters =>
    bindParameters(head, 'annotation' in declaration ? declaration.annotation : null, standalone, omitted, cx);
  if (declaration.kind === 'data') return dataTerm(declaration, entity.name, bind, cx, entities.qualify);
  const own = bind();
  if ('annotation' in declaration)
    return node('familyDeclaration', [name(FAMILY, entity.name), list(own.parameters), own.result], span);
  if (Array.isArray(declaration.body)) {
    const built = classTerm(
      { kind: 'class', head: declaration.head, body: declaration.body, span },
      head,
      own,
      cx,
      entities.qualify,
    );
    for (const method of built.methods) methods.push(method);
    return built.declaration;
  }
  const isContext = standsForConstraint(declaration.body, cx);
  const body = isContext ? list(constraints(declaration.body, cx)) : typeTerm(declaration.body, cx);
  entity.synonym = { parameters: own.variables, body };
  // A constraint synonym is listed as `Q => ()`, so that the kinds in Q are checked. A bare class is left out.
  const complete = isContext ? items(body).filter((q) => !is(q, 'dictionary') || items(q.args[1]).length > 0) : [];
  const unit = con('()', [], span);
  const listed = !isContext ? body : complete.length > 0 ? node('qualified', [list(complete), unit], span) : unit;
  return node('synonymDeclaration', [name(TYCON, entity.name), list(own.parameters), listed], span);
}

/** An associated family shares variables with its class, and so their kinds. */
function associate(declaration: Term, owner: Term): Term {
  if (!is(declaration, 'familyDeclaration')) return declaration;
  const {
    args: [family, parameters, result],
    span,
  } = declaration;
  const shared = new Map(items(owner.args[2]).map(({ args: [atom] }) => [atom.text, atom]));
  const renamed = items(parameters).map(({ args: [atom, kind], span: at }) =>
    node('parameter', [shared.get(atom.text) ?? atom, kind], at),
  );
  return node('familyDeclaration', [family, list(renamed), result], span);
}

/** Sorts declarations by `edges`, which must have no cycle. */
function acyclic(declared: readonly Declared[], edges: readonly number[][], complaint: string): number[] {
  return components(edges).map((members) => {
    if (!isCyclic(members, edges)) return members[0];
    const names = members
      .slice(0, 10)
      .map((i) => `\`${declared[i].head.name.text}\``)
      .join(', ');
    return fail(`${complaint}: ${names}${members.length > 10 ? ', …' : ''}`, declared[members[0]].declaration.span);
  });
}

export function declarationTerms(
  declarations: readonly Declaration[],
  entities: Entities,
  cx: Context,
): { groups: Term[][]; methods: Method[] } {
  const { declared } = entities;
  const positions = new Map(declared.map(({ entity }, i) => [entity.name, i]));
  const indices = (names: Iterable<string | undefined>): number[] =>
    [...names].flatMap((each) => positions.get(each ?? '') ?? []);
  const kinds = kindSignatures(declarations, declared);

  // Synonyms are read first, each after those that it mentions.
  const isSynonym = (i: number): boolean => declared[i].entity.sort === 'synonym';
  const expands = declared.map(({ declaration, head }) => {
    if (declaration.kind !== 'synonym') return [];
    const written = [
      declaration.body,
      ...head.parameters.map(({ annotation }) => annotation),
      kinds.get(head.name.text),
    ];
    const names = written.flatMap((type) => (type ? namesIn(type) : []));
    return indices(names.map((each) => findType(cx.scope, each)?.name)).filter(isSynonym);
  });
  const order = acyclic(declared, expands, 'these type synonyms form a cycle');

  const methods: Method[] = [];
  const terms: Term[] = [];
  const closed: Term[][] = [];
  const mentions: number[][] = [];
  for (const i of [...order.filter(isSynonym), ...order.filter((each) => !isSynonym(each))]) {
    cx.mentioned = new Set();
    terms[i] = cx.restore(
      cx.mark(),
      declarationTerm(declared[i], kinds.get(declared[i].head.name.text), entities, methods, cx),
    );
    const { declaration, entity } = declared[i];
    closed[i] = 'equations' in declaration ? closedEquationTerms(declaration.equations ?? [], entity.name, cx) : [];
    mentions[i] = indices(cx.mentioned);
  }
  declared.forEach(({ entity }, i) => {
    const [owner] = indices([entity.parent]);
    if (owner === undefined) return;
    terms[i] = associate(terms[i], terms[owner]);
    mentions[i].push(owner);
    mentions[owner].push(i);
  });
  const superclasses = terms.map((term) =>
    is(term, 'classDeclaration')
      ? indices(items(term.args[0]).map((q) => (is(q, 'dictionary') ? q.args[0].text : undefined)))
      : [],
  );
  acyclic(declared, superclasses, 'these classes are superclasses of themselves');

  const equations: Term[][] = [];
  const instances: Term[][] = [];
  for (const declaration of declarations) {
    if (declaration.kind === 'typeInstance') equations.push([equationTerm(declaration, undefined, cx)]);
    for (const instance of dataInstanceTerms(declaration, cx, entities.qualify)) equations.push([instance]);
    if (declaration.kind !== 'instance') continue;
    const {
      declarations: [instance, ...own],
      methods: bodies,
    } = instanceTerms(declaration, cx);
    instances.push([instance]);
    for (const equation of own) equations.push([equation]);
    for (const method of bodies) methods.push(method);
  }
  const groups = components(mentions).map((members) => [
    ...members.map((i) => terms[i]),
    ...members.flatMap((i) => closed[i]),
  ]);
  return {
    groups: [...groups, ...equations, ...instances],
    methods: methods.sort((a, b) => a.span.line - b.span.line),
  };
}
