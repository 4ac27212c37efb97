/** A queue in which users take turns, so that one user's many items do not hold up the others. */
export class Turns<Item> {
  /** In the order of their next turns. No list is empty. */
  readonly #byUser = new Map<string, Item[]>();

  add(user: string, item: Item): void {
    this.#byUser.set(user, [...(this.#byUser.get(user) ?? []), item]);
  }

  next(): Item | undefined {
    const [user, items] = this.#byUser.entries().next().value ?? ["", []];
    const item = items.shift();
    this.#byUser.delete(user);
    if (items.length > 0) this.#byUser.set(user, items);
    return item;
  }
}
