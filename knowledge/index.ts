/** All that whichcall remembers, in one SQLite file that is created and filled on first use. */
import { Conversations } from "./conversations/index.js";
import { defaultDatabasePath } from "./database/location.js";
import { openDatabase } from "./database/open.js";
import { Store } from "./database/store.js";
import type { Discussion } from "./discussions/types.js";
import { Pins } from "./pins/pins.js";
import { PinRecords } from "./pins/records.js";
import type { Fingerprinter } from "./pins/types.js";
import type { Question } from "./question.js";

export type { Discussion } from "./discussions/types.js";
export { KnowledgeError } from "./errors.js";
export type { Pins } from "./pins/pins.js";
export type {
  Fingerprinter,
  Pin,
  PinContent,
  PinDraft,
  PinEvent,
  PinMatch,
} from "./pins/types.js";
export { PIN_LIMITS } from "./pins/types.js";
export type { Question } from "./question.js";

export interface Knowledge {
  /** At most three discussions, best first; none when nothing fits. */
  related(question: Question): Discussion[];
  readonly pins: Pins;
  readonly conversations: Conversations;
  /** Writes a consistent copy to a new file, while others go on using the database. */
  backup(file: string): Promise<void>;
  close(): void;
}

/**
 * Throws a `KnowledgeError` for a file that cannot be used, and leaves that file as it is.
 * The path `:memory:` gives a database that is never stored. Without a fingerprinter, pins match
 * by rules and words only.
 */
export function openKnowledge(
  path: string = defaultDatabasePath(),
  fingerprinter?: Fingerprinter,
): Knowledge {
  const store = new Store(openDatabase(path));
  return {
    related: () => [],
    pins: new Pins(new PinRecords(store), fingerprinter),
    conversations: new Conversations(store.db),
    backup: async (file) => void (await store.db.backup(file)),
    close: () => void store.db.close(),
  };
}
