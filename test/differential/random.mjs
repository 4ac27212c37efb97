import { createHash } from "node:crypto";

/** Random choices that depend on nothing but the seed. */
export class Random {
  #seed;
  #bytes = Buffer.alloc(0);

  constructor(seed) {
    this.#seed = Buffer.from(String(seed));
  }

  /** From 0 up to, and without, 1. */
  fraction() {
    if (this.#bytes.length === 0) {
      this.#seed = createHash("sha512").update(this.#seed).digest();
      this.#bytes = this.#seed;
    }
    const value = this.#bytes.readUInt32LE();
    this.#bytes = this.#bytes.subarray(4);
    return value / 2 ** 32;
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  between(least, most) {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  /** Different items in random order; all of them if there are too few. */
  some(items, least, most = least) {
    const rest = [...items];
    const length = Math.min(rest.length, this.between(least, most));
    return Array.from({ length }, () => rest.splice(this.between(0, rest.length - 1), 1)[0]);
  }

  /** Each item with the given probability, in order. */
  keep(items, probability) {
    return items.filter(() => this.chance(probability));
  }

  times(count, make) {
    return Array.from({ length: count }, (_, index) => make(index));
  }

  /**
   * Fills in a pattern, or one of a list of them. `[[a|b]]` becomes `a` or `b`, and `$name`
   * becomes `words.name`, itself a pattern or a list, chosen anew at each place.
   */
  fill(patterns, words = {}) {
    const pattern = Array.isArray(patterns) ? this.pick(patterns) : patterns;
    return pattern
      .replace(/\[\[(.*?)\]\]/g, (_, choices) => this.pick(choices.split("|")))
      .replace(/\$([A-Za-z]+)/g, (_, name) => {
        if (words[name] === undefined) throw new Error(`no word for $${name} in ${pattern}`);
        return this.fill(words[name], words);
      });
  }

  fillEach(patterns, words) {
    return patterns.map((pattern) => this.fill(pattern, words));
  }
}
