// A second opinion on a verdict: rules/elaboration turns its derivation into System F, and rules/systemf checks that.
import { isPrintable, print } from '../../grammar/haskell/index.ts';
import { isSystemF, printSystemF } from '../../grammar/haskell/print-systemf.ts';
import { failurePath, type Step } from '../core/derivation.ts';
import { LimitError } from '../core/errors.ts';
import { Machine } from '../core/machine.ts';
import { items, type Term } from '../core/term.ts';
import { createPrinter, type PrintHook } from '../render/print.ts';
import { isShipped, resolvePath } from './sources.ts';
import { rulesAt } from './system.ts';
import { claimsIn, reify } from './systemf/reify.ts';
import type { Typing, Verdict } from './typing.ts';
import type { System, Workbench } from './workbench.ts';

export const CHECKER_RULES: string = 'rules/systemf/system.rules';

/** `term` is the binding in System F. */
export type Verification =
  | { readonly status: 'verified'; readonly term: string }
  | { readonly status: 'not verified'; readonly reason: string; readonly term?: string; readonly limit?: string }
  /** The system gave it the type `claimed`, and the checker refuses `term` for `reason`. */
  | { readonly status: 'unsound'; readonly claimed: string; readonly term: string; readonly reason: string };

type Finding =
  | { readonly status: 'verified'; readonly bindings: Term }
  | { readonly status: 'unsound'; readonly bindings: Term; readonly reason: string }
  | { readonly status: 'not verified'; readonly bindings?: Term; readonly reason: string; readonly limit?: string };

const QUOTED_LENGTH = 200;

const hook: PrintHook = (term, nameOf) => {
  if (isSystemF(term)) return printSystemF(term, nameOf, QUOTED_LENGTH);
  return isPrintable(term) ? print(term, { nameOf }) : undefined;
};

function reasonOf(machine: Machine, path: readonly Step[]): string {
  const printer = createPrinter(machine.tables.syntax, { hook });
  const said = path.findLast((step) => step.message !== undefined)?.message;
  return said ? printer.message(said) : `this does not hold: ${printer.conclusion(path[path.length - 1])}`;
}

class Verifier {
  private readonly machines = new Map<string, { readonly machine: Machine; readonly claims: ReadonlySet<string> }>();
  /** The bindings of a recursive group share one. */
  private readonly findings = new WeakMap<Typing, Finding>();

  constructor(private readonly workbench: Workbench) {}

  verify(system: System, verdict: Verdict): Verification {
    if (!verdict.ok) return { status: 'not verified', reason: 'it has no type' };
    const { typing, type } = verdict;
    let finding = this.findings.get(typing);
    if (finding === undefined) this.findings.set(typing, (finding = this.examine(system, typing)));
    const { bindings, ...found } = finding;
    if (bindings === undefined) return found as Verification;
    const name = items(typing.facts as Term).find(({ args }) => args[1] === type)?.args[0];
    const binding = items(bindings).find(({ args }) => args[0] === name) ?? bindings.args[0];
    return {
      ...found,
      ...(found.status === 'unsound' && { claimed: print(type) }),
      get term(): string {
        return printSystemF(binding.args[2]);
      },
    } as Verification;
  }

  private examine(system: System, typing: Typing): Finding {
    const path = elaborationOf(system);
    if (path === undefined) return { status: 'not verified', reason: `${system.label} has no elaboration to System F` };
    try {
      const { machine, claims } = this.load(path);
      const tree = reify(typing.derive(), claims);
      const bindings = machine.run('elaborate', [tree])?.[0];
      if (bindings !== undefined) return this.check(typing, bindings);
      const reason = reasonOf(machine, failurePath(machine.derive('elaborate', [tree])));
      return { status: 'not verified', reason: `it could not be elaborated: ${reason}` };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { status: 'not verified', reason: error.message, limit: error.limit };
    }
  }

  private check({ environment, term, facts }: Typing, bindings: Term): Finding {
    const { machine } = this.load(CHECKER_RULES);
    const inputs = [environment, bindings, term, facts as Term];
    if (machine.run('implements', inputs)) return { status: 'verified', bindings };
    const path = failurePath(machine.derive('implements', inputs));
    const undecided = path.some(({ judgement }) => judgement.name === 'undecided');
    return { status: undecided ? 'not verified' : 'unsound', bindings, reason: reasonOf(machine, path) };
  }

  /** Each rule set has a machine of its own, so no variant reaches it. */
  private load(path: string): { readonly machine: Machine; readonly claims: ReadonlySet<string> } {
    let loaded = this.machines.get(path);
    if (loaded === undefined) {
      const { tables } = rulesAt(this.workbench.sources, path);
      this.machines.set(path, (loaded = { machine: new Machine(tables, this.workbench.limits), claims: claimsIn(tables) }));
    }
    return loaded;
  }
}

/** The file that the last `about elaboration` line names. */
function elaborationOf({ rules: { files } }: System): string | undefined {
  const named = files.flatMap(({ path, about }) =>
    about.flatMap(([key, given]) => (key !== 'elaboration' ? [] : isShipped(given) ? given : resolvePath(path, given))),
  );
  return named.at(-1);
}

const verifiers = new WeakMap<Workbench, Verifier>();

/** What System F says of a verdict that `system` gave. */
export function verify(workbench: Workbench, system: System, verdict: Verdict): Verification {
  let verifier = verifiers.get(workbench);
  if (verifier === undefined) verifiers.set(workbench, (verifier = new Verifier(workbench)));
  return verifier.verify(system, verdict);
}
