/** The settings of `serve` and `chat`, from the environment and from `.env`. */
import type { DiscordSettings } from "../discord/index.js";
import type { SlackSettings } from "../slack/index.js";
import { loadEnvFile } from "./env-file.js";

export interface Settings {
  discord: DiscordSettings | null;
  /** A sentence instead, if Slack is only half set up. */
  slack: SlackSettings | string | null;
  host: string;
  healthPort: number | null;
  keepDays: number;
  workers: number;
}

const LAST_PORT = 65_535;

export function readSettings(): Settings {
  loadEnvFile();
  const host = text("WHICHCALL_HOST") ?? "127.0.0.1";
  const token = text("DISCORD_TOKEN");
  return {
    discord: token ? { token, apiUrl: address("DISCORD_API_URL") } : null,
    slack: slackSettings(host),
    host,
    healthPort: wholeNumber("WHICHCALL_HEALTH_PORT", 0, LAST_PORT) ?? null,
    keepDays: wholeNumber("WHICHCALL_KEEP_DAYS", 1, 3650) ?? 7,
    workers: wholeNumber("WHICHCALL_WORKERS", 1, 64) ?? 2,
  };
}

function slackSettings(host: string): Settings["slack"] {
  const botToken = text("SLACK_BOT_TOKEN");
  const appToken = text("SLACK_APP_TOKEN");
  const signingSecret = text("SLACK_SIGNING_SECRET");
  if (!botToken) {
    return appToken || signingSecret ? "Slack also needs SLACK_BOT_TOKEN (xoxb-…)." : null;
  }
  const apiUrl = address("SLACK_API_URL");
  if (appToken) return { botToken, apiUrl, transport: { appToken } };
  if (!signingSecret) {
    return "Slack also needs SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP.";
  }
  const port = wholeNumber("PORT", 0, LAST_PORT) ?? 3000;
  return { botToken, apiUrl, transport: { signingSecret, host, port } };
}

function text(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

function wholeNumber(name: string, least: number, most: number): number | undefined {
  const value = text(name);
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new Error(`${name} must be a whole number from ${least} to ${most}.`);
}

function address(name: string): string | undefined {
  const value = text(name);
  if (value === undefined || (/^https?:\/\//.test(value) && URL.canParse(value))) return value;
  throw new Error(`${name} must be an address that starts with http:// or https://.`);
}
