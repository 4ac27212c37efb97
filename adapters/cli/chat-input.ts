/** Reads whole messages from a terminal or a pipe, where a paste arrives as many lines. */
import { createInterface, type Interface } from "node:readline";

/** The lines of one paste arrive closer together than this. */
const PASTE_GAP_MS = 60;
const COMMAND = /^\/[a-z]+(\s|$)/;
const NUMBER = /^\d+\s*$/;
const END = ".";

export class ChatInput {
  readonly #reader: Interface;
  readonly #isTerminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  readonly #lines: string[] = [];
  #hasEnded = false;
  #wake = () => {};

  constructor() {
    const output = this.#isTerminal ? process.stdout : undefined;
    this.#reader = createInterface({ input: process.stdin, output, prompt: "" });
    this.#reader.on("line", (line) => {
      this.#lines.push(line);
      this.#wake();
    });
    this.#reader.on("close", () => {
      this.#hasEnded = true;
      this.#wake();
    });
  }

  /** Null at the end of the input. */
  async line(prompt: string): Promise<string | null> {
    if (this.#isTerminal && !this.#hasEnded && this.#lines.length === 0) {
      this.#reader.setPrompt(prompt);
      this.#reader.prompt(true);
      this.#reader.setPrompt("");
    }
    await this.#hasLine();
    return this.#lines.shift() ?? null;
  }

  /**
   * A line with only a dot ends any message. In a terminal so does a pause after Enter, unless a
   * brace or a fence is open; in a pipe, so does the next command or button number.
   */
  async message(prompt: string): Promise<string | null> {
    let message = await this.line(prompt);
    if (message === END) return "";
    if (message === null || !message.trim() || NUMBER.test(message)) return message;
    while (await this.#continues(message)) {
      const line = this.#lines.shift();
      if (line === END) break;
      message += `\n${line}`;
    }
    return message;
  }

  close(): void {
    this.#reader.close();
  }

  async #continues(message: string): Promise<boolean> {
    const count = (part: string) => message.split(part).length - 1;
    const isOpen = count("```") % 2 === 1 || count("{") > count("}");
    if (this.#isTerminal) {
      // The last line of a paste waits in the editor until Enter is pressed.
      if (await this.#hasLine(PASTE_GAP_MS)) return true;
      return (isOpen || this.#reader.line !== "") && this.#hasLine();
    }
    if (!isOpen && COMMAND.test(message) && !message.includes("{")) return false;
    if (!(await this.#hasLine())) return false;
    const next = this.#lines[0] ?? "";
    return isOpen || !(COMMAND.test(next) || NUMBER.test(next));
  }

  async #hasLine(withinMs?: number): Promise<boolean> {
    if (this.#lines.length === 0 && !this.#hasEnded) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        if (withinMs) setTimeout(resolve, withinMs);
      });
    }
    return this.#lines.length > 0;
  }
}
