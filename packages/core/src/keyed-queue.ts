/** Runs the tasks that share a key one after another. Tasks with different keys do not wait for each other. */
export class KeyedQueue {
  readonly #lastTasks = new Map<string, Promise<unknown>>();

  run<Result>(keyParts: unknown[], task: () => Promise<Result>): Promise<Result> {
    const key = JSON.stringify(keyParts);
    const result = (this.#lastTasks.get(key) ?? Promise.resolve()).then(task, task);
    this.#lastTasks.set(key, result);
    return result.finally(() => {
      if (this.#lastTasks.get(key) === result) this.#lastTasks.delete(key);
    });
  }
}
