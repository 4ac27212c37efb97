import type { Discussion } from "./types.js";

/** For the titles and cautions under an answer, which has to fit a phone's screen with them. */
const ROOM = 300;

/** The best discussion, and those of the others that there is room for. A caution is never cut. */
export function briefly(discussions: readonly Discussion[]): Discussion[] {
  let room = ROOM;
  return discussions.filter(({ title, caution }, index) => {
    const length = title.length + (caution?.length ?? 0);
    if (index > 0 && length > room) return false;
    room -= length;
    return true;
  });
}
