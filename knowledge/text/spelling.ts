/** Repairs slips of the fingers in the words that questions depend on most. */

const WORDS = `
abstract argument attribute children class compiler constructor container default derived destructor
different dynamic function inherit inheritance inherited instance interface member method object
overload overridden override parameter parent pointer private protected public reference return
runtime static subclass superclass template variable vector virtual
`;
/** A shorter slip is too often a real word. */
const SHORTEST = 5;
const REAL_WORDS = ["pubic"];

const words = WORDS.trim().split(/\s+/);
const repairs = new Map(
  words.flatMap((word) => slipsOf(word).map((slip) => [slip, word] as const)),
);
for (const word of [...words, ...REAL_WORDS]) repairs.set(word, word);

/** Two letters swapped, one left out, or one doubled. A changed letter would turn "printer" too. */
function slipsOf(word: string): string[] {
  const slips = [...word].flatMap((letter, at) => {
    const [before, after] = [word.slice(0, at), word.slice(at + 1)];
    const swapped = before + after.slice(0, 1) + letter + after.slice(1);
    // Without its last letter, a word is often another: "compile".
    const isKept = !after && letter !== before.at(-1);
    return !before || isKept ? [] : [swapped, before + after, before + letter + letter + after];
  });
  return slips.filter((slip) => slip.length >= SHORTEST && slip !== word);
}

export function respell(text: string): string {
  return text.replace(/\b[a-z]{5,14}\b/gi, (typed) => {
    const word = typed.toLowerCase();
    const repaired = repairs.get(word) ?? repairs.get(word.replace(/s$/, ""))?.concat("s") ?? word;
    return repaired === word ? typed : repaired;
  });
}
