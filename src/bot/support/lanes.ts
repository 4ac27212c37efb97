/** Runs tasks that share a key one after another, and all others at once. */
export class Lanes {
  readonly #tails = new Map<string, Promise<unknown>>();

  async run<Result>(keys: string[], task: () => Promise<Result>): Promise<Result> {
    const result = Promise.allSettled(keys.map((key) => this.#tails.get(key))).then(task);
    for (const key of keys) this.#tails.set(key, result);
    try {
      return await result;
    } finally {
      for (const key of keys) if (this.#tails.get(key) === result) this.#tails.delete(key);
    }
  }
}
