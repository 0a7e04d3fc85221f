/** The parts that describe one plan, for the page of its study and for setting it beside another. */
import { h } from "../../ui/dom.js";
import { capitalised } from "../../ui/format.js";
import { later, prose, warnings } from "../../ui/widgets.js";
import { calendar, standIns } from "./calendar.js";
import { mainSites } from "./main-sites.js";
import { outlook } from "./outlook.js";
import { caption } from "./policies.js";
import { resultMap } from "./result-map.js";
import { scope } from "./scope.js";
import { extentOf } from "./sources.js";

/**
 * @param {import("./sources.js").Sources} sources
 * @param {import("./policies.js").Entry} entry
 */
export function planParts(sources, entry) {
  const { study } = sources;
  const { policy } = entry;
  const own = sources.byRow[entry.row];
  const names = async () => (study.networkChanged ? undefined : (await sources.graph()).names);
  const cautions = [
    ...(policy.doubts ?? []).map((doubt) => `The network may be wrong: ${doubt}`),
    ...(policy.warnings ?? []),
  ];
  const { note } = policy;
  const advice = () => h("p", { class: "advice" }, prose(policy.advice ?? ""));
  return {
    warnings: () => warnings("Before you rely on this", cautions),
    outlook: () =>
      later("Loading…", async () => [
        caption(entry),
        ...outlook(study, policy, await extentOf(sources, entry)),
        note && !cautions.includes(note) && h("small", {}, prose(capitalised(note))),
      ]),
    scope: () => later("Loading…", async () => scope(policy, await extentOf(sources, entry), await names())),
    map: () => later("Drawing the network…", () => resultMap(sources, entry)),
    /** A campaign's calendar, or a continuous plan's sites and rule. */
    schedule: () =>
      later("Loading…", async () => {
        if (!policy.control.rounds) {
          const sites = mainSites(await own.nodes(), (await names()) ?? new Map());
          const rule =
            "It has no rounds: it releases whenever its rule says. The query at the foot of its page holds the rule.";
          return h("div", { class: "columns" }, sites, policy.advice ? advice() : h("p", {}, rule));
        }
        const [sites, curve] = await Promise.all([own.sites(), own.curve()]);
        return [
          calendar(policy, sites, curve),
          standIns(policy, sites),
          policy.advice && h("details", {}, h("summary", {}, "The whole advice, in words"), advice()),
        ];
      }),
  };
}
