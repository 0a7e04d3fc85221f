/** A graph that can be searched, zoomed, moved and pointed at. Land and links have a canvas of their own, painted rarely. */
import { fill, h, whenSized } from "../ui/dom.js";
import { plural } from "../ui/format.js";
import { paintLand, paintScaleBar } from "./backdrop.js";
import { spacingOf } from "./layout.js";
import { distance, paintLines, paintScene } from "./painter.js";
import { nameOf } from "./places.js";
import { placeSearch } from "./search.js";

/** @import { Graph } from "./graph.js" */
/** @import { Scene, Spot } from "./painter.js" */

const ZOOM_STEP = 1.6;
const PAN_STEP = 40;
const SEARCH_ZOOM = 3;
/** Canvases are at least this fine, so that they print well. */
const LEAST_RESOLUTION = 2;

export class NetworkMap {
  #graph;
  #scene;
  #spacing;
  #back = h("canvas");
  #front = h("canvas", { tabindex: 0, role: "img" });
  #tooltip = h("div", { class: "tooltip", hidden: true });
  /** @type {Path2D | undefined} */
  #land;
  /** @type {DOMRect[]} */
  #reserved = [];
  /** @type {{mark: number, label: string}[]} */
  #found = [];
  /** @type {number[]} */
  #focus = [];
  #width = 0;
  #height = 0;
  /** @type {Spot[]} */
  #spots = [];
  /** @type {d3.ZoomBehavior<HTMLCanvasElement, unknown>} */
  #zoom = d3.zoom();

