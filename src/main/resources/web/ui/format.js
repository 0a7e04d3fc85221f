/** Numbers and dates as people read them. */

export const count = d3.format(",d");
export const percent = d3.format(".0%");

/**
 * Three significant digits, or all the digits of a whole number; a dash for no value.
 * @param {number | null | undefined} value
 */
export function number(value) {
  if (value == null) return "–";
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size >= 1e7 || size < 1e-4) return d3.format(".2~e")(value);
  return size >= 100 || Number.isInteger(value) ? count(value) : d3.format(".3r")(value);
}

/**
 * A short label for an axis.
 * @param {d3.NumberValue} value
 */
export function tick(value) {
  const size = Math.abs(Number(value));
  if (size !== 0 && size < 1e-3) return d3.format(".2~e")(value);
  return d3.format(size >= 1e4 ? ".3~s" : ",.4~r")(value);
}

/**
 * @param {number} amount
 * @param {string} one
 * @param {string} [many]
 */
export function plural(amount, one, many = `${one}s`) {
  return `${count(amount)} ${amount === 1 ? one : many}`;
}

/** @param {string} timestamp */
export function moment(timestamp) {
  return new Date(timestamp).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * "meanStrength" as "Mean strength".
 * @param {string} key
 */
export function words(key) {
  return capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}
