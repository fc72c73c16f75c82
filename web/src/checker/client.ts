/** The page's end of the worker. A request made while the checker loads waits for it. */

import { download, type Progress } from "./download";
import { FILES, keepPart } from "./offline";
import type { FromWorker, Reply, Requests, ToWorker } from "./protocol";

/** Bad input, such as a file that cannot be read. */
export class Refusal extends Error {
  constructor(
    readonly kind: string,
    message: string,
  ) {
    super(message);
  }
}

/** A newer request made this one needless. */
export class Overtaken extends Error {}

export class Checker {
  isReady = false;
  private worker: Worker | undefined;
  private waiting: ToWorker[] = [];
  private readonly pending = new Map<number, (reply: string | null) => void>();
  private lastId = 0;

  /** Resolves when the checker is ready. `onCrash` is told if it stops after that. */
  async start(progress: Progress, onCrash: (error: Error) => void): Promise<void> {
    const { worker: script, ...parts } = await download(progress);
    // Unlike a worker with an address of its own, this one is bound by the page's security policy.
    const source = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    const worker = (this.worker = new Worker(source, { type: "module" }));
    const keeping: Promise<void>[] = [];
    await new Promise<void>((resolve, reject) => {
      const fail = (message: string) => {
        worker.terminate();
        (this.isReady ? onCrash : reject)(new Error(message));
        this.isReady = false;
      };
      worker.onerror = (event) => {
        fail(event.message);
      };
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if ("crash" in data) fail(data.crash);
        else if ("ready" in data) resolve();
        else if ("unpacked" in data) keeping.push(keepPart(FILES.parts[data.unpacked], data.data));
        else this.pending.get(data.id)?.(data.reply);
      };
      worker.postMessage({ parts } satisfies ToWorker, Object.values(parts));
    });
    await Promise.all(keeping);
    this.isReady = true;
    for (const message of this.waiting.splice(0)) worker.postMessage(message);
  }

  async ask<M extends keyof Requests>(method: M, params: Requests[M][0]): Promise<Requests[M][1]> {
    const id = ++this.lastId;
    const answer = new Promise<string | null>((resolve) => this.pending.set(id, resolve));
    const message = { id, method, params: JSON.stringify(params) };
    if (this.isReady) this.worker?.postMessage(message);
    else this.waiting.push(message);
    const reply = await answer;
    this.pending.delete(id);
    if (reply === null) throw new Overtaken();
    const { result, refusal } = JSON.parse(reply) as Reply;
    if (refusal) throw new Refusal(refusal.kind, refusal.message);
    return result as Requests[M][1];
  }
}

export const checker = new Checker();
