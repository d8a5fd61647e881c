export const ribs = {};
