// The terms of rules/systemf/terms.rules as text, in the manner of GHC's Core.
import { items, type Term } from '../../engine/core/term.ts';
import { unqualified } from './names.ts';
import { braces, expressionPart } from './print-expressions.ts';
import { Names } from './print-names.ts';
import { ANY, APPLICATION, ATOM, OPERATOR, scoped, separated, within, type Part, type Style } from './print-parts.ts';
import { variablePart } from './print-patterns.ts';
import { typePart } from './print-types.ts';
import { print, render } from './print.ts';

const is = (term: Term, ...forms: readonly string[]): boolean => forms.includes(term.op.name);

export function isSystemF(term: Term): boolean {
  return /^f[A-Z]/.test(term.op.name);
}

export class SystemFPrinter {
  private readonly style: Style;
  private readonly abstracted = new Map<Term, string>();

  constructor(
    private readonly root: Term,
    nameOf?: (variable: Term) => string | undefined,
  ) {
    this.style = { names: new Names(root, nameOf), unicode: false, foreign: (term) => print(term) };
  }

  text(maxLength: number = Infinity): string {
    return render(this.term(this.root, ANY), maxLength);
  }

  /** What `text` called a variable. */
  nameOf(variable: Term): string {
    return this.abstracted.get(variable) ?? this.style.names.of(variable);
  }

  private term(term: Term, level: number): Part {
    return () => {
      const [first, second, third] = term.args;
      const inner = (part: Term): Part => this.term(part, ANY);
      const open = (...parts: Part[]): Part => within(level, ANY, parts);
      switch (term.op.name) {
        case 'fAtom':
          return is(first, 'listHead') ? `$list${first.args[0].text}` : expressionPart(first, ATOM, this.style);
        case 'fApply':
          return this.applied(level, this.term(first, APPLICATION), [this.term(second, ATOM)]);
        case 'fTypeApply':
          return this.applied(level, this.term(first, APPLICATION), [this.typeArgument(second)]);
        case 'fDictionaryApply':
          return this.applied(level, this.term(first, APPLICATION), this.dictionaries(items(second)));
        case 'fOverloaded':
          return this.overloaded(level, first, [this.typeArgument(second), this.dictionary(third, ATOM)]);
        case 'fLambda':
        case 'fTypeLambda':
        case 'fDictionaryLambda':
          return open(scoped(this.style, () => this.lambda(term)));
        case 'fMatch': {
          const values = separated(items(first).map(inner), ', ');
          const clauses = braces(items(third).map((clause) => this.clause(clause)));
          return open('case ', values, items(first).length === 0 ? 'of ' : ' of ', clauses);
        }
        case 'fIf':
          return open('if ', inner(first), ' then ', inner(second), ' else ', inner(third));
        case 'fGuard':
          return open('guard ', inner(first), ' then ', inner(second));
        case 'fLet':
          return open('let ', braces([this.binding(first)]), ' in ', inner(second));
        case 'fLetRec':
          return open('let rec ', braces(items(first).map((each) => this.binding(each))), ' in ', inner(second));
        case 'fDeclare': {
          const signatures = items(first).map(({ args }) => this.typed(args[0], args[1]));
          return open('declare ', braces(signatures), ' in ', inner(second));
        }
        default:
          return print(term);
      }
    };
  }

  private applied(level: number, head: Part, args: readonly Part[]): Part {
    return args.length === 0 ? head : within(level, APPLICATION, separated([head, ...args], ' '));
  }

  private overloaded(level: number, literal: Term, args: readonly Part[]): Part {
    const conversion = is(literal, 'integer') ? 'fromInteger' : 'fromRational';
    return this.applied(level, conversion, [...args, literal.args[0].text]);
  }

  private typeArgument(type: Term): Part {
    return ['@', typePart(type, ATOM, this.style)];
  }

  private typed(x: Term, type: Term): Part {
    return [variablePart(x, this.style), ' :: ', typePart(type, ANY, this.style)];
  }

  private binding({ args: [x, type, body] }: Term): Part {
    return [this.typed(x, type), ' = ', this.term(body, ANY)];
  }

  private lambda(term: Term): Part {
    const binders: Part[] = [];
    const ofTypes = is(term, 'fTypeLambda');
    const forms = ofTypes ? ['fTypeLambda'] : ['fLambda', 'fDictionaryLambda'];
    let body = term;
    for (; is(body, ...forms); body = body.args[body.args.length - 1]) {
      const [x, type] = body.args;
      if (ofTypes) binders.push(this.abstracted.set(x, this.style.names.bind(x)).get(x) as string);
      else if (is(body, 'fLambda')) binders.push(['(', this.typed(x, type), ')']);
      else items(type).forEach((q, i) => binders.push(['(', this.typed(items(x)[i], q), ')']));
    }
    return [ofTypes ? '/\\' : '\\', separated(binders, ' '), ' -> ', this.term(body, ANY)];
  }

  private dictionaries(all: readonly Term[]): Part[] {
    return all.map((each) => this.dictionary(each, ATOM));
  }

  /** `$fEqList` is an instance, and `$pEq` takes a superclass. */
  private dictionary(term: Term, level: number): Part {
    return () => {
      const [first, second, third] = term.args;
      if (is(term, 'fGiven')) return variablePart(first, this.style);
      if (is(term, 'fMissing')) return ['(_ :: ', typePart(first, ANY, this.style), ')'];
      if (is(term, 'fSuperclass')) return this.applied(level, `$p${headName(first)}`, [this.dictionary(third, ATOM)]);
      const head = first.args[2];
      const name = `$f${[head, ...items(head.args[1])].map(headName).join('')}`;
      const types = items(second).map((type) => this.typeArgument(type));
      return this.applied(level, name, [...types, ...this.dictionaries(items(third))]);
    };
  }

  private clause({ args: [patterns, body] }: Term): Part {
    const shown = items(patterns).map((pattern) => this.pattern(pattern, OPERATOR));
    return [separated(shown, ', '), shown.length === 0 ? '-> ' : ' -> ', this.term(body, ANY)];
  }

  private pattern(pattern: Term, level: number): Part {
    return () => {
      const [first, second, third, fourth] = pattern.args;
      switch (pattern.op.name) {
        case 'fVariablePattern':
          return ['(', this.typed(first, second), ')'];
        case 'fAsPattern':
          return ['(', this.typed(first, second), ')@', this.pattern(third, ATOM)];
        case 'fLiteralPattern':
          return this.applied(level, first.args[0].text, this.dictionaries(items(second)));
        case 'fViewPattern':
          return ['(', this.term(first, ATOM), ' -> ', this.pattern(second, ANY), ')'];
        case 'fConstructorPattern':
          return this.applied(level, variablePart(first, this.style), [
            ...items(second).map((b) => this.typeArgument(b)),
            ...items(third).map((x) => variablePart(x, this.style)),
            ...items(fourth).map((each) => this.pattern(each, ATOM)),
          ]);
        default:
          return '_';
      }
    };
  }
}

const SPELT: ReadonlyMap<string, string> = new Map([
  ['[]', 'List'],
  ['->', 'Fun'],
  ['()', 'Unit'],
]);

function headName(type: Term): string {
  const text = is(type, 'con', 'dictionary') ? unqualified(type.args[0].text) : '';
  return SPELT.get(text) ?? text.replace(/^\((,+)\)$/, (_, commas: string) => `Tuple${commas.length + 1}`);
}
