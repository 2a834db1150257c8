/**
 * @template {string | number} Value
 * @param {Record<string, Value>} item
 * @param {Record<string, Value>} changes an empty value unsets its field
 */
export const edited = (item, changes) =>
  Object.fromEntries(Object.entries({ ...item, ...changes }).filter(([, value]) => value !== ""));
