/** The recommended policy: what to do, what to expect, and where to go. */
import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { button, card, prose } from "../ui/widgets.js";

/** @import { Policy, Site } from "../api/types.js" */

const LISTED_SITES = 6;

/** @param {Policy} policy */
export function recommendation({ advice, meanTime, timeQuantiles, meanCost, budget, sites }) {
  const range = timeQuantiles && `9 in 10 take ${number(timeQuantiles.p05)} to ${number(timeQuantiles.p95)}`;
  return card(
    "Recommendation",
    null,
    h(
      "dl",
      { class: "figures" },
      figure("Mean spreading time", meanTime, range),
      figure("Mean cost", meanCost, budget ? `releases, of a budget of ${number(budget)}` : "releases"),
    ),
    sites && sites.length > 0 && siteList(sites),
    h("div", {}, h("h3", {}, "What to do"), h("p", { class: "advice" }, prose(advice ?? ""))),
  );
}

/**
 * @param {string} title
 * @param {number | null} value
 * @param {string | null} note
 */
function figure(title, value, note) {
  return h("div", {}, h("dt", {}, title), h("dd", {}, h("strong", {}, number(value)), h("small", {}, note)));
}

/** @param {Site[]} sites */
function siteList(sites) {
  const most = d3.max(sites, (site) => site.introductions) || 1;
  const items = sites.map(({ id, name, introductions }) => {
    const bar = h("i");
    bar.style.width = `${(100 * introductions) / most}%`;
    const label = h("span", { title: `Node ${id}` }, name ?? `Node ${id}`);
    return h("li", {}, label, h("span", {}, bar), h("span", {}, d3.format(",.2f")(introductions)));
  });
  const title = h("h3", {}, "Where to go ", h("small", {}, "· mean releases per site"));
  const rest = items.slice(LISTED_SITES);
  for (const item of rest) item.hidden = true;
  const more = button(
    `Show ${rest.length} more`,
    () => {
      const open = more.ariaExpanded !== "true";
      for (const item of rest) item.hidden = !open;
      more.ariaExpanded = String(open);
      more.textContent = open ? "Show fewer" : `Show ${rest.length} more`;
    },
    "link",
  );
  more.ariaExpanded = "false";
  const head = h("div", { class: "toolbar" }, title, rest.length > 0 && more);
  return h("div", {}, head, h("ol", { class: "sites" }, items));
}
