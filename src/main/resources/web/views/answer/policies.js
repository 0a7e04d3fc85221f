/** The plans of a study: the letter and colour that each has in every figure, and their table. */
import { CATEGORIES, INK, VARIANT } from "../../ui/colours.js";
import { h } from "../../ui/dom.js";
import { capitalised, chance, number, percent } from "../../ui/format.js";
import { span } from "../../ui/time.js";
import { prose, select, table } from "../../ui/widgets.js";

/** @import { Policy } from "../../api/types.js" */

/**
 * @typedef {object} Entry
 * @property {Policy} policy
 * @property {number} row its position in the study
 * @property {string} letter
 * @property {number | null} time by which plans are compared: the median beside a campaign, else the mean
 * @property {[number, number] | null} interval of a mean
 * @property {string} colour
 * @property {string} ink for text on that colour
 * @property {boolean} variant whether it is the recommended plan at another budget
 */

/**
 * The recommended plan, its rivals from fast to slow, and then its variants from cheap to dear.
 * @param {Policy[]} policies
 * @returns {Entry[]}
 */
export function entriesOf(policies) {
  const byMedian = hasCampaign(policies);
  const timeOf = (/** @type {Policy} */ policy) => (byMedian ? policy.medianTime : policy.meanTime);
  const ordered = d3.sort(
    policies,
    (policy) => (policy.role === "frontier" ? policy.meanCost : -1),
    (policy) => !policy.recommended,
    (policy) => timeOf(policy) ?? Infinity,
  );
  return ordered.map((policy, index) => {
    const variant = policy.role === "frontier";
    const colour = variant ? VARIANT : CATEGORIES[index % CATEGORIES.length];
    const letter = index < 26 ? String.fromCharCode(65 + index) : String(index + 1);
    const ink = d3.lab(colour).l > 52 ? INK : "white";
    const interval = byMedian ? null : policy.timeInterval;
    return {
      policy,
      row: policies.indexOf(policy),
      letter,
      colour,
      variant,
      ink,
      time: timeOf(policy),
      interval,
    };
  });
}

/**
 * Campaigns can fail, and a mean would hide that.
 * @param {Policy[]} policies
 */
export const hasCampaign = (policies) => policies.some((policy) => policy.control.rounds);

/**
 * The plan with that letter, or else the first.
 * @param {Entry[]} entries
 * @param {string | null} letter
 */
export const entryAt = (entries, letter) => entries.find((entry) => entry.letter === letter) ?? entries[0];

/** @param {Entry} entry */
export function caption(entry) {
  return h(
    "p",
    { class: "policy caption" },
    chip(entry),
    h("span", {}, prose(capitalised(entry.policy.label))),
  );
}

/** @param {Entry} entry */
export function chip({ letter, colour, ink }) {
  const element = h("span", { class: "chip" }, letter);
  Object.assign(element.style, { background: colour, color: ink });
  return element;
}

/**
 * @param {number | null} time
 * @param {number | null} reference
 */
function against(time, reference) {
  if (!time || !reference) return "–";
  const ratio = time / reference;
  if (ratio >= 2) return `${d3.format(",.2r")(ratio)} times as long`;
  if (Math.abs(ratio - 1) < 0.005) return "the same";
  return `${percent(Math.abs(ratio - 1))} ${ratio > 1 ? "longer" : "shorter"}`;
}

/**
 * @param {Entry[]} entries
 * @param {number} chosen
 * @param {(index: number) => void} choose
 */
export function policyTable(entries, chosen, choose) {
  const byMedian = hasCampaign(entries.map((entry) => entry.policy));
  const due = entries[0].policy.onTimeChance != null;
  const rows = entries.map((entry, index) => {
    const { label, note, fixationRate, recommended, withinBudget, meanCost, p90Time, onTimeChance } =
      entry.policy;
    const time = (/** @type {number | null} */ value) =>
      value === null ? "never" : span(entry.policy.configuration, value);
    const failures = `It fails in ${chance(1 - fixationRate)} of the simulations.`;
    const name = h(
      "span",
      {},
      capitalised(label),
      recommended && h("span", { class: "tag done" }, "Recommended"),
      withinBudget === false && !entry.variant && h("span", { class: "tag" }, "Over budget"),
      fixationRate < 1 && h("small", {}, failures, !byMedian && " The time covers only the others."),
      note && h("small", {}, capitalised(note)),
    );
    const onchange = () => choose(index);
    const radio = h("input", { type: "radio", name: "policy", checked: index === chosen, onchange });
    return [
      h("label", { class: "policy" }, radio, chip(entry), name),
      h("strong", {}, time(entry.time)),
      byMedian ? time(p90Time) : (entry.interval?.map(number).join(" – ") ?? "–"),
      index === 0 ? "" : against(entry.time, entries[0].time),
      ...(due ? [onTimeChance == null ? "–" : chance(onTimeChance)] : []),
      number(meanCost),
    ];
  });
  const times = byMedian ? ["#Typical time", "#9 in 10 within"] : ["#Mean time", "#95% interval"];
  return table(["Plan", ...times, "#Against A", ...(due ? ["#On time"] : []), "#Mean cost"], rows);
}

/**
 * @param {Entry[]} entries
 * @param {Entry} chosen
 * @param {(entry: Entry) => void} choose
 */
export function planSelect(entries, chosen, choose) {
  const options = entries.map(({ letter, policy }) => [
    letter,
    `${letter}: ${capitalised(policy.label)}${policy.recommended ? " (recommended)" : ""}`,
  ]);
  const list = select("plan", options, chosen.letter);
  list.ariaLabel = "Plan to show";
  list.addEventListener("change", () => choose(entryAt(entries, list.value)));
  return list;
}
