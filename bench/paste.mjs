// Times the message reader, on ordinary programs and on the worst text known: node bench/paste.mjs
import { LESSONS } from "../dist/src/explain/lessons/index.js";
import { readPaste } from "../dist/src/paste/read.js";

function milliseconds(texts, rounds) {
  const start = performance.now();
  for (let round = 0; round < rounds; round++) for (const text of texts) readPaste(text);
  return (performance.now() - start) / rounds / texts.length;
}

const sources = LESSONS.map(({ example }) => example.code.repeat(2));
const messages = sources.map((code) => `why does it do that?\n\`\`\`cpp\n${code}\`\`\`\nthanks`);
for (const [name, texts] of Object.entries({ source: sources, message: messages })) {
  milliseconds(texts, 100);
  const size = Math.round(texts.join("").length / texts.length);
  console.log(`${name} of ${size} bytes: ${milliseconds(texts, 100).toFixed(3)} ms`);
}

const units = [sources[0], "why is that so?\n", "a\n", "1\n2\n", "a\n{\n", "}", "'", "```\n", "/*"];
for (const unit of units) {
  const times = [100_000, 1_000_000].map((size) =>
    milliseconds([`hm?\n${unit.repeat(size / unit.length)};`], 1).toFixed(0),
  );
  console.log(
    `${JSON.stringify(unit.slice(0, 18))} repeated: 100 KB ${times[0]} ms, 1 MB ${times[1]} ms`,
  );
}
