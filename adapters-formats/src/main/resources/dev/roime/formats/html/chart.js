/** @import { EChartsOption } from "echarts" */
import { el, fill, swatch } from "./dom.js";

/**
 * @typedef {object} Chart
 * @property {string} title
 * @property {string} caption what to see in it, which is also what a screen reader gets
 * @property {{ name: string, color: string }[]} [legend]
 * @property {EChartsOption} [option] absent if there is nothing to draw; the caption then says why
 */

const INK = "var(--ink)";
const MUTED = "var(--muted)";
const RULE = "var(--faint)";
const PAPER = "var(--paper)";
export const NEUTRAL = "var(--neutral)";

/** Axis labels must name it themselves, or ECharts measures them in another font and clips them. */
const FONT = getComputedStyle(document.documentElement).fontFamily;

matchMedia("screen and (prefers-color-scheme: dark)").addEventListener("change", () => {
  for (const plot of document.querySelectorAll(".plot")) {
    plot.dispatchEvent(new Event("recolor"));
  }
});

/**
 * A copy with the theme's present colours in place of their variables, which a canvas does not know.
 *
 * @param {any} option
 * @param {CSSStyleDeclaration} theme
 * @returns {any}
 */
function colored(option, theme, key = "") {
  if (typeof option === "string") {
    return /color$/i.test(key) ? option.replace(/^var\((.+)\)$/, (_, name) => theme.getPropertyValue(name)) : option;
  }
  if (Array.isArray(option)) {
    return option.map((each) => colored(each, theme, key));
  }
  return option && typeof option === "object"
    ? Object.fromEntries(Object.entries(option).map(([name, value]) => [name, colored(value, theme, name)]))
    : option;
}

/** A card that holds one chart, and redraws it when its data, its size or the theme changes. */
export class ChartCard {
  #title = el("b");
  #caption = el("p");
  #legend = el("ul", { class: "legend" });
  #plot = el("div", { class: "plot", role: "img" });
  /** @type {EChartsOption | undefined} */
  #option;

  /** @param {string} name */
  constructor(name) {
    const caption = el("figcaption", {}, this.#title, this.#caption);
    this.element = el("figure", { class: "card chart", "data-chart": name }, caption, this.#legend, this.#plot);
    new ResizeObserver(() => this.#draw()).observe(this.#plot);
    this.#plot.addEventListener("recolor", () => this.#draw());
  }

  /** @param {Chart} chart */
  show({ title, caption, legend = [], option }) {
    fill(this.#title, title);
    fill(this.#caption, caption);
    fill(this.#legend, option && legend.map(({ name, color }) => el("li", {}, swatch(color), name)));
    this.#plot.setAttribute("aria-label", `Chart: ${title}`);
    this.#plot.hidden = !option;
    this.#option = option;
    this.#draw();
    return this;
  }

  #draw() {
    if (!this.#option || this.#plot.clientWidth === 0) {
      return;
    }
    // Canvas, because ECharts' SVG needs inline styles, which the content security policy forbids.
    // Two pixels to the point keep it sharp on paper.
    const chart =
      echarts.getInstanceByDom(this.#plot) ??
      echarts.init(this.#plot, undefined, { devicePixelRatio: Math.max(2, window.devicePixelRatio) });
    chart.resize();
    const option = {
      animation: false,
      textStyle: { fontFamily: FONT, color: INK },
      grid: { left: 8, right: 24, top: 34, bottom: 30, containLabel: true },
      ...this.#option,
    };
    chart.setOption(colored(option, getComputedStyle(this.#plot)), { notMerge: true });
  }
}

/**
 * @param {string} name with its unit
 * @param {(value: number) => string} formatter
 */
function valueAxis(name, formatter) {
  return /** @type {const} */ ({
    type: "value",
    name,
    axisLabel: { formatter, color: MUTED, fontFamily: FONT, hideOverlap: true },
    axisTick: { show: false },
    axisLine: { lineStyle: { color: "var(--edge)" } },
    splitLine: { lineStyle: { color: RULE } },
  });
}

/**
 * @param {string} name
 * @param {(value: number) => string} formatter
 */
export const xAxis = (name, formatter) =>
  /** @type {const} */ ({
    ...valueAxis(name, formatter),
    nameLocation: "middle",
    nameGap: 30,
    nameTextStyle: { color: MUTED },
  });

/**
 * @param {string} name
 * @param {(value: number) => string} formatter
 */
export const yAxis = (name, formatter) =>
  /** @type {const} */ ({
    ...valueAxis(name, formatter),
    nameTextStyle: { color: MUTED, align: "left" },
    axisLine: { show: false, onZero: false },
  });

/**
 * Names down the left side, the first on top.
 *
 * @param {string[]} names
 */
export const nameAxis = (names) =>
  /** @type {const} */ ({
    type: "category",
    data: names,
    inverse: true,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: "var(--edge)" } },
    axisLabel: { color: INK, fontFamily: FONT, interval: 0, formatter: shortened },
  });

/** @param {string[]} dates */
export const dateAxis = (dates) =>
  /** @type {const} */ ({
    type: "category",
    data: dates,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: "var(--edge)" } },
    axisLabel: { color: MUTED, fontFamily: FONT, hideOverlap: true },
  });

/** @param {string} name */
function shortened(name) {
  const letters = [...name.replace(/\s+/g, " ")];
  return letters.length > 20 ? `${letters.slice(0, 19).join("")}…` : letters.join("");
}

/**
 * A data point that carries the lines of its tooltip.
 *
 * @param {number | null | (number | null)[]} value
 * @param {string[]} lines
 */
export const point = (value, ...lines) => ({ value: [value].flat().map((each) => each ?? Number.NaN), lines });

/**
 * Shows the lines of the points under the pointer. It gives ECharts an element, because a string would be read as HTML.
 *
 * @param {"axis" | "item"} trigger
 * @returns {import("echarts").TooltipComponentOption}
 */
export function tooltip(trigger) {
  return {
    trigger,
    confine: true,
    backgroundColor: PAPER,
    borderColor: "var(--rule)",
    formatter: (hovered) => {
      const lines = [hovered].flat().flatMap(({ data }) => /** @type {{ lines?: string[] }} */ (data)?.lines ?? []);
      const rows = [...new Set(lines)].map((line) => el("div", {}, line));
      return el("div", { class: "tip" }, rows);
    },
  };
}

/**
 * @param {string} color
 * @param {ReturnType<typeof point>[]} data
 * @param {"solid" | "dashed" | "dotted"} type tells lines apart without colour
 * @returns {import("echarts").LineSeriesOption}
 */
export const line = (color, data, type = "solid") => ({
  type: "line",
  color,
  data,
  showSymbol: false,
  symbol: "circle",
  lineStyle: { width: 2.25, type },
});

/**
 * A labelled dot.
 *
 * @param {string} color
 * @param {ReturnType<typeof point>} at
 * @param {string} text
 * @param {import("echarts").ScatterSeriesOption["label"]} placement
 * @returns {import("echarts").ScatterSeriesOption}
 */
export const marker = (color, at, text, placement = { position: "top" }) => ({
  type: "scatter",
  data: [at],
  symbolSize: 11,
  z: 5,
  itemStyle: { color, opacity: 1, borderColor: PAPER, borderWidth: 2 },
  label: {
    show: true,
    formatter: () => text,
    color,
    fontWeight: 600,
    textBorderColor: PAPER,
    textBorderWidth: 3,
    ...placement,
  },
});
