/** What the bot does in Discord's channels. The SDK waits out 429s and repeats after a 5xx. */
import {
  type APIMessage,
  RESTJSONErrorCodes as Codes,
  DiscordAPIError,
  type REST,
  Routes,
} from "discord.js";
import { newId } from "../../src/bot/context.js";
import {
  type Message,
  type Place,
  type Platform,
  type Posted,
  SetupError,
} from "../../src/bot/platform.js";
import type { Reply } from "../../src/bot/reply.js";
import { INPUT_LIMIT, type Rendered, renderReply } from "./render.js";

const FORBIDDEN = [Codes.MissingAccess, Codes.MissingPermissions];

export function hasCode(error: unknown, ...codes: number[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

export class DiscordPlatform implements Platform {
  readonly name = "discord";
  readonly formTextLimit = INPUT_LIMIT;
  readonly messageMenuHint = "open its menu and choose Apps, then `Explain this code`";
  readonly #rest: REST;

  constructor(rest: REST) {
    this.#rest = rest;
  }

  reply(to: Message, reply: Reply): Promise<Posted> {
    // With the nonce, a request that is repeated after a 5xx cannot post twice.
    const once = { nonce: newId(), enforce_nonce: true };
    const reference = { message_reference: { message_id: to.id, fail_if_not_exists: false } };
    const route = Routes.channelMessages(to.place.channel);
    return this.#send(to.place, reply, async ({ body, files }) => {
      try {
        return await this.#rest.post(route, { body: { ...body, ...once, ...reference }, files });
      } catch (error) {
        if (!hasCode(error, Codes.CannotReplyWithoutPermissionToReadMessageHistory)) throw error;
        return this.#rest.post(route, { body: { ...body, ...once }, files });
      }
    });
  }

  async notify(to: Message, reply: Reply): Promise<void> {
    await this.reply(to, reply);
  }

  update(place: Place, posted: Posted, reply: Reply): Promise<Posted> {
    const route = Routes.channelMessage(place.channel, posted.message);
    return this.#send(place, reply, (rendered) => this.#rest.patch(route, rendered));
  }

  async remove(channel: string, posted: Posted): Promise<void> {
    try {
      await this.#rest.delete(Routes.channelMessage(channel, posted.message));
    } catch (error) {
      if (!hasCode(error, Codes.UnknownMessage, Codes.UnknownChannel)) throw error;
    }
  }

  async linkTo({ community, channel }: Place, message: string): Promise<string> {
    return `https://discord.com/channels/${community.replace("discord:", "")}/${channel}/${message}`;
  }

  async setPinned(channel: string, message: string, isPinned: boolean): Promise<string | null> {
    try {
      await this.#rest[isPinned ? "put" : "delete"](Routes.channelMessagesPin(channel, message));
      return null;
    } catch (error) {
      if (hasCode(error, ...FORBIDDEN)) return "I lack the Pin Messages permission there";
      if (hasCode(error, Codes.MaximumNumberOfPinsReachedForTheChannel)) return "it has too many";
      if (hasCode(error, Codes.UnknownMessage, Codes.UnknownChannel)) return "the message is gone";
      throw error;
    }
  }

  /** Without the permission to attach its file, a long reply goes out short, and says so. */
  async #send(place: Place, reply: Reply, request: (rendered: Rendered) => Promise<unknown>) {
    const rendered = renderReply(reply);
    try {
      const sent = await request(rendered).catch((error) => {
        if (rendered.files.length === 0 || !hasCode(error, Codes.MissingPermissions)) throw error;
        return request(renderReply(reply, false));
      });
      return { message: (sent as APIMessage).id, file: null };
    } catch (error) {
      if (!hasCode(error, ...FORBIDDEN)) throw error;
      throw new SetupError(
        `To answer in Discord channel ${place.channel}, give the bot View Channel, ` +
          "Send Messages and Send Messages in Threads there.",
      );
    }
  }
}
