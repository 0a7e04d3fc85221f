/** The keys that say how a file is read: those that settled a doubt, and those that the user typed. */
import { fill, form, h } from "../../ui/dom.js";
import { button, field } from "../../ui/widgets.js";

const COLUMN = "A name, or a position from 1";
/** The keys that have a field of their own. */
const FIELDS = [
  ["sourceColumn", "Links start in column", COLUMN],
  ["targetColumn", "Links end in column", COLUMN],
  ["weightColumn", "Weights are in column", COLUMN],
  ["radiusKm", "Link places within, km", "For a file of places"],
  ["neighbours", "Or link each to its nearest", "A number of places"],
  ["units", "Unit of coordinates", "degrees, metres, km, feet or miles"],
];
const PAIR = /(\w+)\s*[:=]\s*(['"]?)(.*?)\2\s*(?:,(?=\s*\w+\s*[:=])|$)/g;

/** @param {() => Promise<void>} changed */
export function readingOptions(changed) {
  /** @type {{label: string, keys: import("../../api/types.js").LoadKeys}[]} */
  let settled = [];
  const inputs = FIELDS.map(([key]) => h("input", { name: key }));
  const others = h("input", { pattern: String.raw`\s*\w+\s*[:=].+`, placeholder: "weighted: false" });
  const list = h("div", { class: "stack" });
  const typed = form(
    { class: "stack" },
    changed,
    h(
      "div",
      { class: "fields" },
      FIELDS.map(([, label, hint], index) => field(label, inputs[index], hint)),
      field("Other keys", others, "With commas between them"),
    ),
    h("button", {}, "Read it again"),
  );
  const details = h("details", {}, h("summary", {}, "Reading options"), typed);

  /** @param {typeof settled} choices */
  function settle(choices) {
    settled = choices;
    const items = settled.map((choice) => {
      const undo = () => {
        settle(settled.filter((other) => other !== choice));
        changed();
      };
      return h("p", { class: "held" }, `You chose: ${choice.label}`, button("Undo", undo, "link"));
    });
    fill(list, items);
  }

  return {
    element: h("div", { class: "stack" }, list, details),
    open: () => (details.open = true),
    clear() {
      typed.reset();
      settle([]);
    },
    /** @param {(typeof settled)[number]} choice */
    add(choice) {
      settle([...settled, choice]);
      changed();
    },
    keys() {
      const pairs = [
        ...settled.flatMap(({ keys }) => Object.entries(keys).map(([key, value]) => [key, String(value)])),
        ...[...others.value.matchAll(PAIR)].map(([, key, , value]) => [key, value]),
        ...inputs.map((input) => [input.name, input.value.trim()]).filter(([, value]) => value),
      ];
      const confirmed = pairs.filter(([key]) => key === "confirm").map(([, value]) => value);
      /** @type {Record<string, string>} */
      const all = Object.fromEntries(pairs);
      return confirmed.length > 0 ? { ...all, confirm: confirmed.join(",") } : all;
    },
  };
}
