/** The files of a plan, and the way back to it after a survey. */
import { path } from "../../api/client.js";
import { h } from "../../ui/dom.js";
import { CSV, GEOJSON, download } from "../../ui/files.js";
import { hasSurveys } from "./scope.js";

/**
 * @param {import("../../api/client.js").Api} api
 * @param {import("../../api/types.js").Study} study
 * @param {import("./policies.js").Entry} entry
 */
export function takeAlong(api, { id, network, kind }, { policy, row, letter }) {
  const route = path`/studies/${id}`;
  const stem = row === 0 ? network : `${network}-${letter}`;
  const sites = `${route}/sites?row=${row}`;
  const surveys = hasSurveys(policy.control);
  const next = path`#/studies/${id}/next?policy=${letter}`;
  return h(
    "div",
    { class: "actions" },
    surveys && h("a", { class: "button primary", href: next }, "Enter a survey"),
    policy.control.rounds
      ? download("Sites, CSV", `${stem}-sites.csv`, () => api.file(sites, CSV))
      : download("Results by place, CSV", `${stem}-places.csv`, () =>
          api.file(path`/runs/${policy.runId}/nodes`, CSV),
        ),
    policy.control.rounds &&
      download("Sites, GeoJSON", `${stem}-sites.geojson`, () => api.file(sites, GEOJSON)),
    surveys &&
      download("Blank survey sheet", `${stem}-survey.csv`, () => api.file(`${route}/survey?row=${row}`, CSV)),
    download("All plans, CSV", `${network}-${kind}.csv`, () => api.file(`${route}/rows`, CSV)),
  );
}
