/** The JSON of `whichcall pins export`. Fingerprints are left out: they follow from the code. */
import { z } from "zod";
import { parseJson } from "../json.js";
import type { ArchivedPin } from "./archive.js";
import { PIN_ACTIONS } from "./types.js";

const VERSION = 1;

const time = z.iso.datetime();
const content = {
  title: z.string(),
  aliases: z.array(z.string()),
  text: z.string(),
  rules: z.array(z.string()),
  code: z.string().nullable(),
  link: z.string().nullable(),
  channel: z.string().nullable(),
  message: z.string().nullable(),
};

// Strict, because a field that was dropped in silence would be lost.
const Event = z.strictObject({
  action: z.enum(PIN_ACTIONS),
  by: z.string(),
  at: time,
  content: z.strictObject(content),
});

const Pin = z.strictObject({
  id: z.string().regex(/^[\w-]{1,32}$/),
  community: z.string().min(1),
  createdBy: z.string(),
  createdAt: time,
  removed: z.boolean(),
  ...content,
  history: z.array(Event).min(1),
});

const File = z.strictObject({
  version: z.literal(VERSION, {
    error: `this version of whichcall reads exports of version ${VERSION}`,
  }),
  pins: z.array(Pin).refine((pins) => new Set(pins.map((pin) => pin.id)).size === pins.length, {
    error: "two pins have the same id",
  }),
});

export function archiveFile(pins: ArchivedPin[]): z.infer<typeof File> {
  return { version: VERSION, pins };
}

export function parseArchive(text: string, source: string): ArchivedPin[] {
  return parseJson(text, File, source).pins;
}
