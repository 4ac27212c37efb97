const PLACE = /^(.+?):(\d+):\d+: +(.*)$/;
const ERROR = /^(?:fatal )?error: (.*)/;
const LEADS_TO_NEXT_ERROR = /^(?:recursively )?required (?:from|by)/;
const LED_TO_LAST_ERROR = /^note: .*(?:requested|required) here/;
const EXPLAINS_DELETION = /implicitly deleted because the default definition would be ill-formed/;

/**
 * The errors that g++ or clang printed about standard input. `lines` holds an error's own line,
 * then those that instantiated it, the outermost last.
 */
export function readErrors(stderr) {
  const errors = [];
  let causes = [];
  let previous = "";
  for (const [, file, line, text] of places(stderr)) {
    const here = file === "<stdin>" ? [Number(line)] : [];
    const message = ERROR.exec(text)?.[1];
    if (message && !EXPLAINS_DELETION.test(previous)) {
      errors.push({ message, lines: [...here, ...causes] });
    }
    if (LED_TO_LAST_ERROR.test(text)) errors.at(-1)?.lines.push(...here);
    causes = LEADS_TO_NEXT_ERROR.test(text) ? [...causes, ...here] : [];
    previous = text;
  }
  return errors;
}

function places(stderr) {
  return stderr
    .split("\n")
    .map((line) => PLACE.exec(line))
    .filter(Boolean);
}

/** An extension, a promoted warning or an unknown name: a report need not call these errors. */
export function isDebatable({ message }) {
  return /\[-W|not declared|not been declared|does not name a type|ISO C\+\+ says/.test(message);
}

/** The message without what it quotes from the program. */
export function errorKind({ message }) {
  return message.replace(/'[^']*'| \{aka .*?\}|\d+/g, "");
}
