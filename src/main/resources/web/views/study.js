/** A study at its own address: its progress while it runs, then its results or why there are none. */
import { path } from "../api/client.js";
import { fill, h } from "../ui/dom.js";
import { moment } from "../ui/format.js";
import { button, card, failure, heading, progressBar } from "../ui/widgets.js";
import { results } from "./answer/results.js";
import { fitResult } from "./fit/fit-result.js";
import { questionOf, titleOf } from "./study-list.js";

/** @import { Api } from "../api/client.js" */
/** @import { Study } from "../api/types.js" */

const ENDINGS = {
  cancelled: "Cancelled",
  failed: "There is no result",
  interrupted: "Interrupted",
};

/**
 * @param {Api} api
 * @param {string} id
 * @param {string | null} letter of the plan to show first
 */
export async function studyView(api, id, letter) {
  const route = path`/studies/${id}`;
  /** @type {Study} */
  let study = await api.get(route);
  const home = path`#/networks/${study.network}`;
  const again = study.kind === "fit" ? `${home}/fit` : home + path`?from=${id}`;
  const head = h("div");
  const outcome = h("div");
  const body = h("div", { class: "stack" });

  /** @param {unknown} error */
  const report = (error) => fill(outcome, failure(error));

  function showHeading() {
    /** @type {[string, string][]} */
    const trail = [
      ["Networks", "#/"],
      [study.network, home],
    ];
    const facts = [...questionOf(study), `made ${moment(study.createdAt)}`];
    const actions = [
      study.kind === "plan" && h("a", { class: "button", href: again }, "Change the question"),
      button("Print", () => print()),
    ];
    const title = `${titleOf(study)} for ${study.network}`;
    fill(head, heading(trail, title, facts, ...(study.status === "done" ? actions : [])));
  }

  async function follow() {
    const bar = progressBar("Starting");
    const cancel = button("Cancel", () => api.post(`${route}/cancel`, {}).catch(report));
    const note = "You can leave this page. The work goes on, and the result will be at this address.";
    fill(body, card("Under way", note, bar.element, cancel));
    while (study.status === "queued" || study.status === "running") {
      bar.report(study.status === "queued" ? { phase: "Waiting for its turn", progress: 0 } : study);
      await api.pause();
      study = await api.get(route);
    }
    showHeading();
    if (study.status === "done") {
      return fill(body, study.kind === "fit" ? fitResult(study) : results(api, study, letter));
    }
    const reason = study.error ? failure(study.error) : h("p", {}, "It was stopped before it had a result.");
    fill(
      body,
      card(
        ENDINGS[study.status],
        null,
        reason,
        h("a", { href: again }, "Change the question, and try again"),
      ),
    );
  }

  const attempt = () => follow().catch((error) => fill(body, failure(error, attempt)));
  showHeading();
  attempt();
  return h("div", { class: "stack" }, head, outcome, body);
}
