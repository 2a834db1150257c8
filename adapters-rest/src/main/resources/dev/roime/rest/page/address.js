// The page keeps its state after the #, which the browser sends to no server and so to no log.

/**
 * @param {string} view
 * @param {Record<string, string | number>} state
 */
export function addressOf(view, state = {}) {
  const query = new URLSearchParams(Object.entries(state).map(([key, value]) => [key, String(value)])).toString();
  return query ? `#${view}?${query}` : `#${view}`;
}

export function currentAddress() {
  const [view = "", ...query] = location.hash.slice(1).split("?");
  return { view, query: new URLSearchParams(query.join("?")) };
}

/**
 * An invalid row has none: it holds only the cells that could be read, and would open as another item than the file's.
 *
 * @param {import("./shared/types.js").PlanRow} row
 * @param {{ of: string, row?: number }} origin the plan's name, and the item's place in it if edits can reach the plan
 */
export const itemAddress = (row, origin) =>
  row.item && row.status !== "invalid" ? addressOf("item", { ...row.item, ...origin }) : undefined;
