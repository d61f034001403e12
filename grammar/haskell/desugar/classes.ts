// Classes and instances.
import { list, name, type Term } from '../../../engine/core/term.ts';
import { nearest } from '../../suggest.ts';
import { fail, perhaps, unsupported } from '../errors.ts';
import { CLASS, node, variable } from '../forms.ts';
import type { Method } from '../module.ts';
import { prefixForm, unqualified } from '../names.ts';
import { print } from '../print.ts';
import type { Declaration, Name, Of } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import { definitionsOf, requireBindings, signaturesOf } from './definitions.ts';
import { equationTerm } from './equations.ts';
import { annotate } from './expressions.ts';
import type { Head, Parameters } from './heads.ts';
import { spineOf, telescopeOf } from './shapes.ts';
import { bindOutermost, constraints, scheme, under } from './types.ts';

type ClassOrInstance = Of<Declaration, 'class'>;

/** What the bindings in a class or an instance belong to. */
interface Owner {
  readonly label: string;
  readonly className: string;
  readonly methods: readonly string[];
  readonly declaration: Term;
  /** Builds a body under the signature that it has, if any. */
  signed(method: Name, body: () => Term): Term;
}

function methodsOf(body: readonly Declaration[], owner: Owner, cx: Context): Method[] {
  const known = new Map(owner.methods.map((method) => [unqualified(method), method]));
  return definitionsOf(body, cx, variable).map(({ written, span, body: build }) => {
    if (!written) return fail('a class or an instance cannot have a pattern binding', span);
    const method =
      known.get(written.text) ??
      fail(
        `\`${written.text}\` is not a method of \`${unqualified(owner.className)}\`` +
          perhaps(nearest(written.text, known.keys())),
        written.span,
      );
    const [term, code] = cx.collect(span, () => owner.signed(written, build));
    const label = `${owner.label}: ${prefixForm(written.text)}`;
    return { ...code, method: variable(method), label, declaration: owner.declaration, body: term };
  });
}

/** The class's variables must be in scope. */
export function classTerm(
  { body, span }: ClassOrInstance,
  head: Head,
  own: Parameters,
  cx: Context,
  qualify: (text: string) => string,
): { declaration: Term; methods: Method[] } {
  const equation = body.find(({ kind }) => kind === 'synonym' || kind === 'typeInstance');
  if (equation) unsupported('defaults for associated types', equation.span);
  const className = qualify(head.name.text);
  const context = head.contexts.flatMap((each) => constraints(each, cx));
  const schemes = new Map([...signaturesOf(body).values()].map(({ text, type }) => [text, scheme(type, cx)]));
  const facts = [...signaturesOf(body).values()].map(({ text, span: at }) =>
    node('typing', [variable(qualify(text)), schemes.get(text)?.type as Term], at),
  );
  const declaration = node(
    'classDeclaration',
    [list(context), name(CLASS, className), list(own.parameters), list(facts)],
    span,
  );
  // What a default's body mentions does not bear on the order of declarations.
  const { mentioned } = cx;
  cx.mentioned = new Set();
  const methods = methodsOf(
    body,
    {
      label: `class ${prefixForm(head.name.text)}`,
      className,
      methods: [...schemes.keys()].map(qualify),
      declaration,
      signed: (method, build) => under(schemes.get(method.text) as ReturnType<typeof scheme>, cx, build),
    },
    cx,
  );
  cx.mentioned = mentioned;
  // A body that has every type leaves only the signature to be checked.
  const signatures = (cx.remarks ? [...signaturesOf(body).values()] : []).map(({ text, span: at }): Method => {
    const [term, code] = cx.collect(at, () => cx.prelude('undefined', [], at));
    const label = `class ${prefixForm(head.name.text)}: the signature of ${prefixForm(text)}`;
    return { ...code, method: variable(qualify(text)), label, declaration, body: term };
  });
  return { declaration, methods: [...signatures, ...methods] };
}

export function instanceTerms(
  { head: written, body, span }: ClassOrInstance,
  cx: Context,
): { declarations: Term[]; methods: Method[] } {
  const { contexts, rest, result } = telescopeOf(written);
  const { head } = spineOf(result, cx);
  const entity = rest.length === 0 && head.kind === 'constructor' ? cx.type(head, 'class') : undefined;
  if (!entity?.methods) return fail('an instance must be of a class, applied to types', result.span);

  const equations = body.flatMap((item) => {
    if (item.kind === 'synonym' || item.kind === 'typeInstance') return [equationTerm(item, entity.name, cx)];
    if (item.kind === 'equation' || item.kind === 'signature' || item.kind === 'data') return [];
    return fail('an instance can hold only methods, their signatures and type equations', item.span);
  });
  const mark = cx.mark();
  const variables = bindOutermost(written, cx);
  const context = contexts.flatMap((each) => constraints(each, cx));
  const [dictionary] = constraints(result, cx);
  const declaration = node(
    'instanceDeclaration',
    [node('axiom', [list(variables), list(context), dictionary], written.span)],
    span,
  );
  const signatures = signaturesOf(body);
  requireBindings(signatures, definitionsOf(body, cx, variable));
  const methods = methodsOf(
    body,
    {
      label: `instance ${print(dictionary, { maxLength: 200 })}`,
      className: entity.name,
      methods: entity.methods,
      declaration,
      signed: (method, build) => {
        const signature = signatures.get(method.text);
        return signature ? annotate(signature.type, signature.type.span, cx, build) : build();
      },
    },
    cx,
  );
  return cx.restore(mark, { declarations: [declaration, ...equations], methods });
}
