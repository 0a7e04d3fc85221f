/** Reads the user's files without storing them, again whenever a key changes, and stores them when told. */
import { ApiError, path } from "../../api/client.js";
import { forgetGraph } from "../../map/graph.js";
import { fill, form, h } from "../../ui/dom.js";
import { dropZone } from "../../ui/files.js";
import { button, failure, field, progressBar } from "../../ui/widgets.js";
import { doubtList, reading } from "./reading.js";
import { readingOptions } from "./reading-options.js";

/** @import { Inspection } from "../../api/types.js" */

const LIKE_A_NODE_TABLE = /node|vert|place|village|lat.?lon|coord|attr/i;
const FORMATS = "Links, places or a matrix: CSV, Excel, GeoJSON, GraphML, GEXF, GML, Pajek; plain or zipped";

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
 * @param {import("../../api/client.js").Api} api
 * @param {Set<string>} taken the names of the stored networks
 */
export function uploadForm(api, taken) {
  /** @type {File[]} the network, and then its table of places */
  let files = [];
  let turn = 0;
  const name = h("input", { name: "name", required: true });
  const options = readingOptions(inspect);
  const [held, outcome] = [h("div", { class: "fields" }), h("div", { class: "stack" })];
  const zone = dropZone("Drop a network here, with its table of places if it has one", FORMATS, (given) => {
    if (given.length > 2) {
      return fill(outcome, failure("Give at most two files: the network, and its table of places."));
    }
    options.clear();
    use(
      d3.sort(
        given,
        (file) => LIKE_A_NODE_TABLE.test(file.name),
        (file) => -file.size,
      ),
    );
  });

  /** @param {File[]} chosen */
  function use(chosen) {
    if (chosen[0] !== files[0]) name.value = freeName(chosen[0].name, taken);
    files = chosen;
    const [network, places] = files;
    const adder = dropZone("Add a table of places", "Names, coordinates, populations, prices", (more) =>
      more.length === 1 ? use([network, ...more]) : fill(outcome, failure("Give one table of places.")),
    );
    const swap = button("Swap the two", () => use([places, network]), "link");
    const remove = button("Remove", () => use([network]), "link");
    fill(
      held,
      h("p", { class: "held" }, "Network", h("strong", {}, network.name), places && swap),
      places ? h("p", { class: "held" }, "Table of places", h("strong", {}, places.name), remove) : adder,
    );
    zone.classList.add("slim");
    adder.classList.add("slim");
    options.element.hidden = false;
    inspect();
  }

  /**
   * @param {string} method
   * @param {string} route
   * @param {HTMLElement} place for the progress
   */
  async function send(method, route, place) {
    const body = new FormData();
    files.forEach((file, index) => body.append(index === 0 ? "file" : "nodeTable", file));
    await Promise.all(files.map((file) => file.slice(0, 1).arrayBuffer())).catch(() => {
      throw new ApiError(0, "A file has changed since you gave it. Drop it here again.");
    });
    const bar = progressBar(`Reading ${files[0].name}`);
    fill(place, bar.element);
    const address = (/** @type {string} */ jobId) =>
      `${route}?${new URLSearchParams({ ...options.keys(), jobId })}`;
    return api.watch((jobId) => api.send(method, address(jobId), {}, body), bar.report);
  }

  async function inspect() {
    const mine = ++turn;
    try {
      /** @type {Inspection} */
      const found = await (await send("POST", "/inspect", outcome)).json();
      if (mine !== turn) return;
      fill(outcome, doubtList(found.doubtDetails, options.add), reading(found, api.signal), storeForm(found));
    } catch (error) {
      if (mine !== turn) return;
      fill(outcome, failure(error));
      outcome.scrollIntoView({ block: "nearest" });
      options.open();
    }
  }

  /** @param {Inspection} found */
  function storeForm({ doubts }) {
    const status = h("div");
    async function store() {
      const network = name.value.trim();
      try {
        await send("PUT", path`/networks/${network}`, status);
        forgetGraph();
        location.hash = path`#/networks/${network}`;
      } catch (error) {
        fill(status, failure(error));
      }
    }
    const label = doubts.length > 0 ? "Store it with its doubts" : "Store this network";
    const row = h(
      "div",
      { class: "actions ends" },
      field("Name", name),
      h("button", { class: "primary" }, label),
    );
    return form({ class: "stack" }, store, row, status);
  }

  options.element.hidden = true;
  return [zone, held, outcome, options.element];
}
