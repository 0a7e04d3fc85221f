/** Two plans for one network, part beside part. They may answer one question, or two. */
import { path } from "../../api/client.js";
import { h } from "../../ui/dom.js";
import { moment } from "../../ui/format.js";
import { card, heading, notice, select } from "../../ui/widgets.js";
import { questionOf, titleOf } from "../study-list.js";
import { planParts } from "./plan-parts.js";
import { entryAt, planSelect } from "./policies.js";
import { sourcesOf } from "./sources.js";

/** @import { Study } from "../../api/types.js" */

/**
 * @param {import("../../api/client.js").Api} api
 * @param {string} id of the left one's study
 * @param {URLSearchParams} query `policy` is its letter; `other` and `otherPolicy` name the right one
 */
export async function sideBySideView(api, id, query) {
  const ids = [id, query.get("other") ?? id];
  /** @type {Study[]} */
  const studies = await Promise.all(ids.map((each) => api.get(path`/studies/${each}`)));
  const hasPlans = (/** @type {Study} */ study) => study.kind !== "fit" && study.status === "done";
  if (!studies.every(hasPlans)) throw new Error("Only finished plans can be set side by side.");
  const { network } = studies[0];
  /** @type {Study[]} */
  const recent = await api.get(path`/studies?network=${network}&status=done`);
  const questions = d3
    .groups([...recent.filter(hasPlans), ...studies], (study) => study.id)
    .map(([key, [study]]) => [
      key,
      [titleOf(study), ...questionOf(study), moment(study.createdAt)].join(" · "),
    ]);
  const sources = studies.map((study) => sourcesOf(api, study));
  const left = entryAt(sources[0].entries, query.get("policy"));
  const rival = ids[0] === ids[1] && left.letter === "A" ? "B" : "A";
  const entries = [left, entryAt(sources[1].entries, query.get("otherPolicy") ?? rival)];

  /**
   * @param {number} side
   * @param {string} study
   * @param {string} letter
   */
  function change(side, study, letter) {
    const [[a, b], [first, second]] = [
      ids.with(side, study),
      entries.map((entry) => entry.letter).with(side, letter),
    ];
    location.replace(path`#/studies/${a}/beside?policy=${first}&other=${b}&otherPolicy=${second}`);
  }

  const sides = entries.map((entry, side) => {
    const parts = planParts(sources[side], entry);
    const question = select("question", questions, ids[side]);
    question.ariaLabel = "Question";
    question.addEventListener("change", () => change(side, question.value, "A"));
    const plan = planSelect(sources[side].entries, entry, ({ letter }) => change(side, ids[side], letter));
    const link = h("a", { href: path`#/studies/${ids[side]}?policy=${entry.letter}` }, "Open this plan");
    const title = `Plan ${side + 1}`;
    return [
      card(title, null, question, plan, parts.outlook(), parts.warnings(), link),
      card(
        `${title}: where`,
        null,
        studies[side].networkChanged ? notice("The network has changed since.") : parts.map(),
      ),
      card(`${title}: when`, null, parts.schedule()),
      card(`${title}: what was planned`, null, parts.scope()),
    ];
  });
  return h(
    "div",
    { class: "stack" },
    heading(
      [
        ["Networks", "#/"],
        [network, path`#/networks/${network}`],
      ],
      "Two plans side by side",
      [],
    ),
    h("div", { class: "columns pair" }, d3.zip(...sides).flat()),
  );
}
