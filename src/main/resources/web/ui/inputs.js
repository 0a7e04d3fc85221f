/** Inputs that are named after the API's keys, and the keys that a form of them gives. */
import { h } from "./dom.js";

/**
 * @param {string} name
 * @param {number | null | undefined} value
 * @param {import("./dom.js").Attributes} [more]
 */
export function numberInput(name, value, more) {
  return h("input", { type: "number", min: 0, step: "any", name, value: value ?? undefined, ...more });
}

/**
 * An input in per cent for a key that is a share.
 * @param {string} name
 * @param {number} share
 * @param {number} [max]
 */
export function percentInput(name, share, max = 100) {
  return numberInput(name, Number((100 * share).toPrecision(12)), {
    max,
    required: true,
    "data-percent": true,
  });
}

/**
 * Shows a field, or hides it and takes it out of its form.
 * @param {HTMLElement} input
 * @param {boolean} applies
 */
export function offer(input, applies) {
  input.toggleAttribute("disabled", !applies);
  input.closest(".field")?.toggleAttribute("hidden", !applies);
}

/**
 * What an input holds: a number, a share or text; undefined if it is empty.
 * @param {HTMLInputElement | HTMLSelectElement} input
 */
export function valueOf({ value, type, dataset }) {
  if (value === "") return undefined;
  if (type !== "number") return value;
  return "percent" in dataset ? Number((Number(value) / 100).toPrecision(12)) : Number(value);
}

/**
 * The keys that the named inputs of a form give. One that is empty or not offered gives none.
 * @param {HTMLFormElement} form
 */
export function keysOf(form) {
  const inputs = [...form.querySelectorAll("input"), ...form.querySelectorAll("select")];
  const given = inputs.filter((input) => input.name && !input.disabled && input.type !== "radio");
  return Object.fromEntries(given.map((input) => [input.name, valueOf(input)]));
}
