// Reading the shipped rules and library takes far longer than typing a term, so the build does it once.
// What it keeps is used only while every file that it came from is unchanged: editing a rule always takes effect.
import { deserialise, serialise, type Serialised } from '../core/serialise.ts';
import { DECLARATION_RULES, Declarations } from './declarations.ts';
import { libraryModules, LibraryReader, type Library } from './library.ts';
import { aboutOf, loadRules, type RuleSet } from './load.ts';
import type { Sources } from './sources.ts';

interface Kept {
  readonly files: readonly { readonly path: string; readonly text: string }[];
}

const LIBRARY = 'library';

function nameOf(path: string): string {
  return path.replace(/\W+/g, '-');
}

function recall<Value extends Kept>(sources: Sources, name: string): Value | undefined {
  const json = sources.prebuilt?.(name);
  const kept = json === undefined ? undefined : (JSON.parse(json) as Value);
  return kept?.files.every(({ path, text }) => sources.read(path) === text) ? kept : undefined;
}

export function prebuiltRules(sources: Sources, path: string): RuleSet | undefined {
  return recall<RuleSet>(sources, nameOf(path));
}

export function prebuiltLibrary(sources: Sources): Library | undefined {
  const kept = recall<Kept & { readonly library: Serialised }>(sources, LIBRARY);
  return kept && (deserialise(kept.library) as Library);
}

/** Only the checks at loading need to know where each metavariable stands, and these rules have passed them. */
function withoutPositions(this: { tag?: string }, key: string, value: unknown): unknown {
  return this.tag === 'variable' && (key === 'line' || key === 'column') ? undefined : value;
}

/** JSON texts by name, for `Sources.prebuilt` to give back. */
export function prebuild(sources: Sources): Map<string, string> {
  const systems = sources.shipped().filter((path) => path.endsWith('/system.rules'));
  const abouts = systems.flatMap((path) => aboutOf(path, sources.read(path) ?? ''));
  const entries = [...systems, ...abouts.flatMap(([key, path]) => (key === 'elaboration' ? [path] : []))];
  const built = new Map(entries.map((path) => [nameOf(path), JSON.stringify(loadRules(sources, path), withoutPositions)]));
  const rules = loadRules(sources, DECLARATION_RULES);
  const declarations = new Declarations(rules.tables);
  const files: Kept['files'][number][] = rules.files.map(({ path, text }) => ({ path, text }));
  const read = (path: string): string | undefined => {
    const text = sources.read(path);
    if (text !== undefined) files.push({ path, text });
    return text;
  };
  const reader = new LibraryReader(read, () => declarations);
  libraryModules(sources.shipped()).forEach(reader.imports);
  return built.set(LIBRARY, JSON.stringify({ files, library: serialise(reader.library) }));
}
