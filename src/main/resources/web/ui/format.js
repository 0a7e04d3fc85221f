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
 * A number for a sentence: without the zeros that keep a column in line.
 * @param {number} value
 */
export const rounded = (value) => number(value).replace(/\.0+$|(\.\d*[1-9])0+$/, "$1");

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
  return d3.timeFormat("%-d\u00a0%b\u00a0%Y, %H:%M")(new Date(timestamp));
}

/**
 * A chance, never rounded to never or always.
 * @param {number} share
 */
export function chance(share) {
  if (share > 0 && share < 0.01) return "under 1%";
  return share > 0.99 && share < 1 ? "over 99%" : percent(share);
}

/** A sum of money, or a share that the user gave, with all its digits. */
export const exact = d3.format(",.10~r");

/**
 * "a, b, c and 4 more".
 * @param {string[]} items
 * @param {number} most
 */
export function listed(items, most) {
  const shown = items.length > most ? [...items.slice(0, most), `${count(items.length - most)} more`] : items;
  return new Intl.ListFormat("en-GB").format(shown);
}

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");

/** @param {number} round from 0 */
export const roundName = (round) => (ORDINALS[round] ? `${ORDINALS[round]} round` : `round ${round + 1}`);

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
