/**
 * Socket Mode, reconnected here. The SDK waits five seconds before it reconnects, and one refused
 * attempt ends in an unhandled rejection with the bot offline.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { SocketModeReceiver, type webApi } from "@slack/bolt";
import { type Connection, SetupError } from "../../src/bot/platform.js";
import { describeError, type Log } from "../../src/bot/support/log.js";
import { errorCode } from "./api.js";

const BAD_TOKEN =
  "Slack rejected SLACK_APP_TOKEN: make an app-level token (xapp-…) with connections:write on the " +
  "app's Basic Information page.";
const LONGEST_WAIT_MS = 30_000;

export class SocketConnection implements Connection {
  readonly receiver: SocketModeReceiver;
  readonly #log: Log;
  readonly #stopping = new AbortController();
  #isConnected = false;
  #connectedAt = 0;
  #waitMs = 0;

  constructor(appToken: string, clientOptions: webApi.WebClientOptions, log: Log) {
    this.#log = log;
    this.receiver = new SocketModeReceiver({
      appToken,
      logger: clientOptions.logger,
      autoReconnectEnabled: false,
      installerOptions: { clientOptions: { ...clientOptions } },
    });
    this.receiver.client.on("disconnected", () => {
      if (!this.#isConnected) return;
      this.#isConnected = false;
      if (Date.now() - this.#connectedAt > LONGEST_WAIT_MS) this.#waitMs = 0;
      this.#reconnect();
    });
  }

  async start(): Promise<void> {
    await this.receiver.client.start().catch((error) => {
      throw /auth|token|inactive|scope/.test(errorCode(error)) ? new SetupError(BAD_TOKEN) : error;
    });
    this.#isConnected = true;
    this.#connectedAt = Date.now();
  }

  isConnected(): boolean {
    return this.#isConnected;
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    this.#isConnected = false;
    await this.receiver.stop();
  }

  async #reconnect(): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted && !this.#isConnected) {
      try {
        await sleep(this.#waitMs, null, { signal });
        this.#waitMs = Math.min(this.#waitMs * 2 + 250, LONGEST_WAIT_MS);
        await this.start();
      } catch (error) {
        if (!signal.aborted) this.#log.warn(describeError(error), "could not reconnect yet");
      }
    }
  }
}
