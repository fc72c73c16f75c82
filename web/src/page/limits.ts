/** docs/web.md states these. */
export const MAX_LENGTH = 500_000;
export const MAX_FILE_BYTES = 20_000_000;
export const MAX_CONVERTED_LENGTH = 10_000;

export const LIMITS = { limit: MAX_LENGTH, megabytes: MAX_FILE_BYTES / 1e6 };
