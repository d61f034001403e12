// The cost of the run in progress. Runs are synchronous, so one meter serves them all.
import { DEFAULT_LIMITS, LimitError, type Limits } from './errors.ts';

const TYPES_IN_A_PASS = 20;

export const meter: { steps: number; budget: number; size: number } = {
  steps: 0,
  budget: DEFAULT_LIMITS.steps,
  size: DEFAULT_LIMITS.size,
};

export function startMeter(limits: Limits): void {
  meter.steps = 0;
  meter.budget = limits.steps;
  meter.size = limits.size;
}

export function checkSize(nodes: number): void {
  if (nodes > meter.size) {
    throw new LimitError(
      'size',
      `A term or type grew past the size limit of ${meter.size.toLocaleString('en')} nodes.`,
    );
  }
}

/** One pass may cover all the constraints of a binding, which hold many types. */
export function checkPass(nodes: number): void {
  if (nodes > meter.size * TYPES_IN_A_PASS) checkSize(nodes);
}

/** Charges a pass that builds a term, so that a loop whose terms grow ends as soon as any other, and in as little memory. */
export function spend(nodes: number): void {
  checkPass(nodes);
  meter.steps += nodes >> 1;
}

/** Charges a pass that only reads. */
export function scan(nodes: number): void {
  checkPass(nodes);
  meter.steps += nodes >> 3;
}
