/** The latest studies, each a link to its result. */
import { path } from "../api/client.js";
import { h } from "../ui/dom.js";
import { capitalised, moment, number } from "../ui/format.js";
import { empty, table } from "../ui/widgets.js";

/**
 * @param {import("../api/client.js").Api} api
 * @param {string} [network] only this one's
 */
export async function studyList(api, network) {
  /** @type {import("../api/types.js").Study[]} */
  const studies = await api.get(`/studies?limit=10${network ? path`&network=${network}` : ""}`);
  if (studies.length === 0) return empty("No plan has been made yet.");
  return table(
    ["Started", network ? "Kind" : "Network", "#β", "#Budget", "Status"],
    studies.map((study) => [
      h("a", { href: path`#/studies/${study.id}` }, moment(study.createdAt)),
      network ? capitalised(study.kind) : study.network,
      String(study.configuration.beta ?? "–"),
      number(study.configuration.budget),
      h("span", { class: `tag ${study.status}` }, capitalised(study.status)),
    ]),
  );
}
