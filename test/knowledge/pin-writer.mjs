// Creates pins until it is stopped or has made COUNT, and prints each id once it is confirmed.
// Usage: node pin-writer.mjs FILE [COUNT]
import { writeSync } from "node:fs";
import { openKnowledge } from "../../dist/knowledge/index.js";

const [file, count = Number.POSITIVE_INFINITY] = process.argv.slice(2);
writeSync(1, "started\n");
const { pins, close } = openKnowledge(file);
for (let made = 0; made < Number(count); made++) {
  const draft = { title: `Pin ${crypto.randomUUID()}`, text: "Some text. ".repeat(50) };
  writeSync(1, `${(await pins.create("c", draft, "writer")).id}\n`);
}
close();
