/** @import { Chart } from "./chart.js" */
/** @import { ProfitableRange, Thresholds } from "./types.js" */
import { nameAxis, point, tooltip, xAxis } from "./chart.js";
import { bound, percentChange, quantity, rough } from "./format.js";
import { fieldName, inPlainWords } from "./words.js";

const RISE = { name: "A rise reaches break-even", color: "var(--neutral)" };
const FALL = { name: "A fall reaches break-even", color: "var(--soft)" };
const LONGEST_BAR = 2;

/** @param {number} change */
const distance = (change) => (change > LONGEST_BAR ? `${rough(1 + change)} times` : percentChange(change));

/**
 * @param {number} threshold
 * @param {number} change
 */
const nearSide = (threshold, change) => bound(threshold, change > 0 ? "below" : "above");

/**
 * How far each input is from the nearest value at which the item just breaks even.
 *
 * @param {Thresholds | null | undefined} thresholds
 * @returns {Chart}
 */
export function thresholdChart(thresholds) {
  const title = "Distance to break-even";
  const findings = inPlainWords(thresholds?.findings.join(" ") ?? "");
  const distances = nearestThresholds(thresholds?.results ?? []);
  if (distances.length === 0) {
    return { title, caption: findings || "No single input leads to a break-even point." };
  }
  const cut = distances.some(({ change }) => change > LONGEST_BAR);
  const names = nameAxis(distances.map(({ parameter }) => fieldName(parameter)));
  return {
    title,
    caption: `${findings}${cut ? " Bars stop at +200%." : ""}`,
    legend: [RISE, FALL],
    option: {
      tooltip: tooltip("item"),
      grid: { left: 8, right: 8, top: 10, bottom: 30, containLabel: true },
      xAxis: { ...xAxis("Change in the input (%)", percentChange), splitNumber: 3 },
      yAxis: [
        names,
        {
          ...nameAxis(
            distances.map(({ change, threshold }) => `${distance(change)}\nat ${nearSide(threshold, change)}`),
          ),
          axisLine: { show: false },
          axisLabel: { ...names.axisLabel, formatter: "{value}", lineHeight: 15 },
        },
      ],
      series: {
        type: "bar",
        barMaxWidth: 20,
        data: distances.map(({ parameter, value, threshold, change }, row) => ({
          ...point(
            [Math.min(change, LONGEST_BAR), row],
            fieldName(parameter),
            `Now ${quantity(value)}, breaks even at ${nearSide(threshold, change)}`,
          ),
          itemStyle: { color: (change > 0 ? RISE : FALL).color },
        })),
      },
    },
  };
}

/**
 * Each parameter's nearest threshold, the nearest first. A parameter at zero has no relative distance.
 *
 * @param {ProfitableRange[]} ranges
 */
function nearestThresholds(ranges) {
  const all = ranges
    .flatMap(({ parameter, value, from, to }) =>
      [from, to].flatMap((threshold) =>
        threshold === null || value === 0 ? [] : [{ parameter, value, threshold, change: threshold / value - 1 }],
      ),
    )
    .sort((a, b) => Math.abs(a.change) - Math.abs(b.change));
  return all.filter((each) => each === all.find(({ parameter }) => parameter === each.parameter));
}
