/** Every community's pins at once, with their audit trails: the operator's view. */
import { isDeepStrictEqual } from "node:util";
import { KnowledgeError } from "../errors.js";
import type { MergeCounts } from "../merge-counts.js";
import { checkedContent } from "./content.js";
import type { PinRecords } from "./records.js";
import type { Pin, PinEvent } from "./types.js";

export interface ArchivedPin extends Pin {
  history: PinEvent[];
}

export class PinArchive {
  readonly #records: PinRecords;

  constructor(records: PinRecords) {
    this.#records = records;
  }

  /** Oldest first, removed pins included. */
  read(): ArchivedPin[] {
    const records = this.#records;
    return records.store.read(() =>
      records
        .where("true ORDER BY number")
        .map((pin) => ({ ...pin, history: records.history(pin) })),
    );
  }

  /** All or nothing. It never undoes a change: where the two have diverged, it refuses. */
  merge(pins: readonly ArchivedPin[]): MergeCounts {
    const records = this.#records;
    return records.store.write(() => {
      const counts = { added: 0, updated: 0, unchanged: 0 };
      const changes = pins.flatMap((pin) => {
        const [stored] = records.where("id = ?", pin.id);
        const events = about(pin, () =>
          newEvents(pin, stored && { ...stored, history: records.history(stored) }),
        );
        counts[events.length === 0 ? "unchanged" : stored ? "updated" : "added"]++;
        return events.length > 0 ? [{ pin, events }] : [];
      });
      // Every old name is given up first, since one pin may have taken over another's.
      for (const { pin } of changes) records.save({ ...pin, removed: true }, []);
      for (const { pin, events } of changes) about(pin, () => records.save(pin, events));
      return counts;
    });
  }
}

function newEvents(pin: ArchivedPin, stored: ArchivedPin | undefined): PinEvent[] {
  checkedContent(pin);
  if (!stored) return pin.history;
  if (stored.community !== pin.community) {
    throw new KnowledgeError("Its id belongs to a pin of another community; give it a new id.");
  }
  const shared = Math.min(stored.history.length, pin.history.length);
  const agree =
    stored.history.length === pin.history.length
      ? isDeepStrictEqual(stored, pin)
      : isDeepStrictEqual(stored.history.slice(0, shared), pin.history.slice(0, shared));
  if (!agree) {
    throw new KnowledgeError(
      "It differs from the stored pin, and neither is a later state of the other.",
    );
  }
  return pin.history.slice(shared);
}

function about<Result>(pin: Pin, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof KnowledgeError)) throw error;
    throw new KnowledgeError(`Pin ${pin.id} ("${pin.title}"): ${error.message}`);
  }
}
