import { designError } from "@algebraic-designs/core";
import { Piscina } from "piscina";
import type { Assignment, Reply } from "./protocol.js";

/** Threads that solve the tasks of one problem. None starts before there is a task for it. */
export class Pool {
  private piscina: Piscina | undefined;

  constructor(
    private readonly assignment: Assignment,
    readonly threads: number,
  ) {}

  async solve(task: unknown): Promise<unknown> {
    this.piscina ??= this.start();
    const reply: Reply = await this.piscina.run({ task });
    if ("part" in reply) return reply.part;
    throw designError(reply.error.code, reply.error.message, reply.error.details);
  }

  /** Ends the threads, even in the middle of a task. A later task starts new ones. */
  async stop(): Promise<void> {
    const { piscina } = this;
    this.piscina = undefined;
    await piscina?.destroy();
  }

  private start(): Piscina {
    const piscina = new Piscina({
      filename: new URL("./worker.js", import.meta.url).href,
      workerData: this.assignment,
      minThreads: 0,
      maxThreads: this.threads,
      // A thread keeps its solver's tables from one stage to the next.
      idleTimeout: Infinity,
      recordTiming: false,
    });
    // A thread that dies with a task rejects that task. One that dies idle has lost nothing.
    return piscina.on("error", () => undefined);
  }
}
