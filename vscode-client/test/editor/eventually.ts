import { setTimeout as sleep } from "node:timers/promises";

export const PATIENCE_MS = 30_000;

/** Repeats a step until it stops throwing, so that no test depends on the machine's speed. */
export async function eventually<T>(
  step: () => T | Promise<T>,
  patience = PATIENCE_MS,
): Promise<T> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await step();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
