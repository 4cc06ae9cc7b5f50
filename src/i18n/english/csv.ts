export const csv = {};
