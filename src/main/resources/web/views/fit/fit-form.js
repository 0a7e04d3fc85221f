/** Takes a history, and starts a fit. */
import { path } from "../../api/client.js";
import { columnsOf } from "../../map/places.js";
import { fill, form, h } from "../../ui/dom.js";
import { fileSlot } from "../../ui/files.js";
import { keysOf, numberInput, offer, percentInput } from "../../ui/inputs.js";
import { term } from "../../ui/terms.js";
import { UNITS } from "../../ui/time.js";
import { card, failure, field, heading, select, table } from "../../ui/widgets.js";
import { historyFields } from "../field/history-fields.js";

/** @import { NodeRow, Study } from "../../api/types.js" */

const SAMPLED_NODES = 1000;
const SHAPES = [
  ["A row for each event", "id,time,event", "gulu,0,release"],
  ["A row for each visit", "village,date,result,released", "Gulu,2027-03-15,negative,yes"],
  ["A column for each survey", "id,2027-03-15,2027-03-29", "gulu,no,yes"],
  ["Counts", "id,date,tested,positive", "gulu,2027-03-15,40,31"],
  ["First adoptions", "id,adopted", "gulu,7"],
];

/**
 * @param {import("../../api/client.js").Api} api
 * @param {string} network
 */
export async function fitFormView(api, network) {
  /** @type {NodeRow[]} */
  const sample = await api.get(path`/networks/${network}/nodes?limit=${SAMPLED_NODES}`);
  const columns = [...d3.union(columnsOf(sample, "number"), columnsOf(sample, "string"))];
  const adoptions = select("adoptionProperty", [["", "None"], ...columns.map((column) => [column, column])]);
  const file = fileSlot("Drop a history here", "CSV or Excel: the releases, and what the surveys found");
  const estimated = { placeholder: "Estimate it" };
  const outcome = h("div");

  async function submit() {
    try {
      const history = await file.content();
      if (!history && !adoptions.value) throw new Error("Give a history first: drop its file above.");
      /** @type {Study} */
      const study = await api.post("/studies", { network, kind: "fit", history, ...keysOf(element) });
      location.hash = path`#/studies/${study.id}`;
    } catch (error) {
      fill(outcome, failure(error));
    }
  }

  const element = form(
    { class: "stack" },
    submit,
    file.element,
    h(
      "div",
      { class: "fields" },
      field(
        "Unit of time",
        select(
          "timeUnit",
          UNITS.map((unit) => [unit, unit]),
          "week",
        ),
        "Of the file's numbers, and of the result",
      ),
      field("Releases that worked, %", percentInput("success", 1)),
      field("Or first adoptions", adoptions, "A column of the network's table of places"),
    ),
    h(
      "details",
      {},
      h("summary", {}, "More options"),
      h(
        "div",
        { class: "fields" },
        field(term("advantage", "Advantage"), numberInput("beta", null, { ...estimated, max: 1 })),
        field(
          term("background", "Background"),
          numberInput("background", null, estimated),
          "0 if nothing converts by itself",
        ),
        field("Start date", h("input", { type: "date", name: "start" }), "By default, the earliest"),
        historyFields(),
        field("Effort", numberInput("effort", 1), "Raise it if a fit has not settled"),
      ),
    ),
    outcome,
    h("button", { class: "primary" }, "Start the fit"),
  );
  offer(adoptions, columns.length > 0);
  const shapes = SHAPES.map(([name, ...lines]) => [name, h("pre", {}, lines.join("\n"))]);
  return h(
    "div",
    { class: "stack" },
    heading(
      [
        ["Networks", "#/"],
        [network, path`#/networks/${network}`],
      ],
      "Fit a history",
      [],
    ),
    h(
      "div",
      { class: "columns" },
      card(
        "What was seen",
        ["A ", term("fit"), " measures how it spreads, so that a plan's dates rest on more than a guess."],
        element,
      ),
      card(
        "Tables that are understood",
        "An empty cell means not surveyed.",
        table(["Shape", "Example"], shapes),
      ),
    ),
  );
}
