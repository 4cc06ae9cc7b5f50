import messages from './locales/en.js';

/** The English at hand. In the CDN modules it starts with the common messages, and each chunk adds those that it shows. */
export const english: Record<string, string> = { ...messages };
