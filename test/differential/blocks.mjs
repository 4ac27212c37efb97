/** Programs hold one declaration or statement a line, so they can be cut by lines and blocks. */

const balance = (line) => line.split("{").length - line.split("}").length;

/** For each line, its depth in braces and the last line of the block it opens, or else itself. */
export function outline(lines) {
  const open = [];
  return lines.map((line, start) => {
    const block = { start, end: start, depth: open.length, closes: balance(line) < 0 };
    if (balance(line) > 0) open.push(block);
    if (block.closes && open.length > 0) open.pop().end = start;
    return block;
  });
}

export function covers(blocks, index) {
  return blocks.some(({ start, end }) => start <= index && index <= end);
}

export function without(lines, blocks) {
  return lines.filter((_, index) => !covers(blocks, index));
}

export function indent(lines) {
  const margin = ({ depth, closes }) => "  ".repeat(closes ? depth - 1 : depth);
  return outline(lines).map((block) => margin(block) + lines[block.start]);
}
