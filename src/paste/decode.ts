/** Turns a file's bytes into text, whichever editor saved it. */
import { Buffer, isUtf8 } from "node:buffer";

const SAMPLE_BYTES = 512;
/** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1 and keeps its curly quotes. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Reads UTF-8 and UTF-16, with or without a byte order mark, and anything else as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return decode(buffer).replace(/^\ufeff/, "");
}

function decode(buffer: Buffer): string {
  const order = utf16Order(buffer);
  if (order === "little") return buffer.toString("utf16le");
  if (order === "big") {
    const copy = Buffer.from(buffer.subarray(0, buffer.length - (buffer.length % 2)));
    return copy.swap16().toString("utf16le");
  }
  const hasUtf8Mark = buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf;
  if (hasUtf8Mark || isUtf8(buffer)) return buffer.toString("utf8");
  return buffer
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
}

/** Code is mostly ASCII, so without a mark UTF-16 shows as a zero in every other byte. */
function utf16Order(buffer: Buffer): "little" | "big" | null {
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return "little";
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return "big";
  const pairs = Math.min(buffer.length, SAMPLE_BYTES) >> 1;
  let lead = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (buffer[2 * pair] === 0) lead--;
    if (buffer[2 * pair + 1] === 0) lead++;
  }
  if (Math.abs(lead) <= pairs / 3) return null;
  return lead > 0 ? "little" : "big";
}
