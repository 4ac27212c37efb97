/** The responses to Slack's commands, shortcuts, buttons and modals, once they are acknowledged. */
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../../src/bot/admission.js";
import { OVERFLOW_FILE } from "../../src/bot/overflow.js";
import type { Interaction, Place, Posted, Rank } from "../../src/bot/platform.js";
import {
  type Choice,
  type Form,
  notice,
  type Reply,
  shorten,
  small,
  text,
} from "../../src/bot/reply.js";
import { errorCode, retrying, sendToResponseUrl, unless } from "./api.js";
import { placeOf } from "./messages.js";
import { NO_UNFURLING, type SlackPlatform, type Upload } from "./platform.js";
import { type Rendered, renderForm, renderReply } from "./render.js";

/** Where an interaction began. A modal carries it in its metadata, as its submission has none. */
export interface Origin {
  channel: string;
  thread?: string;
  /** The message that was acted on, unless only the user sees it. */
  message?: string;
  responseUrl?: string;
}

const IN_DIRECT_MESSAGE = "The whole of it is in a file in my direct messages to you.";
const NO_MEMBER = ["not_in_channel", "channel_not_found"];
/** An upload is processed for a moment before a block can show it. */
const IMAGE_WAITS_MS = [0, 500, 1000, 2000];

export class SlackInteraction implements Interaction {
  readonly id: string;
  readonly platform: SlackPlatform;
  readonly place: Place;
  readonly user: string;
  readonly #userName: string | undefined;
  readonly #origin: Origin;

  constructor(
    platform: SlackPlatform,
    trigger: string,
    user: { id: string; name?: string },
    origin: Origin,
  ) {
    this.id = trigger;
    this.platform = platform;
    this.place = placeOf(platform.workspace, origin.channel, origin.thread);
    this.user = user.id;
    this.#userName = user.name;
    this.#origin = origin;
  }

  async rank(moderatorGroups: string[]): Promise<Rank> {
    const { client, team } = this.platform.workspace;
    const { user } = await retrying(() => client.users.info({ user: this.user }));
    // In a shared channel, another workspace's admin is a guest here.
    if (user?.team_id !== team) return "member";
    if (user.is_admin || user.is_owner) return "admin";
    for (const usergroup of moderatorGroups) {
      const members = retrying(() => client.usergroups.users.list({ usergroup }));
      const { users } = await members.catch(() => ({ users: undefined }));
      if (users?.includes(this.user)) return "moderator";
    }
    return "member";
  }

  /** The acknowledgement has said all that Slack needs. */
  async defer(): Promise<void> {}

  async tell(reply: Reply): Promise<void> {
    const { message, file } = renderReply(reply, IN_DIRECT_MESSAGE);
    if (file) await this.#sendDirectly({ name: OVERFLOW_FILE, data: file });
    if (!reply.image) return this.#whisper(message);
    const image = {
      name: "diagram.png",
      data: reply.image.png,
      alt: shorten(reply.image.alt, 1000),
    };
    if (await this.#showImage(message, image)) return;
    await this.#sendDirectly(image);
    await this.tell(notice("The diagram is in my direct messages to you."));
  }

  async post(reply: Reply): Promise<Posted | null> {
    // Slack does not show who used a command.
    const credit = this.#userName ? [small("Asked by ", text(this.#userName))] : [];
    const signed = { ...reply, blocks: [...reply.blocks, ...credit] };
    const { thread, message } = this.#origin;
    try {
      return await this.platform.post({ ...this.place, thread: thread ?? message ?? null }, signed);
    } catch (error) {
      if (!NO_MEMBER.includes(errorCode(error))) throw error;
      const why = small("Only you see this, since I am not a member of this conversation.");
      await this.tell({ ...reply, blocks: [...reply.blocks, why] });
      return null;
    }
  }

  async openForm(form: Form): Promise<void> {
    const groups = form.fields.some(({ kind }) => kind === "roles") ? await this.#groups() : [];
    const view = renderForm(form, groups, JSON.stringify(this.#origin));
    const { views } = this.platform.workspace.client;
    await unless(["exchanged_trigger_id"], () => views.open({ trigger_id: this.id, view }));
  }

  async removeSource(): Promise<void> {
    const { channel, message, responseUrl } = this.#origin;
    if (message) await this.platform.remove(channel, { message, file: null });
    else if (responseUrl) await sendToResponseUrl(responseUrl, { delete_original: true });
  }

  async #groups(): Promise<Choice[]> {
    const { client } = this.platform.workspace;
    const { usergroups = [] } = await retrying(() => client.usergroups.list()).catch((error) => {
      if (!/^(plan_upgrade_required|paid_teams_only)$/.test(errorCode(error))) throw error;
      return { usergroups: [] };
    });
    if (usergroups.length === 0) throw new Refusal("This workspace has no user groups to name.");
    return usergroups.map(({ id = "", name = id }) => ({ label: name, value: id }));
  }

  /** Only the API reaches into a thread, and only the response URL a channel without the bot. */
  async #whisper(message: Rendered["message"]): Promise<void> {
    const { responseUrl, thread } = this.#origin;
    const byApi = () => this.platform.whisper(this.place, this.user, message);
    if (!responseUrl) return byApi();
    const privately = { response_type: "ephemeral", replace_original: false, ...NO_UNFURLING };
    const byUrl = () => sendToResponseUrl(responseUrl, { ...message, ...privately });
    await (thread ? byApi().catch(byUrl) : byUrl().catch(byApi));
  }

  async #showImage(message: Rendered["message"], image: Upload & { alt: string }) {
    const id = await this.platform.upload(image);
    const block = { type: "image", slack_file: { id }, alt_text: image.alt } as const;
    const withImage = { ...message, blocks: [...message.blocks, block] };
    for (const wait of IMAGE_WAITS_MS) {
      await sleep(wait);
      try {
        await this.platform.whisper(this.place, this.user, withImage);
        return true;
      } catch (error) {
        if (errorCode(error) !== "invalid_blocks") break;
      }
    }
    return false;
  }

  /** A private reply cannot carry a file. Posting to the user opens a conversation that can. */
  async #sendDirectly(file: Upload): Promise<void> {
    const { message } = renderReply(notice("Here is the file that you asked for."), "");
    const { channel } = await this.platform.send(this.user, null, message);
    await this.platform.upload(file, channel);
  }
}
