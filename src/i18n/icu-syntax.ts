/** Where our messages go beyond ICU, and where ICU surprises translators. */

/** A record's nested value, such as `{address.city}`. */
export const PATH_ARGUMENT = /\{\s*(\w+(?:\.\w+)+)(?=\s*[,}])/g;

/** Stands for the dot, which ICU does not allow in a name. */
export const PATH_SEPARATOR = '·';

export const withPlainArguments = (message: string): string =>
  message.replace(PATH_ARGUMENT, (argument) => argument.replaceAll('.', PATH_SEPARATOR));

/** An apostrophe before a brace starts a quotation, so `l'{name}` has no argument. */
export const hasStrayApostrophe = (message: string): boolean => /\p{L}'\{\s*\w+\s*[},](?!')/u.test(message);
