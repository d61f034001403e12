// Keeps a worker at the latest request, and replaces one that has stopped answering.
import type { Reply, Report, Request, Shipped } from '../protocol.ts';
import type { Work } from '../work.ts';

/** How long a worker may be silent: at all, and once it is known to be working on something out of date. */
export interface Patience {
  readonly running: number;
  readonly outdated: number;
}

export interface Listener {
  report(report: Report): void;
  halted(reason: string): void;
}

const PATIENCE: Patience = { running: 20_000, outdated: 4_000 };

export class Runner {
  private worker: Worker | undefined;
  private id = 0;
  private latest: Work | undefined;
  /** Whether the worker is still at an earlier request. */
  private behind = false;
  private working = false;
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly spawn: () => Worker,
    private readonly shipped: Shipped,
    private readonly listener: Listener,
    private readonly patience: Patience = PATIENCE,
  ) {}

  /** From now on, results of earlier requests are dropped. */
  outdate(): void {
    this.latest = undefined;
  }

  run(work: Work): void {
    this.latest = work;
    try {
      (this.worker ??= this.start()).postMessage({ id: ++this.id, work } satisfies Request);
    } catch (error) {
      return this.stop(`This browser did not start the engine: ${(error as Error).message}`);
    }
    if (this.behind) return;
    this.behind = this.working;
    this.working = true;
    this.watch();
  }

  stop(reason: string): void {
    this.discard();
    this.listener.halted(reason);
  }

  private start(): Worker {
    const worker = this.spawn();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => worker === this.worker && this.receive(data);
    worker.onerror = ({ message }) =>
      worker === this.worker && this.stop(`The engine failed: ${message ?? 'it did not start'}`);
    worker.postMessage({ shipped: this.shipped } satisfies Request);
    return worker;
  }

  private receive(reply: Reply): void {
    const current = reply.id === this.id;
    if (current) this.behind = false;
    this.working = !current || reply.kind !== 'idle';
    if (this.working) this.watch();
    else clearTimeout(this.watchdog);
    const lasting = reply.kind === 'catalogue' || reply.kind === 'variants';
    if (lasting || (current && this.latest !== undefined && reply.kind !== 'alive')) this.listener.report(reply);
  }

  private watch(): void {
    const { running, outdated } = this.patience;
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => this.expire(), this.behind ? outdated : running);
  }

  private expire(): void {
    if (!this.behind)
      return this.stop(`The rules were stopped after ${this.patience.running / 1000} s without a result.`);
    this.discard();
    if (this.latest !== undefined) this.run(this.latest);
  }

  private discard(): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.worker = undefined;
    this.behind = this.working = false;
  }
}
