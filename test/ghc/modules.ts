// The modules of test/cases/ghc, each under several sets of pragmas, and our verdicts on their bindings.
import { readdirSync } from 'node:fs';
import { casePath, caseSource, workbench } from '../support/workbench.ts';

/** The columns of a module's table: extensions that come after the module's own. */
export const SETTINGS = {
  written: '',
  impredicative: 'ImpredicativeTypes, GADTs, NoMonomorphismRestriction',
  predicative: 'NoImpredicativeTypes, NoMonoLocalBinds, MonomorphismRestriction',
  deep: 'DeepSubsumption',
};
export type Setting = keyof typeof SETTINGS;

export const moduleNames = () => readdirSync(casePath('ghc')).flatMap((file) => /^(\w+)\.hs$/.exec(file)?.[1] ?? []);

export function moduleText(name: string, setting: Setting) {
  const pragma = SETTINGS[setting] && `{-# LANGUAGE ${SETTINGS[setting]} #-} `;
  return caseSource(`ghc/${name}.hs`).text.replace(/^module /m, `${pragma}module `);
}

/** A binding with its signature and clauses, a class or an instance. It has one verdict. */
export interface Unit {
  name: string;
  first: number;
  last: number;
}

export function unitsOf(text: string) {
  const units: Unit[] = [];
  let open: Unit | undefined;
  text.split('\n').forEach((line, i) => {
    if (/^(data|newtype|type|import|module|deriving|infix[lr]?) |^\{-/.test(line)) open = undefined;
    else if (/^[a-z(]/.test(line)) {
      const name = /^(class|instance) |^\(/.test(line) ? line.replace(/ (where|=( |$)).*/, '') : line.split(' ')[0];
      if (open?.name !== name) units.push((open = { name, first: i + 1, last: i + 1 }));
    }
    if (open) open.last = i + 1;
  });
  return units;
}

export function ourVerdicts(name: string, setting: Setting) {
  const text = moduleText(name, setting);
  const checked = workbench.check(workbench.system({ system: 'ghc' }), { file: `${name}.hs`, text });
  return unitsOf(text).map((unit) => {
    const inside = checked.filter(({ span }) => unit.first <= span.line && span.line <= unit.last);
    return { name: unit.name, failure: inside.find(({ verdict }) => !verdict.ok)?.verdict };
  });
}
