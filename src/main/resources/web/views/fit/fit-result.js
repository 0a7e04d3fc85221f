/** A finished fit: its verdict, its estimates, and the surveys against what it expects. */
import { path } from "../../api/client.js";
import { fitChart } from "../../charts/fit.js";
import { key } from "../../map/scenes.js";
import { h } from "../../ui/dom.js";
import { capitalised, number } from "../../ui/format.js";
import { term } from "../../ui/terms.js";
import { card, figure, prose, warnings } from "../../ui/widgets.js";

/** @import { Fit, Study } from "../../api/types.js" */

/** @param {Fit} fit */
function verdictOf({ helped }) {
  if (helped === null) return h("p", { class: "verdict" }, "It could not be tested");
  return h(
    "p",
    { class: helped ? "verdict easy" : "verdict hard" },
    helped ? "It passed its test" : "It did not pass its test",
  );
}

/** @param {Study} study */
export function fitResult({ id, network, configuration, rows, networkChanged }) {
  const fit = /** @type {Fit} */ (/** @type {unknown} */ (rows[0]));
  const per = `per ${configuration.timeUnit ?? "unit of time"}; `;
  const estimates = /** @type {const} */ ([
    ["beta", "advantage", ""],
    ["speed", "speed", per],
    ["background", "background", per],
  ]).map(([name, word, unit]) => {
    const range = fit.estimated.includes(name)
      ? `95% sure: ${fit[`${name}Interval`].map(number).join(" to ")}`
      : "held fixed";
    return figure(term(word, capitalised(word)), number(fit[name]), unit + range);
  });
  const cautions = [
    ...(networkChanged ? ["The network has changed since this fit was made."] : []),
    ...fit.doubts.map((doubt) => `The network may be wrong: ${doubt}`),
    ...fit.warnings,
  ];
  const tested = fit.curve.some((point) => point.forecast !== null);
  const legend = h(
    "div",
    { class: "legend" },
    key("observed", "Surveys"),
    key("fitted", "The fit, with its 95% band"),
    tested && [
      key("forecast", "Forecast from the earlier surveys"),
      key("unlinked", "Forecast without links"),
    ],
  );
  return [
    h(
      "div",
      { class: "columns aside" },
      card(
        "Verdict",
        ["From the ", term("backtest"), "."],
        verdictOf(fit),
        h("p", {}, prose(fit.verdict)),
        h("dl", { class: "figures" }, estimates),
        h(
          "a",
          { class: "button primary screen", href: path`#/networks/${network}?fit=${id}` },
          "Plan from this fit",
        ),
      ),
      card(
        "Surveys against the fit",
        "A good fit has nearly all the dots in its band.",
        fitChart(fit, configuration),
        legend,
      ),
    ),
    warnings("Before you rely on this", cautions),
  ];
}
