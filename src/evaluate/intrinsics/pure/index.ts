/** The prelude's bodiless functions that need nothing but their arguments, by their C++ names. */
import { format } from "./format.js";
import { HASH_INTRINSICS } from "./hash.js";
import { MATH_INTRINSICS } from "./math.js";
import { PARSE_INTRINSICS } from "./parse.js";
import type { PureIntrinsic } from "./plain.js";
import { printf } from "./printf.js";
import { STREAM_INTRINSICS } from "./streams.js";
import { TEXT_INTRINSICS } from "./text.js";

export type { Plain } from "./plain.js";

export const PURE_INTRINSICS: Map<string, PureIntrinsic> = new Map(
  Object.entries({
    ...TEXT_INTRINSICS,
    ...STREAM_INTRINSICS,
    ...PARSE_INTRINSICS,
    ...MATH_INTRINSICS,
    ...HASH_INTRINSICS,
    __printf: printf,
    __format: format,
  }),
);
