/** The first view: bundled datasets, a place to drop a file, and what is stored already. */
import { path } from "../api/client.js";
import { fill, h } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { button, card, empty, failure, later, progressBar, table } from "../ui/widgets.js";
import { studyList } from "./study-list.js";
import { uploadForm } from "./load/upload.js";

/** @import { Api } from "../api/client.js" */
/** @import { Dataset, Network } from "../api/types.js" */

/** @param {Api} api */
export async function homeView(api) {
  /** @type {[Dataset[], Network[]]} */
  const [datasets, networks] = await Promise.all([api.get("/datasets"), api.get("/networks?limit=1000")]);
  const names = new Set(networks.map((network) => network.name));
  const question = "Where, when and how hard should you release, and what will it cost?";
  return h(
    "div",
    { class: "stack" },
    h(
      "header",
      { class: "heading" },
      h("div", {}, h("h1", {}, "Choose a network"), h("p", { class: "muted" }, question)),
    ),
    h(
      "div",
      { class: "datasets" },
      datasets.map((dataset) => datasetCard(api, dataset, names)),
    ),
    card("Your own files", null, uploadForm(api, names)),
    h(
      "div",
      { class: "columns" },
      card("Stored networks", null, networkList(networks)),
      card(
        "Recent plans and fits",
        null,
        later("Loading…", () => studyList(api)),
      ),
    ),
  );
}

/**
 * @param {Api} api
 * @param {Dataset} dataset
 * @param {Set<string>} names of the stored networks
 */
function datasetCard(api, { name, title, description, credit, licence }, names) {
  const action = h("div", { class: "stack action" });
  const opener = button(names.has(name) ? "Open" : "Load", open, "primary");
  opener.ariaLabel = `${opener.textContent} ${title}`;

  async function open() {
    const bar = progressBar("Loading");
    fill(action, bar.element);
    try {
      if (!names.has(name)) {
        await api.watch((jobId) => api.post("/networks", { name, dataset: name, jobId }), bar.report);
      }
      location.hash = path`#/networks/${name}`;
    } catch (error) {
      fill(action, failure(error), opener);
    }
  }

  fill(action, opener);
  return card(title, null, h("p", {}, description), h("small", {}, `${credit} · ${licence}`), action);
}

/** @param {Network[]} networks */
function networkList(networks) {
  if (networks.length === 0) return empty("Nothing is stored yet. Load a dataset or a file above.");
  return table(
    ["Name", "#Places", "#Links"],
    networks.map(({ name, nodeCount, linkCount }) => [
      h("a", { href: path`#/networks/${name}` }, name),
      count(nodeCount),
      count(linkCount),
    ]),
  );
}
