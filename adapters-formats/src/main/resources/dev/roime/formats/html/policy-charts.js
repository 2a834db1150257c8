// The charts that show why the objectives disagree.

/** @import { Chart } from "./chart.js" */
/** @import { Figure, Frontier, Solution, Sweep } from "./types.js" */
import { line, marker, NEUTRAL, point, tooltip, xAxis, yAxis } from "./chart.js";
import { counted, money, percent, quantity, rough, roughPercent, tick } from "./format.js";
import { FIGURES, figureTitle, hasPolicy, objective, objectivesIn } from "./words.js";

const MOST_CYCLES = 24;
const DEEPEST_LOSS = 0.25;

/**
 * One figure of the best policies at each value of a sweep. Against the price, this is the paper's Fig. 1.
 *
 * @param {Sweep | null | undefined} sweep
 * @param {Figure} figure
 * @param {{ name: string, title: string, format: import("./format.js").Format }} input what is varied
 * @param {string} period
 * @returns {Chart}
 */
export function sweepChart(sweep, figure, input, period) {
  const { name, format } = FIGURES[figure];
  const title = `${name} against ${input.name.toLowerCase()}`;
  if (!sweep?.results.some(hasPolicy)) {
    return { title, caption: `No ${input.name.toLowerCase()} in the range has a best policy to show.` };
  }
  const byPrice = sweep.vary === "price";
  const chosen = sweep.base.filter(hasPolicy).sort((a, b) => b[figure] - a[figure]);
  const peak = chosen[0];
  // Prices far too low lose so much that they would flatten the part worth seeing.
  const floor = byPrice && peak && peak[figure] > 0 ? -DEEPEST_LOSS * peak[figure] : -Infinity;
  const telling = sweep.results.filter((step) => hasPolicy(step) && step[figure] >= floor);
  const range = (telling.length > 1 ? telling : sweep.results).map((step) => step.value);
  const [from, to] = [Math.min(...range), Math.max(...range)];
  const objectives = objectivesIn(sweep.results);
  const lines = objectives.map((key) =>
    line(
      objective(key).color,
      sweep.results
        .filter((step) => step.objective === key && step.value >= from && step.value <= to)
        .map((step) =>
          point(
            [step.value, step[figure]],
            `${input.name} ${input.format(step.value)}`,
            `${objective(key).name}: ${hasPolicy(step) ? format(step[figure]) : step.status}`,
          ),
        ),
      key === "profit" ? "dashed" : "solid",
    ),
  );
  const markers = chosen.flatMap((best) => {
    const at = byPrice ? best.price : sweep.base_value;
    const towardsPeak = byPrice && peak ? Math.sign(peak.price - best.price) : 0;
    /** @type {Parameters<typeof marker>[3]} */
    const placement = best === peak ? { position: "top" } : { position: "bottom", offset: [16 * towardsPeak, 0] };
    return at === null
      ? []
      : marker(objective(best.objective).color, point([at, best[figure]]), format(best[figure]), placement);
  });
  return {
    title,
    caption: sweepCaption(sweep),
    legend: objectives.map(objective),
    option: {
      tooltip: tooltip("axis"),
      xAxis: { ...xAxis(input.title, input.format === roughPercent ? roughPercent : tick), scale: true },
      yAxis: {
        ...yAxis(figureTitle(figure, period), figure === "roime" ? roughPercent : tick),
        boundaryGap: [0, "6%"],
      },
      series: [...lines, ...markers],
    },
  };
}

/** @param {Sweep} sweep */
function sweepCaption({ vary, base_value }) {
  if (vary !== "price") {
    return "The best policy at each value. Dots mark the present one.";
  }
  return base_value === null
    ? "The best ordering at each price. Dots mark the prices chosen."
    : "The price is fixed at the dots; other prices are only a what-if.";
}

/**
 * @param {Solution} solution
 * @param {string} period
 * @returns {Chart}
 */
export function stockChart({ results, explanation }, period) {
  const title = "Stock over time";
  const cycles = explanation.breakdowns.flatMap(({ objective: key, stock }) => {
    const result = results.find((each) => each.objective === key);
    return hasPolicy(result) ? [{ key, stock, length: result.cycle_time }] : [];
  });
  if (cycles.length === 0) {
    return { title, caption: "There is no policy to follow." };
  }
  const lengths = cycles.map((cycle) => cycle.length);
  const horizon = Math.min(2.2 * Math.max(...lengths), MOST_CYCLES * Math.min(...lengths));
  const series = cycles.map(({ key, stock, length }) => {
    const { name, color } = objective(key);
    const teeth = Array.from({ length: Math.ceil(horizon / length) }, (_, cycle) =>
      stock.map((units, step) => {
        const time = (cycle + step / (stock.length - 1)) * length;
        return point([time, units], `${name}: ${quantity(units)} units after ${counted(time, period, rough)}`);
      }),
    );
    return { ...line(color, teeth.flat(), key === "profit" ? "dashed" : "solid"), areaStyle: { opacity: 0.07 } };
  });
  const timeAxis = xAxis(`Time (${period}s)`, tick);
  return {
    title,
    caption: "Each jump is a delivery; sales then draw the stock down.",
    legend: cycles.map(({ key }) => objective(key)),
    option: {
      tooltip: tooltip("axis"),
      xAxis: { ...timeAxis, max: horizon, axisLabel: { ...timeAxis.axisLabel, showMaxLabel: false } },
      yAxis: yAxis("Stock (units)", tick),
      series,
    },
  };
}

/**
 * @param {Frontier | null | undefined} frontier
 * @param {string} period
 * @returns {Chart}
 */
export function frontierChart(frontier, period) {
  const title = "What more expense buys";
  const steps = frontier?.results ?? [];
  const [richest, leanest] = [steps.at(0), steps.at(-1)];
  if (!hasPolicy(richest) || !hasPolicy(leanest)) {
    return { title, caption: "The frontier needs a profitable best policy at each end." };
  }
  if (richest.expense_rate <= leanest.expense_rate * (1 + 1e-6)) {
    return { title, caption: "Both objectives choose the same policy, so there is nothing to trade." };
  }
  /** @param {typeof richest} step */
  const at = (step) =>
    point(
      [step.expense_rate, step.profit_rate],
      `Expense ${money(step.expense_rate)}, profit ${money(step.profit_rate)} (${percent(step.roime)})`,
      `Price ${FIGURES.price.format(step.price)}, order ${quantity(step.lot_size)} units`,
      `Hurdle rate ${percent(step.hurdle)}`,
    );
  const nearAxis = leanest.profit_rate < 0.15 * richest.profit_rate;
  const [lean, rich] = [objective("roime"), objective("profit")];
  return {
    title,
    caption: "The frontier: the most profit that each level of expense can earn.",
    legend: [{ name: "Best policies between the two objectives", color: NEUTRAL }],
    option: {
      tooltip: tooltip("axis"),
      xAxis: xAxis(figureTitle("expense_rate", period), tick),
      yAxis: { ...yAxis(figureTitle("profit_rate", period), tick), boundaryGap: [0, "8%"] },
      series: [
        line(NEUTRAL, steps.filter(hasPolicy).map(at).reverse()),
        marker(
          lean.color,
          at(leanest),
          lean.name,
          nearAxis ? { position: "right", offset: [6, -8] } : { position: "bottom", align: "left" },
        ),
        marker(rich.color, at(richest), rich.name, { position: "top", align: "right" }),
      ],
    },
  };
}
