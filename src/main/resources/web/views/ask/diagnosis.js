/** The diagnosis in words, and its bottlenecks as a table. */
import { h } from "../../ui/dom.js";
import { count, number, plural, words } from "../../ui/format.js";
import { term } from "../../ui/terms.js";
import { bullets, button, prose, table } from "../../ui/widgets.js";

/** @import { Bottleneck, Diagnosis } from "../../api/types.js" */

const VERDICTS = {
  easy: "Easy to take over",
  feedback: "Fast only if you watch and respond",
  hard: "Hard to take over",
};

/** @param {Diagnosis} diagnosis */
export function diagnosisText(diagnosis) {
  const evidence = Object.entries(diagnosis.evidence).map(([name, value]) => [words(name), number(value)]);
  return [
    h("p", { class: `verdict ${diagnosis.class}` }, VERDICTS[diagnosis.class]),
    h("p", {}, prose(diagnosis.advice)),
    bullets(diagnosis.reasons),
    h(
      "details",
      {},
      h("summary", {}, "The measures behind this, for analysts"),
      table(["Measure", "#Value"], d3.sort(evidence)),
    ),
  ];
}

/**
 * @param {import("../../map/graph.js").Graph} graph
 * @param {Diagnosis} diagnosis
 * @param {(chosen: Bottleneck | null) => void} choose
 */
export function bottleneckList({ names }, { bottlenecks, configuration: { beta } }, choose) {
  const name = (/** @type {string} */ id) => names.get(id) ?? id;
  const toggles = bottlenecks.map((bottleneck) => {
    const toggle = button(
      String(bottleneck.rank),
      () => {
        const pressed = toggle.ariaPressed !== "true";
        for (const other of toggles) other.ariaPressed = String(pressed && other === toggle);
        choose(pressed ? bottleneck : null);
      },
      "rank",
    );
    toggle.ariaPressed = "false";
    toggle.title = toggle.ariaLabel = `Show what lies behind bottleneck ${bottleneck.rank}`;
    return toggle;
  });
  const list = table(
    ["Rank", "Way across", "#Places behind", "#Least wait", "#Total delay"],
    bottlenecks.map(({ links: [heaviest], linkCount, size, delay, totalDelay }, index) => [
      toggles[index],
      h(
        "span",
        {},
        heaviest ? `${name(heaviest.target)} – ${name(heaviest.source)}` : "None",
        linkCount > 1 && h("span", { class: "muted" }, ` and ${plural(linkCount - 1, "more link")}`),
      ),
      count(size),
      number(delay),
      number(totalDelay),
    ]),
  );
  const note = h(
    "small",
    {},
    "The worst ",
    term("bottleneck"),
    " has the largest total delay: its wait times the places behind it. " +
      `Waits are for an advantage of ${beta} and a speed of 1. Press a rank to see those places on the map.`,
  );
  return [list, note];
}
