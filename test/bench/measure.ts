// Times and peak memory. Things that are compared take turns, so that a busy moment falls on both.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export type Command = readonly [program: string, ...args: string[]];

const GNU_TIME = '/usr/bin/time';
// Extra certificates slow the start of every Node process, which would flatter a ratio to that start.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function runs(command: Command, cwd?: string) {
  const { status, stdout } = spawnSync(command[0], command.slice(1), { cwd, env, encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

const hasTime = existsSync(GNU_TIME) && runs([GNU_TIME, '-f', '%M', 'true']) !== undefined;

function once(command: Command, cwd: string, withMemory: boolean) {
  const [program, ...args] = withMemory && hasTime ? [GNU_TIME, '-f', '%M', ...command] : command;
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  return { ms, mib: withMemory && hasTime ? Number(stderr.trim().split('\n').at(-1)) / 1024 : NaN };
}

/** The median wall time and peak memory of each whole process. Memory is NaN without GNU time. */
export function processes(commands: readonly Command[], cwd: string, rounds: number, withMemory = true) {
  const samples = Array.from({ length: rounds }, () => commands.map((command) => once(command, cwd, withMemory)));
  return commands.map((_, i) => ({
    ms: median(samples.map((round) => round[i].ms)),
    mib: median(samples.map((round) => round[i].mib)),
  }));
}

export function timed(action: () => unknown) {
  const start = performance.now();
  action();
  return performance.now() - start;
}
