// The flags that say how a derivation is printed.
import type { RenderOptions } from '../render/derivation.ts';
import type { Format } from '../render/options.ts';
import { styleOf, type Flags } from './options.ts';
import { OUT, terminal } from './streams.ts';

export interface TreeFlags extends Flags {
  readonly layout?: RenderOptions['layout'];
  readonly all?: boolean;
  readonly depth?: number;
  readonly focus?: string;
}

export function renderOptionsOf(flags: TreeFlags): RenderOptions {
  const { layout = terminal(OUT) ? 'auto' : 'indented', all, depth } = flags;
  const position = /^(\d+):(\d+)$/.exec(flags.focus ?? '');
  const focus = position ? { line: Number(position[1]), column: Number(position[2]) } : flags.focus;
  return { ...styleOf(flags), format: flags.format as Format, layout, all, depth, focus };
}
