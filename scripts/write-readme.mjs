// Puts the example and today's reply to it into the README: npm run docs
import { readFileSync, writeFileSync } from "node:fs";
import { formatSummary, paintFor } from "../dist/adapters/cli/terminal.js";
import { analyze } from "../dist/src/analyze.js";

const WIDTH = 96;
const README = new URL("../README.md", import.meta.url);
const example = readFileSync(new URL("../examples/pets.txt", import.meta.url), "utf8").trimEnd();
const reply = formatSummary(analyze(example).summary(), paintFor({}));

/** A code block does not wrap by itself. Code between backticks stays on one line. */
function wrap(line) {
  const rows = [""];
  for (const word of line.match(/ *(?:`[^`]*`|\S)+/g) ?? []) {
    if (rows.at(-1).length + word.length > WIDTH) rows.push("    ");
    rows[rows.length - 1] += word;
  }
  return rows.join("\n");
}

const blocks = [example, reply.split("\n").map(wrap).join("\n")];
const text = readFileSync(README, "utf8").replace(
  /^````text\n[\s\S]*?^````$/gm,
  () => `\`\`\`\`text\n${blocks.shift()}\n\`\`\`\``,
);
writeFileSync(README, text);
