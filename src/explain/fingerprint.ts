/** Raise this whenever a program's fingerprint changes; pins are then fingerprinted again. */
export const FINGERPRINT_VERSION = 1;
