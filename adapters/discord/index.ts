/**
 * Connects the bot to Discord. Events are read as the gateway sends them, so none depends on what
 * the SDK has cached: direct messages, and edits and deletions of old messages, all arrive.
 */
import {
  type APIInteraction,
  Client,
  DiscordjsError,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  GatewayIntentBits,
  type GatewayMessageUpdateDispatchData,
  InteractionType,
  Options,
  Routes,
} from "discord.js";
import type { Bot } from "../../src/bot/bot.js";
import { type Connection, SetupError } from "../../src/bot/platform.js";
import { describeError, type Log } from "../../src/bot/support/log.js";
import { COMMANDS, inviteLink } from "./commands.js";
import { DiscordInteraction, requestOf } from "./interaction.js";
import { isWritten, MessageReader, placeOf } from "./messages.js";
import { DiscordPlatform } from "./platform.js";

export interface DiscordSettings {
  token: string;
  apiUrl?: string;
}

const { Guilds, GuildMessages, DirectMessages, MessageContent } = GatewayIntentBits;
const BAD_TOKEN =
  "Discord rejected DISCORD_TOKEN: reset the token on the Bot page of the Developer Portal and " +
  "copy it again.";
const NO_CONTENT =
  "Answering only commands, mentions and direct messages: to answer pastes too, turn on Message " +
  "Content Intent on the Bot page of Discord's Developer Portal and restart.";

export async function connectDiscord(
  settings: DiscordSettings,
  bot: Bot,
  log: Log,
): Promise<Connection> {
  const intents = Guilds | GuildMessages | DirectMessages;
  let session = new Session(settings, intents | MessageContent, bot, log);
  try {
    await session.start();
  } catch (error) {
    if (session.closeCode !== GatewayCloseCodes.DisallowedIntents) throw error;
    log.warn({}, NO_CONTENT);
    session = new Session(settings, intents, bot, log);
    await session.start();
  }
  return session;
}

class Session implements Connection {
  /** Why Discord closed the gateway for good, if it did. */
  closeCode: number | null = null;
  readonly #token: string;
  readonly #bot: Bot;
  readonly #log: Log;
  readonly #client: Client;
  readonly #reader: MessageReader;
  readonly #platform: DiscordPlatform;
  readonly #shardsUp = new Set<number>();
  #application = "";

  constructor({ token, apiUrl }: DiscordSettings, intents: number, bot: Bot, log: Log) {
    const client = new Client({
      intents,
      shards: "auto",
      allowedMentions: { parse: [] },
      rest: apiUrl ? { api: apiUrl.replace(/\/+$/, "") } : {},
      makeCache: Options.cacheWithLimits({
        MessageManager: 0,
        UserManager: 0,
        GuildMemberManager: 0,
      }),
    });
    this.#token = token;
    this.#bot = bot;
    this.#log = log;
    this.#client = client;
    this.#reader = new MessageReader(client, apiUrl);
    this.#platform = new DiscordPlatform(client.rest);

    const warn = (error: unknown) => log.warn(describeError(error), "an event failed");
    client.on(Events.Raw, (event: GatewayDispatchPayload, shard: number) => {
      this.#shardsUp.add(shard);
      this.#dispatch(event).catch(warn);
    });
    client.on(Events.Error, warn).on(Events.ShardError, warn);
    client.on(Events.ShardReconnecting, (shard) => this.#shardsUp.delete(shard));
    client.on(Events.ShardDisconnect, ({ code }, shard) => {
      this.closeCode = code;
      this.#shardsUp.delete(shard);
      const isBadToken = code === GatewayCloseCodes.AuthenticationFailed;
      const advice = isBadToken ? BAD_TOKEN : "Discord ended the session: restart the bot.";
      if (this.#application) log.error({ code }, advice);
    });
  }

  async start(): Promise<void> {
    try {
      await this.#client.login(this.#token);
      // One request replaces every command, so those of an older version go too.
      await this.#client.rest.put(Routes.applicationCommands(this.#application), {
        body: COMMANDS,
      });
    } catch (error) {
      await this.stop();
      const isBadToken =
        this.closeCode === GatewayCloseCodes.AuthenticationFailed ||
        (error instanceof DiscordjsError && error.code === DiscordjsErrorCodes.TokenInvalid);
      throw isBadToken ? new SetupError(BAD_TOKEN) : error;
    }
    const shards = this.#client.ws.shards.size;
    this.#log.info({ shards }, `Invite the bot with ${inviteLink(this.#application)}`);
  }

  isConnected(): boolean {
    return this.#shardsUp.size === this.#client.ws.shards.size;
  }

  stop(): Promise<void> {
    return this.#client.destroy();
  }

  async #dispatch({ t: type, d: data }: GatewayDispatchPayload): Promise<void> {
    const [bot, platform] = [this.#bot, this.#platform];
    switch (type) {
      case GatewayDispatchEvents.Ready:
        this.#application = data.application.id;
        return;
      case GatewayDispatchEvents.MessageCreate:
      case GatewayDispatchEvents.MessageUpdate:
        return this.#message(data, type === GatewayDispatchEvents.MessageUpdate);
      case GatewayDispatchEvents.MessageDelete:
        return bot.messageDeleted(platform, data.channel_id, data.id);
      case GatewayDispatchEvents.MessageDeleteBulk:
        await Promise.all(data.ids.map((id) => bot.messageDeleted(platform, data.channel_id, id)));
        return;
      case GatewayDispatchEvents.ChannelDelete:
      case GatewayDispatchEvents.ThreadDelete:
        return bot.channelDeleted(data.id);
      case GatewayDispatchEvents.InteractionCreate:
        return this.#interaction(data);
    }
  }

  async #message(raw: GatewayMessageUpdateDispatchData, isEdit: boolean): Promise<void> {
    // A link preview can come without the message around it.
    if (!raw.author || raw.author.id === this.#client.user?.id || !isWritten(raw)) return;
    const { channels } = this.#client;
    const channel = raw.guild_id
      ? (channels.cache.get(raw.channel_id) ??
        (await channels.fetch(raw.channel_id).catch(() => null)))
      : null;
    const parent = channel?.isThread() ? channel.parentId : null;
    const message = this.#reader.message(raw, placeOf(raw.guild_id, raw.channel_id, parent));
    // Without the content intent, pinning a message looks like an edit that empties it.
    if (isEdit && !message.markdown && message.attachments.length === 0) return;
    await this.#bot[isEdit ? "messageEdited" : "messageSent"](this.#platform, message);
  }

  async #interaction(raw: APIInteraction): Promise<void> {
    const interaction = new DiscordInteraction(raw, this.#platform, this.#client);
    if (raw.type === InteractionType.ApplicationCommandAutocomplete) {
      const [option] = raw.data.options;
      const typed = option && "value" in option ? String(option.value) : "";
      return interaction.suggest(this.#bot.suggestPins(interaction.place.community, typed));
    }
    const request = requestOf(raw, interaction.place, this.#reader);
    if (request) await this.#bot.interact(interaction, request);
  }
}
