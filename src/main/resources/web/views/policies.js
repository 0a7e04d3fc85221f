/** The policies of a study: the letter and colour that each has in every figure, and their table. */
import { CATEGORIES, INK, VARIANT } from "../ui/colours.js";
import { h } from "../ui/dom.js";
import { capitalised, number, percent } from "../ui/format.js";
import { table } from "../ui/widgets.js";

/** @import { Policy } from "../api/types.js" */

/**
 * @typedef {object} Entry
 * @property {Policy} policy
 * @property {string} letter
 * @property {string} colour
 * @property {string} ink for text on that colour
 * @property {boolean} variant whether it is the recommended policy at another budget
 */

/**
 * The recommended policy, its rivals from fast to slow, and then its variants from cheap to dear.
 * @param {Policy[]} policies
 * @returns {Entry[]}
 */
export function entriesOf(policies) {
  const ordered = d3.sort(
    policies,
    (policy) => (policy.role === "frontier" ? policy.meanCost : -1),
    (policy) => !policy.recommended,
    (policy) => policy.meanTime ?? Infinity,
  );
  return ordered.map((policy, index) => {
    const variant = policy.role === "frontier";
    const colour = variant ? VARIANT : CATEGORIES[index % CATEGORIES.length];
    const letter = index < 26 ? String.fromCharCode(65 + index) : String(index + 1);
    return { policy, letter, colour, variant, ink: d3.lab(colour).l > 52 ? INK : "white" };
  });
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
  const rows = entries.map((entry, index) => {
    const { label, note, fixationRate, recommended, withinBudget, meanTime, timeInterval, meanCost } =
      entry.policy;
    const onchange = () => choose(index);
    const name = h(
      "span",
      {},
      capitalised(label),
      recommended && h("span", { class: "tag done" }, "Recommended"),
      withinBudget === false && !entry.variant && h("span", { class: "tag" }, "Over budget"),
      fixationRate < 1 &&
        h(
          "small",
          {},
          `${d3.format(".3~p")(fixationRate)} of the replicates took over. The time covers only those.`,
        ),
      note && h("small", {}, capitalised(note)),
    );
    const radio = h("input", { type: "radio", name: "policy", checked: index === chosen, onchange });
    return [
      h("label", { class: "policy" }, radio, chip(entry), name),
      h("strong", {}, number(meanTime)),
      timeInterval?.map(number).join(" – ") ?? "–",
      index === 0 ? "" : against(meanTime, entries[0].policy.meanTime),
      number(meanCost),
    ];
  });
  return table(["Policy", "#Mean time", "#95% interval", "#Against A", "#Mean cost"], rows);
}
