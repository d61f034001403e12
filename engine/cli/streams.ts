// Standard output and error. Node's own streams take as long to set up as a term takes to type, so only a terminal gets one.
import { fstatSync, writeSync } from 'node:fs';
import { InputError } from '../core/errors.ts';

export const OUT = 1 as const;
export const ERR = 2 as const;

type Descriptor = typeof OUT | typeof ERR;

const terminals = new Map<Descriptor, NodeJS.WriteStream | undefined>();

export function terminal(descriptor: Descriptor): NodeJS.WriteStream | undefined {
  if (!terminals.has(descriptor)) {
    const stream = !fstatSync(descriptor).isCharacterDevice()
      ? undefined
      : descriptor === OUT
        ? process.stdout
        : process.stderr;
    terminals.set(descriptor, stream?.isTTY ? stream : undefined);
  }
  return terminals.get(descriptor);
}

/** Once the reader has gone, the rest is dropped, and the command still ends with its own status. */
export function send(descriptor: Descriptor, text: string): void {
  if (terminal(descriptor)?.write(text) !== undefined) return;
  const bytes = Buffer.from(text);
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(descriptor, bytes, sent);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      else if (code === 'EPIPE' || code === 'EOF' || descriptor === ERR) return;
      else throw new InputError(`Cannot write the output: ${message}.`);
    }
  }
}
