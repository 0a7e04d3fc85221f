/** Where a continuous plan releases most. */
import { nameOf } from "../../map/places.js";
import { h } from "../../ui/dom.js";

const LISTED_SITES = 10;

/**
 * @param {import("../../api/types.js").NodeResult[]} nodes
 * @param {Map<string, string>} names
 */
export function mainSites(nodes, names) {
  const used = d3.sort(
    nodes.filter((node) => node.introductions > 0),
    (node) => -node.introductions,
  );
  const items = used.slice(0, LISTED_SITES).map(({ id, introductions }) => {
    const bar = h("i");
    bar.style.width = `${(100 * introductions) / used[0].introductions}%`;
    return h(
      "li",
      {},
      h("span", {}, nameOf({ names }, id)),
      h("span", {}, bar),
      h("span", {}, d3.format(",.2f")(introductions)),
    );
  });
  if (items.length === 0) return null;
  const title = h(
    "h3",
    {},
    "Main sites ",
    h("small", {}, `· mean releases at ${items.length} of ${used.length}`),
  );
  return h("div", {}, title, h("ol", { class: "sites" }, items));
}
