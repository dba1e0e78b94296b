import { type ChildProcess, fork } from 'node:child_process';
import type { Verdict } from '@upstander/contracts';
import { packagePath } from '@upstander/files';
import type { Job, Reply, Setup } from './messages';

/** No job takes nearly so long, even in WebAssembly on a busy machine. */
const LONGEST_SILENCE_MS = 120_000;
/** V8 would otherwise size its heap by the machine, and let garbage pile up. */
const NODE_OPTIONS = ['--max-semi-space-size=4', '--max-old-space-size=256'];
const NATIVE_CRASHES = ['SIGILL', 'SIGSEGV', 'SIGBUS', 'SIGABRT'];

/** Why a process ended. With no `part`, it may just have been killed. */
export class ProcessEnded extends Error {
  constructor(
    reason: string,
    readonly part?: 'runtime' | 'model',
  ) {
    super(reason);
  }
}

interface Waiter<Result> {
  resolve(result: Result): void;
  reject(error: ProcessEnded): void;
}

/** The parent's side of one encoder process. It keeps the parent alive only while it has work. */
export class EncoderProcess {
  readonly ready: Promise<void>;
  readonly ended: Promise<ProcessEnded>;
  private readonly child: ChildProcess;
  private readonly jobs = new Map<number, Waiter<Verdict[]>>();
  private starting: Waiter<undefined> | undefined;
  private watchdog: NodeJS.Timeout | undefined;

  constructor(setup: Setup) {
    this.ready = new Promise((resolve, reject) => (this.starting = { resolve, reject }));
    this.child = fork(packagePath('dist', 'encoder', 'lib', 'main.js'), [JSON.stringify(setup)], {
      execArgv: NODE_OPTIONS,
      env: { ...process.env, ORT_DISABLE_TELEMETRY: '1' },
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.ended = new Promise<ProcessEnded>((resolve) => {
      this.child.on('error', ({ message }) => resolve(new ProcessEnded(message)));
      this.child.on('exit', (code, signal) => {
        const part = this.starting && NATIVE_CRASHES.includes(signal ?? '') ? 'runtime' : undefined;
        resolve(new ProcessEnded(`Its process ended with ${signal ?? `status ${code}`}.`, part));
      });
      this.child.on('message', (reply: Reply) => {
        if (reply.type === 'failed') resolve(new ProcessEnded(reply.reason, reply.part));
        else this.receive(reply);
      });
    }).then((cause) => this.end(cause));
    this.watch();
  }

  get isReady(): boolean {
    return this.starting === undefined;
  }

  get busyLanes(): number[] {
    return [...this.jobs.keys()];
  }

  run(job: Job): Promise<Verdict[]> {
    return new Promise((resolve, reject) => {
      this.jobs.set(job.lane, { resolve, reject });
      this.child.send(job);
      if (this.jobs.size === 1) this.watch();
    });
  }

  private receive(reply: Exclude<Reply, { type: 'failed' }>): void {
    if (reply.type === 'ready') {
      this.starting?.resolve(undefined);
      this.starting = undefined;
    } else {
      this.jobs.get(reply.lane)?.resolve(reply.verdicts);
      this.jobs.delete(reply.lane);
    }
    this.watch();
  }

  private end(cause: ProcessEnded): ProcessEnded {
    clearTimeout(this.watchdog);
    this.child.kill('SIGKILL');
    for (const waiter of [this.starting, ...this.jobs.values()]) waiter?.reject(cause);
    return cause;
  }

  /** The timer is also what keeps the parent alive. */
  private watch(): void {
    clearTimeout(this.watchdog);
    this.child.unref();
    this.child.channel?.unref();
    if (this.starting || this.jobs.size > 0)
      this.watchdog = setTimeout(() => this.child.kill('SIGKILL'), LONGEST_SILENCE_MS);
  }
}
