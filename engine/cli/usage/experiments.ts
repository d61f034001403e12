// The commands that show rules, and set systems side by side.
import type { Command } from 'commander';
import { FORMATS, TABLE_FORMATS } from '../../render/options.ts';
import { withFormats, withLimits, withSystem } from '../options.ts';
import { finish, typingCommand } from './shared.ts';

const TABLES: readonly string[] = [...TABLE_FORMATS, 'json'];

export function declareExperiments(program: Command): void {
  const figure8 = typingCommand(program, 'figure8 [system...]', "compute Quick Look's Figure 8, and set it beside the paper's");
  finish(withLimits(withFormats(figure8, TABLES)), () => import('../commands/figure8.ts'), 'figure8 --system base');

  const rules = withSystem(program.command('rules [name...]').description('print rules or judgements, or what a variant changes'))
    .option('--list', 'list the systems and variants')
    .option('--against <system>', 'print the difference from this system')
    .option('--syntax', 'print the syntax declarations too');
  finish(withFormats(rules, FORMATS), () => import('../commands/rules.ts'), 'rules IARG join', 'rules --system ql --against base');
}
