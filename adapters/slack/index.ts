/** Connects the bot to Slack, over a socket or by taking Slack's signed requests. */
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { App, HTTPReceiver, type Receiver, webApi } from "@slack/bolt";
import { assetPath } from "../../src/assets.js";
import type { Bot } from "../../src/bot/bot.js";
import { type Connection, SetupError } from "../../src/bot/platform.js";
import { describeError, type Log } from "../../src/bot/support/log.js";
import { errorCode, scopeAdvice, sdkLogger } from "./api.js";
import { listen } from "./events.js";
import type { Workspace } from "./messages.js";
import { SlackPlatform } from "./platform.js";
import { SocketConnection } from "./socket.js";

export interface SlackSettings {
  botToken: string;
  apiUrl?: string;
  transport: { appToken: string } | { signingSecret: string; host: string; port: number };
}

const BAD_TOKEN =
  "Slack rejected SLACK_BOT_TOKEN: copy the Bot User OAuth Token (xoxb-…) from the app's " +
  "OAuth & Permissions page.";

export async function connectSlack(
  settings: SlackSettings,
  bot: Bot,
  log: Log,
): Promise<Connection> {
  const { botToken, apiUrl, transport } = settings;
  const logger = sdkLogger(log);
  const clientOptions: webApi.WebClientOptions = {
    slackApiUrl: apiUrl,
    logger,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    timeout: 15_000,
  };
  const workspace = await identify(new webApi.WebClient(botToken, clientOptions), settings, log);
  const attach = (receiver: Receiver) => {
    const { botId, botUser: botUserId } = workspace;
    const authorize = async () => ({ botToken, botId, botUserId });
    // `ignoreSelf` would also hide the deletion of the bot's own replies.
    const app = new App({
      receiver,
      authorize,
      logger,
      clientOptions,
      convoStore: false,
      ignoreSelf: false,
    });
    app.error(async (error) => log.warn(describeError(error), "an event failed"));
    listen(app, new SlackPlatform(workspace, log), bot);
  };

  if ("appToken" in transport) {
    const socket = new SocketConnection(transport.appToken, clientOptions, log);
    attach(socket.receiver);
    await socket.start();
    return socket;
  }
  const { signingSecret, host, port } = transport;
  const receiver = new HTTPReceiver({ signingSecret, logger });
  attach(receiver);
  const server = await receiver.start({ host, port }).catch((error) => {
    throw new SetupError(`Cannot listen for Slack on ${host}:${port} (${error.code}): set PORT.`);
  });
  log.info({ port: (server.address() as AddressInfo).port }, "listening at /slack/events");
  return {
    isConnected: () => server.listening,
    stop: async () => {
      const closed = receiver.stop();
      server.closeAllConnections();
      await closed;
    },
  };
}

async function identify(
  client: webApi.WebClient,
  { botToken, apiUrl }: SlackSettings,
  log: Log,
): Promise<Workspace> {
  const self = await client.auth.test().catch((error) => {
    throw /auth|token|inactive/.test(errorCode(error)) ? new SetupError(BAD_TOKEN) : error;
  });
  if (!self.bot_id || !self.user_id) throw new SetupError(BAD_TOKEN);

  const manifest = JSON.parse(readFileSync(assetPath("adapters/slack/manifest.json"), "utf8"));
  const needed: string[] = manifest.oauth_config.scopes.bot;
  const granted = self.response_metadata?.scopes ?? needed;
  const missing = needed.filter((scope) => !granted.includes(scope));
  if (missing.length > 0) log.warn({}, scopeAdvice(missing.join(", ")));

  // A replacement for the API may serve files as well.
  const origins = ["https://files.slack.com", ...(apiUrl ? [new URL(apiUrl).origin] : [])];
  const fileHost = { origins, headers: { authorization: `Bearer ${botToken}` } };
  return { client, team: self.team_id ?? "", botUser: self.user_id, botId: self.bot_id, fileHost };
}
