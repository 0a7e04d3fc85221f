/** Replays one replicate on the map, beside the share of novel nodes, the boundary and the control rate. */
import { path } from "../api/client.js";
import { timeline } from "../charts/timeline.js";
import { NetworkMap } from "../map/network-map.js";
import { Playback } from "../map/playback.js";
import { cutsOf, key, legendOf } from "../map/scenes.js";
import { CATEGORIES, NOVEL, novelColour } from "../ui/colours.js";
import { fill, h } from "../ui/dom.js";
import { number, percent, plural } from "../ui/format.js";
import { button, later } from "../ui/widgets.js";

/** @import { Diagnosis, Flip, Policy } from "../api/types.js" */
/** @import { Graph } from "../map/graph.js" */
/** @import { State } from "../map/playback.js" */

/** How long a whole replicate plays at normal speed. */
const PLAY_MILLIS = 20000;
const SPEEDS = [0.25, 1, 4];
const SLIDER_STEPS = 1000;
/** A release stays marked for this share of the replicate. */
const RELEASE_GLOW = 0.04;
/** The trace of a larger network takes megabytes, and is fetched only when asked for. */
const MOST_NODES_UNASKED = 10000;

/**
 * @param {import("../api/client.js").Api} api
 * @param {Graph} graph
 * @param {Policy} policy
 * @param {Promise<Diagnosis>} diagnosis
 * @param {HTMLElement} caption
 */
export function replay(api, graph, policy, diagnosis, caption) {
  const min = policy.configuration.firstReplicate ?? 0;
  const max = min + policy.replicates - 1;
  const replicate = h("input", { type: "number", min, max, value: min, required: true, onchange: load });
  const stage = h("div", { class: "stack" });
  // The map above tells of a failure.
  const cuts = diagnosis.then(
    ({ bottlenecks }) => cutsOf(graph, bottlenecks),
    () => [],
  );

  function load() {
    if (!replicate.reportValidity()) return;
    const route = path`/runs/${policy.runId}/trace?replicate=${replicate.valueAsNumber}`;
    fill(
      stage,
      later("Tracing the replicate…", async () => player(graph, policy, await api.get(route), await cuts)),
    );
  }

  if (graph.markOf.size <= MOST_NODES_UNASKED) load();
  else fill(stage, button("Load the replay", load));
  return [
    h("div", { class: "toolbar" }, caption, h("label", { class: "inline" }, "Replicate", replicate)),
    stage,
  ];
}

/**
 * @param {Graph} graph
 * @param {Policy} policy
 * @param {Flip[]} flips
 * @param {ReturnType<typeof cutsOf>} cuts
 */
function player(graph, { control }, flips, cuts) {
  const stages = control.thresholds ?? (control.threshold ? [{ from: 0, threshold: control.threshold }] : []);
  const share = (/** @type {State} */ state) => state.novelCount / graph.markOf.size;
  const playback = new Playback(
    graph,
    flips,
    stages[0]?.threshold ?? control.rate ?? flips[0]?.controlRate ?? 0,
  );
  const colours = d3.quantize(novelColour, 33);
  const scene = {
    cuts,
    colour: (/** @type {number} */ mark) => colours[Math.ceil(32 * playback.novelShare(mark))],
    detail: (/** @type {number} */ mark) => `${percent(playback.novelShare(mark))} novel`,
  };
  const map = new NetworkMap(graph, scene);
  const threshold = (/** @type {State} */ state) =>
    stages.findLast((stage) => stage.from <= share(state))?.threshold ?? 0;
  const timelines = [
    timeline(playback, {
      title: "Novel nodes",
      colour: NOVEL,
      value: share,
      format: percent,
      withReleases: true,
    }),
    timeline(playback, {
      title: stages.length > 0 ? "Boundary B(t), and the threshold" : "Boundary B(t)",
      colour: CATEGORIES[2],
      value: (state) => state.boundary,
      level: stages.length > 0 ? threshold : undefined,
    }),
    timeline(playback, {
      title: "Control rate",
      colour: CATEGORIES[5],
      value: (state) => state.controlRate,
      withAxis: true,
    }),
  ];

  const toggle = button("Play", () => (frame ? pause() : play()), "primary play");
  const slider = h("input", { type: "range", max: SLIDER_STEPS, value: 0, "aria-label": "Time" });
  const clock = h("span", { class: "clock" });
  const options = SPEEDS.map((value) => h("option", { value, selected: value === 1 }, `${value}×`));
  const speed = h("select", { "aria-label": "Speed" }, options);
  let frame = 0;

  /** @param {number} time */
  function seek(time) {
    playback.seek(time);
    const releases = playback.releases.filter((release) => release.time <= playback.time);
    const sites = releases.filter((release) => release.time > playback.time - RELEASE_GLOW * playback.end);
    map.show({ ...scene, sites });
    for (const each of timelines) each.update();
    slider.valueAsNumber = (SLIDER_STEPS * playback.time) / playback.end;
    slider.ariaValueText = `Time ${number(playback.time)} of ${number(playback.end)}`;
    clock.textContent = `${slider.ariaValueText} · ${plural(releases.length, "release")}`;
  }

  function play() {
    if (playback.time >= playback.end) seek(0);
    toggle.textContent = "Pause";
    let before = performance.now();
    const step = () => {
      // Frames stop in a hidden tab, and the replay should wait there too.
      const millis = Math.min(performance.now() - before, 250);
      before = performance.now();
      seek(playback.time + (playback.end * Number(speed.value) * millis) / PLAY_MILLIS);
      if (playback.time < playback.end && toggle.isConnected) frame = requestAnimationFrame(step);
      else pause();
    };
    frame = requestAnimationFrame(step);
  }

  function pause() {
    cancelAnimationFrame(frame);
    frame = 0;
    toggle.textContent = "Play";
  }

  slider.addEventListener("input", () => seek(playback.end * (slider.valueAsNumber / SLIDER_STEPS)));
  seek(0);
  const legend = legendOf(
    graph,
    key("original", "Original"),
    key("novel", "Novel"),
    key("site", "Release"),
    cuts.length > 0 && key("cut", "Bottlenecks"),
  );
  return [
    h("div", { class: "transport" }, toggle, slider, speed, clock),
    h(
      "div",
      { class: "columns stage" },
      h("div", { class: "stack" }, map.element, legend),
      h(
        "div",
        {},
        timelines.map((each) => each.element),
      ),
    ),
  ];
}
