// The commands that give verdicts and types.
import type { Command } from 'commander';
import { withFormats, withLimits } from '../options.ts';
import { finish, PLAIN, typingCommand } from './shared.ts';

export function declareTyping(program: Command): void {
  const infer = typingCommand(program, 'infer <expression>', 'print the type of an expression, or why it has none');
  finish(withLimits(withFormats(infer, PLAIN)), () => import('../commands/infer.ts'), "infer 'id : ids'");

  const check = typingCommand(program, 'check <file...>', 'type every top-level binding of Haskell modules');
  finish(withLimits(withFormats(check, PLAIN)), () => import('../commands/check.ts'), 'check Main.hs');
}
