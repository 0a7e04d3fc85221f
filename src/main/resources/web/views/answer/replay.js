/** Replays one simulation on the map, beside the share converted, the boundary and the release rate. */
import { path } from "../../api/client.js";
import { timeline } from "../../charts/timeline.js";
import { NetworkMap } from "../../map/network-map.js";
import { Playback } from "../../map/playback.js";
import { key, legendOf } from "../../map/scenes.js";
import { CATEGORIES, NOVEL, novelColour } from "../../ui/colours.js";
import { fill, h } from "../../ui/dom.js";
import { number, percent, plural } from "../../ui/format.js";
import { inUnit, span } from "../../ui/time.js";
import { button, later } from "../../ui/widgets.js";

/** @import { Flip, Policy } from "../../api/types.js" */
/** @import { Graph } from "../../map/graph.js" */
/** @import { State } from "../../map/playback.js" */

/** How long a whole simulation plays at normal speed. */
const PLAY_MILLIS = 20000;
const SPEEDS = [0.25, 1, 4];
const SLIDER_STEPS = 1000;
/** A release stays marked for this share of the simulation. */
const RELEASE_GLOW = 0.04;

/**
 * @param {import("../../api/client.js").Api} api
 * @param {Graph} graph
 * @param {Policy} policy
 * @param {number} placeCount in the plan
 * @param {HTMLElement} caption
 */
export function replay(api, graph, policy, placeCount, caption) {
  const min = policy.configuration.firstReplicate ?? 0;
  const max = min + policy.replicates - 1;
  const replicate = h("input", { type: "number", min, max, value: min, required: true, onchange: load });
  const stage = h("div", { class: "stack" });

  function load() {
    if (!replicate.reportValidity()) return;
    const route = path`/runs/${policy.runId}/trace?replicate=${replicate.valueAsNumber}`;
    fill(
      stage,
      later("Tracing the simulation…", async () => player(graph, policy, await api.get(route), placeCount)),
    );
  }

  load();
  return [
    h("div", { class: "toolbar" }, caption, h("label", { class: "inline" }, "Simulation", replicate)),
    stage,
  ];
}

/**
 * @param {Graph} graph
 * @param {Policy} policy
 * @param {Flip[]} flips
 * @param {number} placeCount
 */
function player(graph, { control, configuration }, flips, placeCount) {
  const stages = control.thresholds ?? (control.threshold ? [{ from: 0, threshold: control.threshold }] : []);
  const share = (/** @type {State} */ state) => state.novelCount / placeCount;
  const playback = new Playback(
    graph,
    flips,
    stages[0]?.threshold ?? control.rate ?? flips[0]?.controlRate ?? 0,
  );
  const colours = d3.quantize(novelColour, 33);
  const scene = {
    colour: (/** @type {number} */ mark) => colours[Math.ceil(32 * playback.novelShare(mark))],
    detail: (/** @type {number} */ mark) => `${percent(playback.novelShare(mark))} converted`,
  };
  const map = new NetworkMap(graph, scene);
  if (placeCount < graph.markOf.size) map.openOn(flips.map((flip) => graph.markOf.get(flip.id) ?? 0));
  const threshold = (/** @type {State} */ state) =>
    stages.findLast((stage) => stage.from <= share(state))?.threshold ?? 0;
  const timelines = [
    timeline(playback, {
      title: "Converted places",
      colour: NOVEL,
      value: share,
      format: percent,
      withReleases: true,
    }),
    timeline(playback, {
      title: stages.length > 0 ? "Boundary, and the threshold" : "Boundary",
      colour: CATEGORIES[2],
      value: (state) => state.boundary,
      level: stages.length > 0 ? threshold : undefined,
      withAxis: control.rounds && inUnit(configuration),
    }),
  ];
  if (!control.rounds)
    timelines.push(
      timeline(playback, {
        title: "Release rate",
        colour: CATEGORIES[5],
        value: (state) => state.controlRate,
        withAxis: inUnit(configuration),
      }),
    );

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
    slider.ariaValueText = `Time ${number(playback.time)} of ${span(configuration, playback.end)}`;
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
    key("original", "Unconverted"),
    key("novel", "Converted"),
    key("site", "Release"),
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
