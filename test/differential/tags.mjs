/** A user function starts by printing its tag, `t` and a number, on the line that names it. */

/** The statement that prints a tag, not yet numbered, and some `int` values. */
export function tag(...values) {
  return `printf(${[`"t@${" %d".repeat(values.length)}\\n"`, ...values].join(", ")});`;
}

/** The statement that prints an `int` without a tag. */
export function show(value) {
  return `printf("= %d\\n", ${value});`;
}

export function numberTags(source) {
  let count = 0;
  return source.replaceAll('"t@', () => `"t${++count}`);
}

/** The tag that a line of source prints, if any. */
export function tagOn(line) {
  return /printf\("(t\d+)/.exec(line)?.[1];
}
