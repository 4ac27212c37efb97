/**
 * A warm pool of child processes. Threads will not do: stopping one inside the parser's native
 * binding aborts the whole process.
 */
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { assetPath } from "../../assets.js";
import type { Log } from "../support/log.js";
import { type Analyst, type Job, PoolBusy, type Results, type WorkerMessage } from "./jobs.js";
import { Turns } from "./turns.js";

export interface PoolOptions {
  size: number;
  log: Log;
  deadlineMs?: number;
  heapMegabytes?: number;
  /** A job that has waited this long is not started: its asker has moved on. */
  patienceMs?: number;
  /** How much text may be waiting. */
  waitingCharacters?: number;
  script?: string;
}

interface Task {
  job: Job;
  user: string;
  askedAt: number;
  /** A worker can die for reasons of its own, so a job gets a second one. */
  mayRetry: boolean;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

interface Worker {
  process: ChildProcess;
  state: "starting" | "idle" | "busy" | "dying";
  task: Task | null;
  deadline?: NodeJS.Timeout;
}

const DEFAULTS = {
  deadlineMs: 10_000,
  heapMegabytes: 256,
  patienceMs: 60_000,
  waitingCharacters: 32e6,
};
const RESTART_DELAY_MS = 1000;

export class Pool implements Analyst {
  readonly #options: Required<PoolOptions>;
  readonly #workers = new Set<Worker>();
  readonly #queue = new Turns<Task>();
  #waitingCharacters = 0;
  #isClosed = false;

  constructor(options: PoolOptions) {
    const script = assetPath("dist/src/bot/pool/worker.js");
    this.#options = { ...DEFAULTS, script, ...options };
    for (let count = 0; count < options.size; count++) this.#spawn();
  }

  /** How many workers have started and are alive. */
  get size(): number {
    return [...this.#workers].filter(({ state }) => state === "idle" || state === "busy").length;
  }

  run<Kind extends keyof Results>(job: Job<Kind>, user = ""): Promise<Results[Kind]> {
    if (this.#isClosed) return Promise.reject(new Error("the pool is closed"));
    if (this.#waitingCharacters + job.text.length > this.#options.waitingCharacters) {
      return Promise.reject(new PoolBusy("too much text is waiting"));
    }
    return new Promise((resolve, reject) => {
      const askedAt = Date.now();
      this.#enqueue({
        job,
        user,
        askedAt,
        mayRetry: true,
        resolve: resolve as Task["resolve"],
        reject,
      });
      this.#assign();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#rejectWaiting("the pool is closed");
    const processes = [...this.#workers].map((worker) => worker.process);
    await Promise.allSettled(processes.map((each) => each.kill("SIGKILL") && once(each, "exit")));
  }

  #spawn(): void {
    if (this.#isClosed) return;
    const { script, heapMegabytes } = this.#options;
    // Workers handle strangers' text, so they get no tokens and no way into the log.
    const process = fork(script, {
      env: {},
      execArgv: [`--max-old-space-size=${heapMegabytes}`],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    const worker: Worker = { process, state: "starting", task: null };
    this.#workers.add(worker);
    process.on("message", (message: WorkerMessage) => this.#receive(worker, message));
    process.on("exit", (code, signal) => this.#replace(worker, String(signal ?? code)));
    process.on("error", (error) => this.#replace(worker, error.message));
  }

  #enqueue(task: Task): void {
    this.#waitingCharacters += task.job.text.length;
    this.#queue.add(task.user, task);
  }

  /** The next task that is still worth starting. */
  #dequeue(): Task | undefined {
    for (let task = this.#queue.next(); task; task = this.#queue.next()) {
      this.#waitingCharacters -= task.job.text.length;
      if (Date.now() - task.askedAt <= this.#options.patienceMs) return task;
      task.reject(new PoolBusy("the job waited too long"));
    }
    return undefined;
  }

  #assign(): void {
    for (const worker of this.#workers) {
      const task = worker.state === "idle" ? this.#dequeue() : undefined;
      if (!task) continue;
      worker.state = "busy";
      worker.task = task;
      worker.deadline = setTimeout(() => this.#expire(worker), this.#options.deadlineMs);
      worker.process.send(task.job);
    }
  }

  #receive(worker: Worker, message: WorkerMessage): void {
    if (worker.state === "dying") return;
    const task = this.#release(worker);
    if (message.kind === "ready")
      this.#options.log.info({ worker: worker.process.pid }, "worker ready");
    else if (message.kind === "done") task?.resolve(message.result);
    else task?.reject(new Error(message.error));
    worker.state = "idle";
    this.#assign();
  }

  #expire(worker: Worker): void {
    this.#release(worker)?.reject(new Error("the analysis missed its deadline"));
    worker.state = "dying";
    worker.process.kill("SIGKILL");
  }

  #replace(worker: Worker, cause: string): void {
    if (!this.#workers.delete(worker)) return;
    const neverStarted = worker.state === "starting";
    worker.state = "dying";
    worker.process.kill("SIGKILL");
    const task = this.#release(worker);
    if (task?.mayRetry && !this.#isClosed) this.#enqueue({ ...task, mayRetry: false });
    else task?.reject(new Error("the analysis ended its worker"));
    if (this.#isClosed) return;

    this.#options.log.warn({ worker: worker.process.pid, cause }, "replacing a dead worker");
    if (neverStarted) setTimeout(() => this.#spawn(), RESTART_DELAY_MS).unref();
    else this.#spawn();
    if (this.#workers.size === 0) this.#rejectWaiting("no worker starts");
    this.#assign();
  }

  #release(worker: Worker): Task | null {
    const { task } = worker;
    clearTimeout(worker.deadline);
    worker.task = null;
    return task;
  }

  #rejectWaiting(reason: string): void {
    for (let task = this.#dequeue(); task; task = this.#dequeue()) task.reject(new Error(reason));
  }
}
