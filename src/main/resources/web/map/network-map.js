/** A graph that can be zoomed, moved and pointed at. Links have a canvas of their own, painted rarely. */
import { fill, h, whenSized } from "../ui/dom.js";
import { plural } from "../ui/format.js";
import { distance, paintLines, paintScene } from "./painter.js";

/** @import { Graph } from "./graph.js" */
/** @import { Scene, Spot } from "./painter.js" */

const ZOOM_STEP = 1.6;
const PAN_STEP = 40;

export class NetworkMap {
  #graph;
  #scene;
  #back = h("canvas");
  #front = h("canvas", { tabindex: 0, role: "img" });
  #tooltip = h("div", { class: "tooltip", hidden: true });
  #width = 0;
  #height = 0;
  /** @type {Spot[]} */
  #spots = [];
  /** @type {d3.ZoomBehavior<HTMLCanvasElement, unknown>} */
  #zoom = d3.zoom();

  /**
   * @param {Graph} graph
   * @param {Scene} scene
   */
  constructor(graph, scene) {
    this.#graph = graph;
    this.#scene = scene;
    this.#front.ariaLabel = `Map of ${plural(graph.markOf.size, "node")}. Plus and minus zoom, arrows move.`;

    const canvas = d3.select(this.#front);
    // The wheel and a single finger scroll the page, unless the user holds Ctrl or has zoomed in.
    this.#zoom
      .scaleExtent([1, 60])
      .filter((event) => {
        if (event.type === "wheel") return event.ctrlKey || event.metaKey;
        return event.touches?.length > 1 || d3.zoomTransform(this.#front).k > 1;
      })
      .on("zoom", () => this.#place());
    canvas.call(this.#zoom);

    /** @type {Record<string, () => void>} */
    const keys = {
      "+": () => this.#zoom.scaleBy(canvas, ZOOM_STEP),
      "-": () => this.#zoom.scaleBy(canvas, 1 / ZOOM_STEP),
      ArrowLeft: () => this.#pan(1, 0),
      ArrowRight: () => this.#pan(-1, 0),
      ArrowUp: () => this.#pan(0, 1),
      ArrowDown: () => this.#pan(0, -1),
    };
    this.#front.addEventListener("keydown", (event) => {
      if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    });
    this.#front.addEventListener("pointermove", (event) => this.#point(event.offsetX, event.offsetY));
    this.#front.addEventListener("pointerleave", () => (this.#tooltip.hidden = true));

    const buttons = h(
      "div",
      { class: "zoom" },
      h("button", { type: "button", "aria-label": "Zoom in", onclick: keys["+"] }, "+"),
      h("button", { type: "button", "aria-label": "Zoom out", onclick: keys["-"] }, "−"),
    );
    this.element = h("div", { class: "map" }, this.#back, this.#front, buttons, this.#tooltip);
    whenSized(this.element, (width, height) => {
      this.#width = width;
      this.#height = height;
      this.#zoom.translateExtent([
        [0, 0],
        [width, height],
      ]);
      this.#place();
    });
  }

  /** @param {Scene} scene */
  show(scene) {
    this.#scene = scene;
    if (this.#spots.length > 0) paintScene(this.#cleared(this.#front), scene, this.#spots);
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  #pan(right, down) {
    const step = PAN_STEP / d3.zoomTransform(this.#front).k;
    this.#zoom.translateBy(d3.select(this.#front), right * step, down * step);
  }

  /** Fits the marks to the canvas under the present zoom, and paints everything. */
  #place() {
    const { marks, grouped } = this.#graph;
    const view = d3.zoomTransform(this.#front);
    const [left = 0, right = 0] = d3.extent(marks, (mark) => mark.x);
    const [top = 0, bottom = 0] = d3.extent(marks, (mark) => mark.y);
    const area = this.#width * this.#height;
    const nodeRadius = Math.min(9, 0.8 + 0.115 * Math.sqrt(area / marks.length));
    const groupRadius = (/** @type {number} */ size) =>
      Math.max(2, 0.17 * Math.sqrt((area * size) / this.#graph.markOf.size));
    const margin = 14 + (grouped ? groupRadius(d3.max(marks, (mark) => mark.size) ?? 1) : nodeRadius);
    const fit = Math.min(
      (this.#width - 2 * Math.max(margin, 0.08 * this.#width)) / (right - left),
      (this.#height - 2 * margin) / (bottom - top),
      Number.MAX_VALUE,
    );
    this.#spots = marks.map((mark) => ({
      x: view.applyX(this.#width / 2 + fit * (mark.x - (left + right) / 2)),
      y: view.applyY(this.#height / 2 + fit * (mark.y - (top + bottom) / 2)),
      radius: (grouped ? groupRadius(mark.size) : nodeRadius) * view.k ** 0.4,
    }));
    this.#front.classList.toggle("zoomed", view.k > 1);
    paintLines(this.#cleared(this.#back), this.#graph, this.#spots, area * view.k ** 2);
    this.show(this.#scene);
  }

  /** @param {HTMLCanvasElement} canvas */
  #cleared(canvas) {
    const [width, height] = [this.#width, this.#height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, this.#width, this.#height);
    return context;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #point(x, y) {
    const gap = (/** @type {Spot} */ spot) => distance(spot, { x, y }) - spot.radius;
    const index = d3.minIndex(this.#spots, gap);
    this.#tooltip.hidden = index < 0 || gap(this.#spots[index]) > 8;
    if (this.#tooltip.hidden) return;
    const mark = this.#graph.marks[index];
    const kind = this.#graph.grouped ? plural(mark.size, "node") : `Community ${mark.community}`;
    const detail = this.#scene.detail?.(index);
    fill(this.#tooltip, h("strong", {}, mark.label), h("div", {}, kind), detail && h("div", {}, detail));
    const { offsetWidth, offsetHeight } = this.#tooltip;
    this.#tooltip.style.left = `${Math.max(0, Math.min(x + 12, this.#width - offsetWidth))}px`;
    this.#tooltip.style.top = `${y > offsetHeight + 12 ? y - offsetHeight - 8 : y + 16}px`;
  }
}
