// Requests to the server, one at a time and in the order that they are made.

import { part } from "./dom.js";

/** @type {Promise<unknown>} */
let last = Promise.resolve();

/**
 * @param {string} path
 * @param {BodyInit} [body]
 */
async function post(path, body) {
  const response = await fetch(path, { method: "POST", body: body ?? null }).catch(() => null);
  part("stopped").hidden = response !== null && response.status !== 403;
  if (!response) throw new Error("recpol did not answer");
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/**
 * @template T
 * @param {() => Promise<T>} job
 * @returns {Promise<T | { refused: string }>}
 */
function inTurn(job) {
  const outcome = last
    .then(job)
    .catch((/** @type {Error} */ error) => ({ refused: error.message }));
  last = outcome;
  return outcome;
}

/**
 * @param {Ask | (() => Ask)} request One that is a function is made up when its turn comes.
 * @returns {Promise<Reply>}
 */
export const ask = (request) =>
  inTurn(async () => {
    const body = JSON.stringify(typeof request === "function" ? request() : request);
    return (await post("ask", body)).json();
  });

/**
 * @param {File} file
 * @returns {Promise<Reply>}
 */
export const upload = (file) =>
  inTurn(async () => (await post(`upload/${encodeURIComponent(file.name)}`, file)).json());

/** @param {string} extension */
export const download = (extension) =>
  inTurn(async () => {
    const response = await post(`download/${extension}`);
    const name = response.headers.get("content-disposition")?.split("''")[1] ?? "plan";
    return new File([await response.blob()], decodeURIComponent(name));
  });

/** It does not wait its turn, since what it stops has the turn. */
export const stopSearch = () => post("stop").catch(() => null);
