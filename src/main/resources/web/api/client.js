/** Calls to the public HTTP API. */
import { authorization, signOut } from "./session.js";

/** @import { Progress } from "./types.js" */

const POLL_MILLIS = 400;

/** A refusal by the server, or status 0 when it cannot be reached. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * A template tag that encodes each value as a part of an address.
 * @param {TemplateStringsArray} parts
 * @param {...(string | number)} values
 */
export function path(parts, ...values) {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/**
 * Calls `load` once, and again only after it has failed.
 * @template T
 * @param {() => Promise<T>} load
 */
export function once(load) {
  /** @type {Promise<T> | undefined} */
  let kept;
  return () =>
    (kept ??= load().catch((error) => {
      kept = undefined;
      throw error;
    }));
}

/** The API as one view sees it: whatever is under way ends when the user leaves the view. */
export class Api {
  /** @param {AbortSignal} signal */
  constructor(signal) {
    this.signal = signal;
  }

  /**
   * @param {string} method
   * @param {string} route below /api/v1
   * @param {Record<string, string>} [headers]
   * @param {BodyInit} [body]
   */
  async send(method, route, headers, body) {
    const response = await fetch(`/api/v1${route}`, {
      method,
      body,
      signal: this.signal,
      headers: {
        Accept: "application/json",
        Authorization: authorization(),
        "X-Requested-With": "fastspread",
        ...headers,
      },
    }).catch(() => {
      throw new ApiError(0, "The server does not answer. Is fastspread still running?");
    });
    if (response.ok) return response;
    if (response.status === 401) signOut();
    const problem = await response.json().catch(() => ({}));
    throw new ApiError(response.status, problem.detail ?? `The server answered ${response.status}.`);
  }

  /**
   * @template T
   * @param {string} route
   * @returns {Promise<T>}
   */
  async get(route) {
    return (await this.send("GET", route)).json();
  }

  /**
   * @template T
   * @param {string} route
   * @param {object} body
   * @returns {Promise<T>}
   */
  async post(route, body) {
    const headers = { "Content-Type": "application/json" };
    return (await this.send("POST", route, headers, JSON.stringify(body))).json();
  }

  /**
   * An answer as a file: that of a GET, or with a body that of a POST.
   * @param {string} route
   * @param {string} type
   * @param {object} [body]
   */
  async file(route, type, body) {
    const headers = { Accept: type, ...(body && { "Content-Type": "application/json" }) };
    return (await this.send(body ? "POST" : "GET", route, headers, body && JSON.stringify(body))).blob();
  }

  /** Waits for the next look at something that is under way. */
  async pause() {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
    this.signal.throwIfAborted();
  }

  /**
   * Makes a long call under a fresh job id, and reports its progress until it ends.
   * @template T
   * @param {(jobId: string) => Promise<T>} call
   * @param {(progress: Progress) => void} report
   */
  async watch(call, report) {
    const jobId = `page-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
    let ended = false;
    const poll = async () => {
      for (await this.pause(); !ended; await this.pause()) {
        // The job is unknown until the server has the whole request, and again once it has ended.
        /** @type {Progress | void} */
        const progress = await this.get(path`/jobs/${jobId}`).catch(() => {});
        if (progress) report(progress);
      }
    };
    poll().catch(() => {});
    return call(jobId).finally(() => (ended = true));
  }
}
