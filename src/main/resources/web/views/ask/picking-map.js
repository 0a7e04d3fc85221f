/** The network's map: its communities and bottlenecks, or the set of places that is being picked. */
import { NetworkMap } from "../../map/network-map.js";
import { nameOf } from "../../map/places.js";
import { MARKED_BOTTLENECKS, byCommunity, cutsOf, key, legendOf } from "../../map/scenes.js";
import { ORIGINAL } from "../../ui/colours.js";
import { fill, h } from "../../ui/dom.js";
import { count } from "../../ui/format.js";
import { button } from "../../ui/widgets.js";
import { bottleneckList } from "./diagnosis.js";
import { PICKS } from "./picks.js";

/** @import { Bottleneck, Diagnosis } from "../../api/types.js" */
/** @import { Graph } from "../../map/graph.js" */

const MOST_LISTED = 30;

/**
 * Colours the marks that hold some places, the more fully the more of their places those are.
 * @param {Graph} graph
 * @param {Iterable<string>} ids
 * @param {(mark: number) => string} colour
 */
function highlighted({ markOf, marks }, ids, colour) {
  const held = d3.rollup(
    ids,
    (group) => group.length,
    (id) => markOf.get(id),
  );
  return (/** @type {number} */ mark) =>
    d3.interpolateLab(ORIGINAL, colour(mark))((held.get(mark) ?? 0) / marks[mark].size);
}

/**
 * @param {Graph} graph
 * @param {import("./picks.js").Picks} picks
 * @param {Promise<Diagnosis>} diagnosis
 */
export function pickingMap(graph, picks, diagnosis) {
  const { scene, legend } = byCommunity(graph);
  const map = new NetworkMap(graph, scene, (ids) => picks.toggle(ids));
  const [prompt, picked] = [h("div", { class: "toolbar picking" }), h("div", { class: "picked" })];
  const overview = h("div", { class: "stack" }, legendOf(graph, ...legend));
  let usual = scene;

  function show() {
    overview.hidden = picks.picking !== null;
    if (!picks.picking) {
      for (const part of [prompt, picked]) fill(part);
      return map.show(usual);
    }
    const { title, colour } = PICKS[picks.picking];
    const ids = [...picks.sets[picks.picking]];
    const starts = !prompt.hasChildNodes();
    const how = graph.grouped ? "search for places" : "click places, or search for them";
    fill(
      prompt,
      h("p", {}, h("strong", {}, title), `: ${how}.`),
      button("Done", () => picks.pick(null), "primary"),
    );
    fill(
      picked,
      ids.slice(-MOST_LISTED).map((id) => button(`${nameOf(graph, id)} ×`, () => picks.toggle([id]))),
      ids.length > MOST_LISTED && h("small", {}, `and ${count(ids.length - MOST_LISTED)} more`),
      ids.length > 1 && button("Clear all", () => picks.toggle(ids), "link"),
    );
    map.show({ colour: highlighted(graph, ids, () => colour) });
    if (starts) prompt.scrollIntoView({ block: "start" });
  }

  /** @param {Diagnosis} found */
  function mark(found) {
    if (found.bottlenecks.length === 0) return;
    const focus = (/** @type {Bottleneck | null} */ chosen) => {
      usual = chosen
        ? { colour: highlighted(graph, chosen.nodes, scene.colour), cuts: cutsOf(graph, [chosen]) }
        : { ...scene, cuts: cutsOf(graph, found.bottlenecks.slice(0, MARKED_BOTTLENECKS)) };
      show();
    };
    focus(null);
    fill(
      overview,
      legendOf(graph, ...legend, key("cut", "Links across a bottleneck")),
      bottleneckList(graph, found, focus),
    );
  }

  picks.addEventListener("change", show);
  show();
  // The diagnosis's own card tells of a failure.
  diagnosis.then(mark, () => {});
  return [prompt, map.element, picked, overview];
}
