/** A survey that is ticked off on the page: in a list, or on the map. An unmarked place was not surveyed. */
import { NetworkMap } from "../../map/network-map.js";
import { folded } from "../../map/places.js";
import { key, legendOf } from "../../map/scenes.js";
import { NOVEL, ORIGINAL } from "../../ui/colours.js";
import { fill, h } from "../../ui/dom.js";
import { count } from "../../ui/format.js";
import { valueOf } from "../../ui/inputs.js";
import { button, field } from "../../ui/widgets.js";

const MOST_ROWS = 300;

/**
 * @param {import("../../map/graph.js").Graph} graph
 * @param {import("../../api/types.js").SurveyLine[]} lines
 * @param {() => void} changed
 */
export function tickList(graph, lines, changed) {
  /** @type {Map<string, boolean>} */
  const found = new Map();
  const surveyed = new Set(lines.map((line) => line.id));
  const planned = lines[0]?.time;
  const dated = typeof planned === "string";
  const time = h("input", { type: dated ? "date" : "number", step: "any", required: true, value: planned });
  const filter = h("input", { type: "search", oninput: showRows });
  const [rows, tally] = [h("div", { class: "ticks" }), h("p", { role: "status" })];
  const finding = (/** @type {number} */ mark) =>
    graph.grouped ? undefined : found.get(graph.marks[mark].id);
  const scene = {
    colour: (/** @type {number} */ mark) => (finding(mark) ? NOVEL : ORIGINAL),
    hollow: (/** @type {number} */ mark) => finding(mark) === undefined,
  };
  const map = new NetworkMap(graph, scene, (ids) => {
    const wanted = ids.filter((id) => surveyed.has(id));
    note(wanted, !wanted.every((id) => found.get(id)));
    showRows();
    return true;
  });

  /**
   * @param {string[]} ids
   * @param {boolean | undefined} converted
   */
  function note(ids, converted) {
    for (const id of ids) {
      if (converted === undefined) found.delete(id);
      else found.set(id, converted);
    }
    const yes = d3.sum(found.values(), Number);
    tally.textContent = `${count(yes)} converted, ${count(found.size - yes)} unconverted, ${count(lines.length - found.size)} not marked`;
    map.show(scene);
    changed();
  }

  /** @param {import("../../api/types.js").SurveyLine} line */
  function row({ id, label }) {
    const press = () =>
      toggles.forEach((toggle, index) => (toggle.ariaPressed = String(found.get(id) === !index)));
    const toggles = ["Yes", "No"].map((word, index) =>
      button(word, () => {
        note([id], found.get(id) === !index ? undefined : !index);
        press();
      }),
    );
    press();
    return h("div", { role: "group", "aria-label": `Is ${label} converted?` }, h("span", {}, label), toggles);
  }

  function showRows() {
    const matches = lines.filter((line) => folded(line.label).includes(folded(filter.value)));
    const more = matches.length - MOST_ROWS;
    fill(
      rows,
      matches.slice(0, MOST_ROWS).map(row),
      more > 0 && h("small", {}, `And ${count(more)} more: type a name above.`),
    );
  }

  const rest = (/** @type {string} */ label, /** @type {boolean} */ converted) =>
    button(label, () => {
      note([...d3.difference(surveyed, found.keys())], converted);
      showRows();
    });
  note([], undefined);
  showRows();
  const list = h(
    "div",
    { class: "stack" },
    h(
      "div",
      { class: "fields" },
      field(dated ? "Date of the survey" : "Time of the survey", time),
      field("Filter by name", filter),
    ),
    h("h3", {}, "Is it converted?"),
    rows,
    h("div", { class: "actions" }, rest("All others: yes", true), rest("All others: no", false)),
    tally,
  );
  const legend = legendOf(
    graph,
    key("novel", "Converted"),
    key("original", "Unconverted"),
    key("hollow", "Not marked"),
  );
  const hint = h("small", {}, "Click a place, or find it or its region, to mark it converted.");
  return {
    element: h(
      "div",
      { class: "columns aside" },
      list,
      !graph.grouped && h("div", { class: "stack" }, map.element, legend, hint),
    ),
    survey: () => [...found].map(([id, event]) => ({ id, event, time: valueOf(time) })),
  };
}
