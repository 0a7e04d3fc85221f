/** A study at its own address: its progress while it runs, then its results or why there are none. */
import { path } from "../api/client.js";
import { fill, h } from "../ui/dom.js";
import { moment, number } from "../ui/format.js";
import { button, card, failure, heading, progressBar } from "../ui/widgets.js";
import { results } from "./results.js";

/** @import { Api } from "../api/client.js" */
/** @import { Study } from "../api/types.js" */

const TITLES = { plan: "Release plan", compare: "Comparison", sweep: "Sweep" };
const ENDINGS = {
  cancelled: "Cancelled",
  failed: "There is no result",
  interrupted: "Interrupted",
};

/**
 * @param {Api} api
 * @param {string} id
 * @param {string | null} letter of the policy to show first
 */
export async function studyView(api, id, letter) {
  const route = path`/studies/${id}`;
  /** @type {Study} */
  let study = await api.get(route);
  const home = path`#/networks/${study.network}`;
  const head = h("div");
  const outcome = h("div");
  const body = h("div", { class: "stack" });

  /** @param {unknown} error */
  const report = (error) => fill(outcome, failure(error));

  async function download() {
    const response = await api.send("GET", `${route}/rows`, { Accept: "text/csv" });
    const href = URL.createObjectURL(await response.blob());
    h("a", { href, download: `${study.network}-${study.kind}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }

  function showHeading() {
    const { beta, budget, deadline } = study.configuration;
    const facts = [
      beta ? `β = ${beta}` : [],
      budget ? `budget ${number(budget)}` : [],
      deadline ? `deadline ${number(deadline)}` : [],
      moment(study.createdAt),
    ];
    const title = `${TITLES[study.kind]} for ${study.network}`;
    const csv = study.status === "done" && button("Download CSV", () => download().catch(report));
    fill(
      head,
      heading(
        [
          ["Networks", "#/"],
          [study.network, home],
        ],
        title,
        facts.flat(),
        csv,
      ),
    );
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
    if (study.status === "done") return fill(body, results(api, study, letter));
    const reason = study.error ? failure(study.error) : h("p", {}, "It was stopped before it had a result.");
    fill(body, card(ENDINGS[study.status], null, reason, h("a", { href: home }, "Make another plan")));
  }

  const attempt = () => follow().catch((error) => fill(body, failure(error, attempt)));
  showHeading();
  attempt();
  return h("div", { class: "stack" }, head, outcome, body);
}
