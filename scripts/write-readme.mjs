// Puts the example and today's reply to it into the README: npm run docs
import { readFileSync, writeFileSync } from "node:fs";
import { formatSummary, paintFor } from "../dist/adapters/cli/terminal.js";
import { analyze } from "../dist/src/analyze.js";

const README = new URL("../README.md", import.meta.url);
const example = readFileSync(new URL("../examples/pets.txt", import.meta.url), "utf8").trimEnd();
const reply = formatSummary(analyze(example).summary(), paintFor({}));

/** Breaks at spaces, and indents what follows, since a code block does not wrap. */
const wrap = (line) =>
  line
    .match(/.{1,92}(?: |$)/g)
    ?.map((part) => part.trimEnd())
    .join("\n     ") ?? "";

const blocks = [example, reply.split("\n").map(wrap).join("\n")];
const text = readFileSync(README, "utf8").replace(
  /^````text\n[\s\S]*?^````$/gm,
  () => `\`\`\`\`text\n${blocks.shift()}\n\`\`\`\``,
);
writeFileSync(README, text);
