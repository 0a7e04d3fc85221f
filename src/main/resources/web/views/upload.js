/** Loads a file that the user drops or picks. After a refusal the file stays, to be tried with options. */
import { path } from "../api/client.js";
import { fill, form, h } from "../ui/dom.js";
import { failure, field, progressBar } from "../ui/widgets.js";

/** The load keys that have a field of their own. */
const OPTIONS = [
  ["sourceColumn", "Source column", "A name, or a position from 1"],
  ["targetColumn", "Target column", "A name, or a position from 1"],
  ["weightColumn", "Weight column", "A name, or a position from 1"],
  ["radiusKm", "Radius in km", "Links the places of a table"],
];

/**
 * A name for the network that no stored one has.
 * @param {string} filename
 * @param {Set<string>} taken
 */
function freeName(filename, taken) {
  const stem = filename.replace(/(\.\w+)?(\.gz)?$/, "").replace(/[^\p{L}\p{N}_]+/gu, "-");
  const base = stem.slice(0, 50).replace(/^[-_]+|-+$/g, "") || "network";
  let name = base;
  for (let copy = 2; taken.has(name); copy++) name = `${base}-${copy}`;
  return name;
}

/**
 * @param {import("../api/client.js").Api} api
 * @param {Set<string>} taken the names of the stored networks
 */
export function uploadForm(api, taken) {
  const picker = h("input", { type: "file", required: true, onchange: () => element.requestSubmit() });
  const name = h("input");
  const options = OPTIONS.map(([key]) => h("input", { name: key }));
  const others = h("input", { pattern: String.raw`\s*\w+\s*[:=].+`, placeholder: "weighted: false" });
  const outcome = h("div");
  const details = h(
    "details",
    {},
    h("summary", {}, "Reading options"),
    h(
      "div",
      { class: "fields" },
      field("Network name", name, "By default, the file's"),
      OPTIONS.map(([, label, hint], index) => field(label, options[index], hint)),
      field("Other keys", others, "With commas between them"),
    ),
    h("button", {}, "Load with these options"),
  );
  const zone = h(
    "label",
    { class: "drop" },
    picker,
    h("strong", {}, "Drop a file here, or choose one"),
    h(
      "span",
      { class: "muted" },
      "Edge list, CSV, table of places, matrix, GraphML, GEXF, GML, Pajek, Excel; plain or zipped",
    ),
  );

  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    if (!event.dataTransfer?.files.length) return;
    picker.files = event.dataTransfer.files;
    element.requestSubmit();
  });
  // Picking the same file again, after mending it, must count as a change.
  picker.addEventListener("click", () => (picker.value = ""));

  async function submit() {
    const file = picker.files?.[0];
    if (!file) return;
    const network = name.value.trim() || freeName(file.name, taken);
    const pairs = others.value.matchAll(/(\w+)\s*[:=]\s*(['"]?)(.*?)\2\s*(?:,(?=\s*\w+\s*[:=])|$)/g);
    const query = new URLSearchParams([...pairs].map(([, key, , value]) => [key, value]));
    for (const option of options) if (option.value.trim()) query.set(option.name, option.value.trim());
    query.set("filename", file.name);
    const bar = progressBar(`Loading ${file.name}`);
    fill(outcome, bar.element);
    try {
      const route = `${path`/networks/${network}`}?${query}`;
      const headers = { "Content-Type": "application/octet-stream" };
      await api.watch((jobId) => api.send("PUT", `${route}&jobId=${jobId}`, headers, file), bar.report);
      location.hash = path`#/networks/${network}`;
    } catch (error) {
      fill(outcome, failure(error));
      outcome.scrollIntoView({ block: "nearest" });
      details.open = true;
    }
  }

  const element = form({ class: "stack" }, submit, zone, outcome, details);
  return element;
}
