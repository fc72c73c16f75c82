/** The worker that runs banan in Pyodide. The page hands it all its files; it fetches nothing. */

import createPyodideModule from "runtime/pyodide.asm.mjs";
import { loadPyodide } from "runtime/pyodide.mjs";

import type { FromWorker, Parts, ToWorker } from "../checker/protocol";
import startScript from "./start.py";

declare const self: DedicatedWorkerGlobalScope;
/** The build fills this in. */
declare const LOCK_FILE: object;

interface Job {
  advance(): string | undefined;
  destroy(): void;
}

let begin: (method: string, params: string) => Job;
const queue: { id: number; method: string; job: Job }[] = [];
// A timer would add 4 ms to each slice, and far more in a hidden tab.
const turns = new MessageChannel();
let hasTurn = false;

function send(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, transfer);
}

function crash(error: unknown): void {
  send({ crash: String(error) });
}

async function start(parts: Parts): Promise<void> {
  // Pyodide asks for its two files by address.
  const realFetch = self.fetch.bind(self);
  self.fetch = (address) => {
    const isStdlib = (address as URL).href.endsWith(".zip");
    const headers = { "Content-Type": "application/wasm" };
    return Promise.resolve(new Response(isStdlib ? parts.stdlib : parts.python, { headers }));
  };
  // Where the browser cannot run it, Pyodide would only log that, and wait for ever.
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (source, imports) => {
    const instance = instantiate(source, imports);
    instance.catch(crash);
    return instance;
  };
  const pyodide = await loadPyodide({
    indexURL: "memory://runtime/",
    lockFileContents: LOCK_FILE,
    createPyodideModule,
  });
  self.fetch = realFetch;
  pyodide.runPython(startScript);
  for (const name of ["packages", "data", "lexicon"] as const) {
    pyodide.FS.writeFile(name, new Uint8Array(parts[name]), { canOwn: true });
    if (pyodide.runPython(`unpack("${name}")`)) {
      const data = pyodide.FS.readFile(name).buffer;
      send({ unpacked: name, data }, [data]);
    }
  }
  begin = pyodide.runPython("start()") as typeof begin;
  send({ ready: true });
}

/** Gives the newest request a slice of time, so that a long check holds up no keystroke. */
function work(): void {
  const task = queue.at(-1);
  const reply = task?.job.advance();
  if (task && reply !== undefined) finish(queue.length - 1, reply);
}

function finish(place: number, reply: string | null): void {
  for (const { id, job } of queue.splice(place, 1)) {
    job.destroy();
    send({ id, reply });
  }
}

function takeTurn(): void {
  try {
    work();
  } catch (error) {
    finish(
      queue.length - 1,
      JSON.stringify({ refusal: { kind: "other", message: String(error) } }),
    );
    if ((error as { pyodide_fatal_error?: boolean }).pyodide_fatal_error) crash(error);
  }
  if (queue.length > 0 && !hasTurn) {
    hasTurn = true;
    turns.port2.postMessage(null);
  }
}

turns.port1.onmessage = () => {
  hasTurn = false;
  takeTurn();
};

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if ("parts" in data) {
    start(data.parts).catch(crash);
    return;
  }
  const outdated = queue.findIndex((task) => task.method === "check");
  if (outdated >= 0 && ["check", "open", "configure"].includes(data.method)) finish(outdated, null);
  queue.push({ id: data.id, method: data.method, job: begin(data.method, data.params) });
  takeTurn();
};
