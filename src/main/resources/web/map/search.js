/** Finds a place by its name or id, or all the places of a region or the like. */
import { fill, h } from "../ui/dom.js";
import { plural } from "../ui/format.js";
import { button } from "../ui/widgets.js";
import { columnsOf, folded, nameOf } from "./places.js";

const MOST_SUGGESTIONS = 8;

/** @param {import("./graph.js").Graph} graph */
function candidates(graph) {
  const places = [...graph.markOf.keys()].map((id) => ({ label: nameOf(graph, id), ids: [id], note: id }));
  const groups = columnsOf(graph.nodes, "string").flatMap((column) =>
    d3
      .groups(graph.nodes, (node) => node.attributes[column])
      .filter(([value, group]) => value != null && group.length > 1)
      .map(([value, group]) => ({
        label: `${value}: ${plural(group.length, "place")}`,
        ids: group.map((node) => node.id),
        note: String(value),
      })),
  );
  return [...places, ...groups].map(({ label, ids, note }) => ({
    label,
    ids,
    texts: [folded(label), folded(note)],
  }));
}

/**
 * @param {import("./graph.js").Graph} graph
 * @param {(ids: string[]) => void} found
 * @param {string} [prompt]
 */
export function placeSearch(graph, found, prompt = "Find a place or a region") {
  const input = h("input", { type: "search", placeholder: prompt, "aria-label": prompt, oninput: suggest });
  const list = h("div", { class: "suggestions" });
  /** @type {ReturnType<typeof candidates> | undefined} */
  let all;

  function suggest() {
    const wanted = folded(input.value);
    if (!wanted) return fill(list);
    const matches = d3.sort(
      (all ??= candidates(graph)).filter(({ texts }) => texts.some((text) => text.includes(wanted))),
      ({ texts }) => !texts.includes(wanted),
      ({ texts }) => !texts[0].startsWith(wanted),
    );
    const options = matches.slice(0, MOST_SUGGESTIONS).map(({ label, ids }) =>
      button(label, () => {
        input.value = "";
        fill(list);
        input.focus({ preventScroll: true });
        found(ids);
      }),
    );
    fill(list, options.length > 0 ? options : h("small", { role: "status" }, "No place has that name."));
  }

  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    list.querySelector("button")?.click();
  });
  return h("div", { class: "search" }, input, list);
}
