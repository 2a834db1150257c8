// The server's remedies name the command line's flags. On the page each flag is a setting.

import { fieldName } from "../shared/words.js";

/** Quoted text is matched too, so that a user's own words are passed over. */
const FLAG = /"[^"]*"|(?<=^|\s)--([a-z]+(?:-[a-z]+)*)/g;

/** @param {string} flag */
const keyOf = (flag) => flag.replaceAll("-", "_");

/** @param {string} message */
export const settingsIn = (message) => [...message.matchAll(FLAG)].flatMap(([, flag]) => (flag ? [keyOf(flag)] : []));

/** @param {string} message */
export const withoutFlags = (message) =>
  message.replace(FLAG, (match, flag) => (flag ? `“${fieldName(keyOf(flag))}”` : match));
