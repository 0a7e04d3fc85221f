/** The latest studies, each a link to its result. */
import { path } from "../api/client.js";
import { h } from "../ui/dom.js";
import { capitalised, exact, moment, plural } from "../ui/format.js";
import { by } from "../ui/time.js";
import { empty, table } from "../ui/widgets.js";

/** @import { Study } from "../api/types.js" */

const TITLES = { plan: "Continuous plan", compare: "Comparison", sweep: "Sweep", fit: "Fit" };

/** @param {Study} study */
export const titleOf = ({ kind, configuration }) =>
  kind === "plan" && configuration.rounds ? "Campaign" : TITLES[kind];

/**
 * What was asked, in a few words each.
 * @param {Study} study
 */
export function questionOf({ configuration }) {
  const { rounds, budget, deadline, coverage = 1, sizeProperty, component, fitId } = configuration;
  return [
    rounds && plural(Array.isArray(rounds) ? rounds.length : rounds, "round"),
    budget && `budget ${exact(budget)}`,
    deadline && by(configuration, deadline),
    coverage < 1 && `${exact(100 * coverage)}% of ${sizeProperty ? "people" : "places"}`,
    component === "largest" && "largest part only",
    fitId && "from a fit",
  ].filter((fact) => typeof fact === "string");
}

/**
 * @param {import("../api/client.js").Api} api
 * @param {string} [network] only this one's
 */
export async function studyList(api, network) {
  /** @type {Study[]} */
  const studies = await api.get(`/studies?limit=10${network ? path`&network=${network}` : ""}`);
  if (studies.length === 0) return empty("No plan has been made yet.");
  return table(
    ["What", "Started", "Status"],
    studies.map((study) => [
      h(
        "div",
        {},
        h("a", { href: path`#/studies/${study.id}` }, titleOf(study), !network && ` for ${study.network}`),
        h("div", { class: "muted" }, questionOf(study).join(" · ")),
      ),
      moment(study.createdAt),
      h("span", { class: `tag ${study.status}` }, capitalised(study.status)),
    ]),
  );
}
