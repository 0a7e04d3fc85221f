/** Each plan's simulated mean time, between the bounds that are proven for it. */
import { number } from "../ui/format.js";
import { inUnit } from "../ui/time.js";
import { MARGIN, badge, bottomAxis, chart, rule, scaleFor, text } from "./frame.js";

/** @import { Bounds } from "../api/types.js" */
/** @import { Entry } from "../views/answer/policies.js" */

const ROW = 38;
const LABEL_ROOM = 58;

/**
 * @param {Entry[]} entries
 * @param {Bounds[]} bounds one for each entry
 * @param {number} chosen
 * @param {import("../ui/time.js").Clock} clock
 */
export function boundsChart(entries, bounds, chosen, clock) {
  const rows = entries.map((entry, i) => ({ entry, time: entry.policy.meanTime, ...bounds[i] }));
  const values = rows.flatMap((row) => [row.timeLower || [], row.time || [], row.timeUpper || []].flat());
  const description = rows.map(
    ({ entry, timeLower, time, timeUpper }) =>
      `${entry.letter}: at least ${number(timeLower)}, simulated ${number(time)}, at most ${number(timeUpper)}`,
  );
  const bottom = ROW * rows.length + 6;
  return chart(description.join(". "), bottom + MARGIN.bottom, (svg, width) => {
    const [left, right] = [24 + LABEL_ROOM, width - LABEL_ROOM];
    const { scale: x, note } = scaleFor(values, [left, right]);
    bottomAxis(svg, x, bottom, inUnit(clock, "Mean time") + note);
    rows.forEach(({ entry, timeLower, time, timeUpper }, index) => {
      const y = ROW * index + 24;
      const [from, to] = [timeLower ? x(timeLower) : left, timeUpper ? x(timeUpper) : right];
      badge(svg, entry, 12, y, index === chosen);
      rule(svg, [from, y], [to, y], "span").attr("stroke", entry.colour);
      if (timeLower) rule(svg, [from, y - 7], [from, y + 7], "whisker").attr("stroke", entry.colour);
      if (timeUpper) rule(svg, [to, y - 7], [to, y + 7], "whisker").attr("stroke", entry.colour);
      const interval = time ? (entry.policy.timeInterval ?? [time, time]) : [];
      const ends = interval.map((end) => x(Math.max(end, x.domain()[0])));
      const [lower, upper] = [timeLower, timeUpper].map((bound) => (bound ? number(bound) : "none"));
      text(svg, lower, Math.min(from, ...ends) - 8, y + 4, "note").attr("text-anchor", "end");
      text(svg, upper, Math.max(to, ...ends) + 8, y + 4, "note");
      if (time) {
        rule(svg, [ends[0], y], [ends[1], y], "whisker").attr("stroke", entry.colour);
        svg.append("circle").attr("cx", x(time)).attr("cy", y).attr("r", 5).attr("fill", entry.colour);
        text(svg, number(time), x(time), y - 10, "value").attr("text-anchor", "middle");
      }
    });
  });
}
