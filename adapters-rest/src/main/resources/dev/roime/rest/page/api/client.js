import { Problem } from "./problem.js";
import { askForToken, savedToken } from "./token.js";

/** @typedef {Record<string, string | number | boolean | string[]>} Query a list repeats its key */
/** @typedef {{ method?: string, query?: Query, body?: Blob | FormData, headers?: Record<string, string>, signal?: AbortSignal }} Call */

const UNAUTHORIZED = 401;
const BUSY_RETRIES = 10;

/** @param {unknown} value */
export const jsonBody = (value) => new Blob([JSON.stringify(value)], { type: "application/json" });

/** @param {Record<string, Blob | undefined>} files by the names of their parts */
export function filesBody(files) {
  const form = new FormData();
  for (const [name, file] of Object.entries(files)) {
    if (file) {
      form.append(name, file, name);
    }
  }
  return form;
}

/**
 * Calls a route under /v1. It asks for the token if the server wants one, and waits while the server is busy.
 *
 * @param {string} route
 * @param {Call} call
 */
export async function send(route, call = {}) {
  for (let retries = 0; ; ) {
    const token = savedToken();
    const response = await attempt(route, call, token);
    const wait = Number(response.headers.get("Retry-After"));
    if (response.ok) {
      return response;
    }
    if (response.status === UNAUTHORIZED) {
      await askForToken(token);
    } else if (wait > 0 && retries++ < BUSY_RETRIES) {
      await pause(1000 * wait, call.signal);
    } else {
      const details = await response.json().catch(() => null);
      throw new Problem(details?.detail ? details : { detail: `The server answered with status ${response.status}.` });
    }
  }
}

/**
 * @param {string} route
 * @param {Call} call
 * @returns {Promise<any>} the caller states the route's type
 */
export async function getJson(route, call = {}) {
  const response = await send(route, call);
  const answer = await response.json().catch(() => {
    throw new Error("The answer broke off, or is too large for a browser. Try again, or use the command line.");
  });
  call.signal?.throwIfAborted();
  return answer;
}

/**
 * @param {number} milliseconds
 * @param {AbortSignal} [signal]
 */
export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal?.throwIfAborted();
}

/**
 * @param {string} route
 * @param {Call} call
 * @param {string} token
 */
async function attempt(route, { body, method = body ? "POST" : "GET", query = {}, headers, signal }, token) {
  const pairs = Object.entries(query).flatMap(([key, values]) => [values].flat().map((value) => [key, String(value)]));
  const url = `v1/${route}${pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : ""}`;
  const authorization = token ? { Authorization: `Bearer ${token}` } : undefined;
  try {
    return await fetch(url, { method, body, signal, headers: { ...headers, ...authorization } });
  } catch (cause) {
    throw new Error("The server does not answer. Check that Roime is still running, then try again.", { cause });
  }
}