  /**
   * @param {Graph} graph
   * @param {Scene} scene
   * @param {(ids: string[]) => boolean} [pick] takes places that are clicked or found, and tells if it did
   */
  constructor(graph, scene, pick) {
    this.#graph = graph;
    this.#spacing = spacingOf(graph);
    this.#scene = scene;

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
    this.#front.addEventListener("click", (event) => {
      const index = this.#markAt(event.offsetX, event.offsetY);
      if (index >= 0 && !graph.grouped) pick?.([graph.marks[index].id]);
    });

    const search = placeSearch(graph, (ids) => this.#showFound(ids, !pick?.(ids)));
    const buttons = h(
      "div",
      { class: "map-tools" },
      search,
      h("button", { type: "button", "aria-label": "Zoom in", onclick: keys["+"] }, "+"),
      h("button", { type: "button", "aria-label": "Zoom out", onclick: keys["-"] }, "−"),
    );
    const frame = h("div", { class: "map" }, this.#back, this.#front, this.#tooltip);
    const credit = h(
      "small",
      { class: "credit" },
      !graph.located && (graph.nodes.length > 0 ? "No coordinates: laid out by links" : "Laid out by links"),
    );
    this.element = h("div", {}, buttons, frame, credit);
    graph.outlines?.then(
      (land) => {
        this.#land = land;
        fill(credit, "Outlines: Natural Earth");
        if (this.#width > 0) this.#place();
      },
      (error) => fill(credit, `No outlines. ${error.message}`),
    );
    whenSized(frame, (width, height) => {
      this.#width = width;
      this.#height = height;
      this.#zoom.translateExtent([
        [0, 0],
        [width, height],
      ]);
      this.#place();
      if (this.#focus.length > 0) this.#zoomTo(this.#focus.splice(0));
    });
  }

  /**
   * Makes the map open on some of its marks.
   * @param {number[]} marks
   */
  openOn(marks) {
    this.#focus = marks;
  }

  /** @param {number[]} marks */
  #zoomTo(marks) {
    const [left = 0, right = 0] = d3.extent(marks, (mark) => this.#spots[mark].x);
    const [top = 0, bottom = 0] = d3.extent(marks, (mark) => this.#spots[mark].y);
    const factor = 0.85 * Math.min(this.#width / (right - left), this.#height / (bottom - top));
    if (factor < ZOOM_STEP) return;
    this.#zoom.scaleTo(d3.select(this.#front), factor);
    this.#zoom.translateTo(d3.select(this.#front), (left + right) / 2, (top + bottom) / 2);
  }

  /** @param {Scene} scene */
  show(scene) {
    this.#scene = scene;
    if (this.#spots.length === 0) return;
    paintScene(this.#cleared(this.#front), scene, this.#spots, [...this.#reserved], this.#found);
  }

  /**
   * Rings some places, and brings a single one to the middle.
   * @param {string[]} ids
   * @param {boolean} closer whether to zoom in on it
   */
  #showFound(ids, closer) {
    const canvas = d3.select(this.#front);
    this.#found = ids.map((id) => ({
      mark: this.#graph.markOf.get(id) ?? 0,
      label: nameOf(this.#graph, id),
    }));
    if (ids.length > 1) return this.#zoom.transform(canvas, d3.zoomIdentity);
    const view = d3.zoomTransform(this.#front);
    const { x, y } = this.#spots[this.#found[0].mark];
    if (closer) this.#zoom.scaleTo(canvas, Math.max(view.k, SEARCH_ZOOM));
    this.#zoom.translateTo(canvas, ...view.invert([x, y]));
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
    const { marks, grouped, globe, markOf } = this.#graph;
    const view = d3.zoomTransform(this.#front);
    const [left = 0, right = 0] = d3.extent(marks, (mark) => mark.x);
    const [top = 0, bottom = 0] = d3.extent(marks, (mark) => mark.y);
    const area = this.#width * this.#height;
    const nodeRadius = Math.min(9, 0.8 + 0.115 * Math.sqrt(area / marks.length));
    const groupRadius = (/** @type {number} */ size) =>
      Math.max(2, 0.17 * Math.sqrt((area * size) / this.#graph.markOf.size));
    const margin = 20 + (grouped ? groupRadius(d3.max(marks, (mark) => mark.size) ?? 1) : nodeRadius);
    const fit = Math.min(
      (this.#width - 2 * Math.max(margin, 0.08 * this.#width)) / (right - left),
      (this.#height - 2 * margin) / (bottom - top),
      Number.MAX_VALUE,
    );
    // Places that crowd into a corner of the map, as on an island, get smaller dots.
    const radius = Math.min(nodeRadius * view.k ** 0.4, Math.max(2, 0.75 * this.#spacing * fit * view.k));
    this.#spots = marks.map((mark) => ({
      x: view.applyX(this.#width / 2 + fit * (mark.x - (left + right) / 2)),
      y: view.applyY(this.#height / 2 + fit * (mark.y - (top + bottom) / 2)),
      radius: grouped ? groupRadius(mark.size) * view.k ** 0.4 : radius,
    }));
    this.#front.classList.toggle("zoomed", view.k > 1);
    const back = this.#cleared(this.#back);
    const scale = fit * view.k;
    const middle = new DOMMatrix().translate(...view.apply([this.#width / 2, this.#height / 2]));
    if (this.#land) {
      paintLand(back, this.#land, middle.scale(scale).translate(-(left + right) / 2, -(top + bottom) / 2));
    }
    paintLines(back, this.#graph, this.#spots, area * view.k ** 2);
    const bar =
      globe?.kmPerUnit && marks.length > 1 && paintScaleBar(back, globe.kmPerUnit / scale, this.#height);
    this.#reserved = bar ? [bar.box] : [];
    this.#front.ariaLabel =
      `Map of ${plural(markOf.size, "place")}${bar ? `, with a scale bar of ${bar.text}` : ""}. ` +
      "Plus and minus zoom, arrows move.";
    this.show(this.#scene);
  }

  /** @param {HTMLCanvasElement} canvas */
  #cleared(canvas) {
    const ratio = Math.max(LEAST_RESOLUTION, devicePixelRatio);
    const [width, height] = [this.#width, this.#height].map((size) => Math.round(size * ratio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, this.#width, this.#height);
    return context;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #markAt(x, y) {
    const gap = (/** @type {Spot} */ spot) => distance(spot, { x, y }) - spot.radius;
    const index = d3.minIndex(this.#spots, gap);
    return index >= 0 && gap(this.#spots[index]) <= 8 ? index : -1;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #point(x, y) {
    const index = this.#markAt(x, y);
    this.#tooltip.hidden = index < 0;
    if (this.#tooltip.hidden) return;
    const mark = this.#graph.marks[index];
    const kind = this.#graph.grouped && plural(mark.size, "place");
    const detail = this.#scene.detail?.(index);
    fill(
      this.#tooltip,
      h("strong", {}, mark.label),
      kind && h("div", {}, kind),
      detail && h("div", {}, detail),
    );
    const { offsetWidth, offsetHeight } = this.#tooltip;
    this.#tooltip.style.left = `${Math.max(0, Math.min(x + 12, this.#width - offsetWidth))}px`;
    this.#tooltip.style.top = `${y > offsetHeight + 12 ? y - offsetHeight - 8 : y + 16}px`;
  }
}
