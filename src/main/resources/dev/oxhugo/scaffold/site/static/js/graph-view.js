// One drawing of some notes, worked by pointer or keyboard. force-graph lays it out, and handles zooming and dragging.
import { element } from "./libraries.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ZOOMS = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };
const LABEL = { size: 11, longest: 26, most: 40 };
const LARGE = 300;

export class GraphView {
  #box;
  #graph;
  #nodes;
  #here;
  #chosen;
  #colours;
  #caption = element("p", { ariaLive: "polite" });
  /** Whether the view still follows the layout, which it does until the reader moves it. */
  #following = true;

  constructor(box, notes, here) {
    const nodes = new Map(notes.map((note) => [note, { note }]));
    const links = notes.flatMap((note) => [...note.neighbours]
      .filter((other) => nodes.has(other) && note.url < other.url)
      .map((other) => ({ source: nodes.get(note), target: nodes.get(other) })));
    this.#box = box;
    this.#nodes = [...nodes.values()].sort((one, other) => other.note.neighbours.size - one.note.neighbours.size);
    this.#here = nodes.get(here);

    const large = notes.length > LARGE;
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const ticks = large ? 70 : 200;
    this.#graph = new ForceGraph(box)
      .width(box.clientWidth).height(box.clientHeight)
      .d3AlphaDecay(5 / ticks).warmupTicks(still || !large ? ticks : 0).cooldownTicks(still ? 0 : 70)
      .nodeCanvasObject((node, pen, zoom) => this.#dot(node, pen, this.#radius(node, zoom), this.#colourOf(node)))
      .nodePointerAreaPaint((node, colour, pen, zoom) => this.#dot(node, pen, this.#radius(node, zoom) + 5 / zoom, colour))
      .linkColor((link) => (link.source === this.#chosen || link.target === this.#chosen ? this.#colours.link : this.#colours.edge))
      .linkWidth(large ? 0.3 : 1)
      .linkPointerAreaPaint(() => {})
      .onRenderFramePost((pen, zoom) => this.#label(pen, zoom))
      .onEngineTick(() => this.#fit())
      .onEngineStop(() => this.#fit())
      .onNodeHover((node) => this.#choose(node))
      .onNodeClick((node) => location.assign(node.note.url))
      // A finger or a wheel that passes over the small graph must still scroll the page.
      .enableZoomInteraction((event) => this.#isInDialog() || event.ctrlKey)
      .enablePanInteraction((event) => this.#isInDialog() || !event.touches);
    this.#graph.d3Force("charge").strength(-70).theta(large ? 1.5 : 0.9);
    this.#graph.d3Force("link").distance(40);
    this.#graph.d3Force("gather", (alpha) => this.#gather(alpha));
    this.#graph.graphData({ nodes: this.#nodes, links });
    this.#readColours();
    box.append(this.#caption);
    this.#choose(null);

    box.addEventListener("keydown", (event) => this.#press(event));
    box.addEventListener("blur", () => this.#choose(null));
    for (const type of ["pointerdown", "wheel"]) box.addEventListener(type, () => (this.#following = false), { capture: true, passive: true });
    new ResizeObserver(() => box.clientWidth && this.#graph.width(box.clientWidth).height(box.clientHeight)).observe(box);
    new MutationObserver(() => this.#readColours()).observe(document.documentElement, { attributes: true });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#readColours());
  }

  pause() {
    this.#graph.pauseAnimation();
  }

  resume() {
    this.#graph.resumeAnimation();
  }

  #isInDialog() {
    return this.#box.closest("dialog") !== null;
  }

  /** Keeps notes without links from drifting off, and gives the drawing the shape of its box. */
  #gather(alpha) {
    const shape = this.#graph.width() / this.#graph.height();
    for (const node of this.#nodes) {
      const pull = alpha * (node.note.neighbours.size > 0 ? 0.07 : 0.16);
      node.vx -= (node.x * pull) / shape;
      node.vy -= node.y * pull * shape;
    }
  }

  #fit() {
    if (!this.#following) return;
    this.#graph.zoomToFit(0, Math.min(90, this.#box.clientHeight / 7));
    this.#graph.zoom(Math.min(this.#graph.zoom(), this.#isInDialog() ? 4.5 : 1.8));
  }

  /** A canvas cannot use the style sheet's variables, so an element resolves them. */
  #readColours() {
    const probe = this.#box.appendChild(element("span", {}));
    this.#colours = Object.fromEntries(["page", "strong", "muted", "edge", "link"].map((name) => {
      probe.style.color = `var(--${name})`;
      return [name, getComputedStyle(probe).color];
    }));
    probe.remove();
    this.#redraw();
  }

  #redraw() {
    this.#graph.linkColor(this.#graph.linkColor());
  }

  #isDimmed(node) {
    return this.#chosen && node !== this.#chosen && node !== this.#here && !this.#chosen.note.neighbours.has(node.note);
  }

  #colourOf(node) {
    if (node === this.#here || node === this.#chosen) return this.#colours.link;
    return this.#isDimmed(node) ? this.#colours.edge : this.#colours.muted;
  }

  #radius(node, zoom) {
    const pixels = Math.min(2 + 0.7 * Math.sqrt(node.note.neighbours.size), 8) * Math.min(1.4, zoom ** 0.6);
    return (node === this.#here || node === this.#chosen ? Math.max(pixels, 6) : pixels) / zoom;
  }

  #dot(node, pen, radius, colour) {
    pen.beginPath();
    pen.arc(node.x, node.y, radius, 0, 2 * Math.PI);
    pen.fillStyle = colour;
    pen.fill();
  }

  /** Names as many notes as there is room for, the best linked first. */
  #label(pen, zoom) {
    pen.save();
    pen.resetTransform();
    pen.scale(devicePixelRatio, devicePixelRatio);
    const font = `${LABEL.size + (this.#isInDialog() ? 2 : 0)}px system-ui, sans-serif`;
    Object.assign(pen, { font, textBaseline: "top", lineJoin: "round", lineWidth: 3, strokeStyle: this.#colours.page });
    const taken = [];
    const large = this.#nodes.length > LARGE;
    const margin = large ? 25 : 3;
    const dots = large ? [] : this.#nodes.filter((node) => !this.#isDimmed(node)).map(({ x, y }) => this.#graph.graph2ScreenCoords(x, y));
    for (const node of new Set([this.#chosen, this.#here, ...this.#nodes])) {
      if (!node || this.#isDimmed(node) || taken.length === LABEL.most) continue;
      const { x, y } = this.#graph.graph2ScreenCoords(node.x, node.y);
      if (!this.#isInView(x, y)) continue;
      const { title } = node.note;
      const text = title.length > LABEL.longest ? `${title.slice(0, LABEL.longest - 1)}…` : title;
      const { width } = pen.measureText(text);
      const left = Math.max(4, Math.min(x - width / 2, this.#graph.width() - width - 4));
      const top = y + this.#radius(node, zoom) * zoom + 3;
      const overlaps = (other) => left < other.right + margin && other.left < left + width + margin && Math.abs(top - other.top) < LABEL.size + margin;
      const covers = (dot) => dot.x > left - 3 && dot.x < left + width + 3 && dot.y > top - 2 && dot.y < top + LABEL.size + 3;
      const stressed = node === this.#here || node === this.#chosen;
      if (taken.some(overlaps) || (!stressed && dots.some(covers))) continue;
      taken.push({ left, right: left + width, top });
      pen.fillStyle = stressed || large ? this.#colours.strong : this.#colours.muted;
      pen.strokeText(text, left, top);
      pen.fillText(text, left, top);
    }
    pen.restore();
  }

  #isInView(x, y) {
    return x > 0 && y > 0 && x < this.#graph.width() && y < this.#graph.height();
  }

  #choose(node) {
    this.#chosen = node;
    this.#caption.textContent = node?.note.title ?? (this.#isInDialog() && matchMedia("(hover)").matches ? this.#box.ariaLabel : "");
    this.#redraw();
  }

  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) {
      this.#step(ARROWS[event.key]);
    } else if (event.key in ZOOMS) {
      this.#graph.zoom(this.#graph.zoom() * ZOOMS[event.key]);
      if (this.#chosen) this.#graph.centerAt(this.#chosen.x, this.#chosen.y);
    } else if (event.key === "Enter" && this.#chosen) {
      location.assign(this.#chosen.note.url);
    } else {
      return;
    }
    this.#following = false;
    event.preventDefault();
  }

  /** Chooses the nearest note in a direction, where straying to the side counts double. */
  #step([right, down]) {
    const from = this.#chosen ?? this.#here ?? this.#nodes[0];
    let best = { node: from, cost: Infinity };
    for (const node of this.#nodes) {
      const ahead = (node.x - from.x) * right + (node.y - from.y) * down;
      const cost = ahead + 2 * Math.abs((node.x - from.x) * down - (node.y - from.y) * right);
      if (ahead > 0 && cost < best.cost) best = { node, cost };
    }
    if (!best.node) return;
    this.#choose(best.node);
    const { x, y } = this.#graph.graph2ScreenCoords(best.node.x, best.node.y);
    if (!this.#isInView(x, y)) this.#graph.centerAt(best.node.x, best.node.y);
  }
}
