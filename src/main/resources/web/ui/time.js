/** Times in the user's unit, and as dates where the plan has a start. */
import { rounded } from "./format.js";

/** @typedef {{timeUnit?: string | null, start?: string | null}} Clock */

const DAY_MILLIS = 86400000;
/** @type {Record<string, [days: number, months: number]>} */
const LENGTHS = { day: [1, 0], week: [7, 0], month: [0, 1], year: [0, 12] };

export const UNITS = Object.keys(LENGTHS);

/**
 * "2.5 weeks", or the bare number without a unit.
 * @param {Clock} clock
 * @param {number} time
 */
export function span({ timeUnit }, time) {
  const amount = rounded(time);
  return timeUnit ? `${amount} ${timeUnit}${amount === "1" ? "" : "s"}` : amount;
}

/**
 * A title such as "Time in weeks".
 * @param {Clock} clock
 * @param {string} [title]
 */
export const inUnit = ({ timeUnit }, title = "Time") => (timeUnit ? `${title} in ${timeUnit}s` : title);

/**
 * The ISO date of the day in which a time falls. Months and years are the calendar's.
 * @param {Clock} clock
 * @param {number} time
 */
export function isoDate({ timeUnit, start }, time) {
  if (!timeUnit || !start) return null;
  const [days, months] = LENGTHS[timeUnit];
  const [year, month, day] = start.split("-").map(Number);
  const after = (/** @type {number} */ units) =>
    Math.min(Date.UTC(year, month - 1 + units * months, day), Date.UTC(year, month + units * months, 0)) +
    units * days * DAY_MILLIS;
  const whole = Math.floor(time);
  const date = new Date(Math.round(after(whole) + (time - whole) * (after(whole + 1) - after(whole))));
  return date.getUTCFullYear() <= 9999 ? date.toISOString().slice(0, 10) : null;
}

/**
 * "15 Mar 2027", which no one reads in the wrong order and no line breaks.
 * @param {string} iso
 */
export const readable = (iso) => d3.utcFormat("%-d\u00a0%b\u00a0%Y")(new Date(iso));

/**
 * When something happens: its date, or "after 2 weeks", or "time 2".
 * @param {Clock} clock
 * @param {number} time
 */
export function when(clock, time) {
  const date = isoDate(clock, time);
  if (date) return readable(date);
  if (time === 0) return "at the start";
  return clock.timeUnit ? `after ${span(clock, time)}` : `at time ${span(clock, time)}`;
}

/**
 * By when something is done: "by 15 Mar 2027", "within 2 weeks" or "by time 2".
 * @param {Clock} clock
 * @param {number} time
 */
export function by(clock, time) {
  const date = isoDate(clock, time);
  if (date) return `by ${readable(date)}`;
  return clock.timeUnit ? `within ${span(clock, time)}` : `by time ${span(clock, time)}`;
}
