/** @import { Chart } from "../shared/chart.js" */
/** @import { AdviceRow, FittedHistory, PricePoint } from "../shared/types.js" */
import { dateAxis, line, marker, NEUTRAL, point, tooltip, xAxis, yAxis } from "../shared/chart.js";
import { money, price, rough, signed, tick } from "../shared/format.js";

const SOLD = { name: "Sold", color: "var(--soft)" };
const FITTED = { name: "Expected by the fit", color: "var(--accent)" };
const PRICE = { name: "Price", color: "var(--orange)" };
const GAIN = { name: "Expected", color: "var(--accent)" };
const RANGE = { name: "Four times in five", color: "var(--pale)" };

/**
 * @param {FittedHistory | undefined} history
 * @param {string} period
 * @returns {Chart}
 */
export function historyChart(history, period) {
  const title = "Sales and price so far";
  if (!history) {
    return { title, caption: "A scenario keeps the advice, but not the sales. Drop the files again to see them." };
  }
  const { date, units, fitted, price: prices } = history;
  /** @type {(values: (number | null)[], name: string, format: typeof rough) => ReturnType<typeof point>[]} */
  const points = (values, name, format) =>
    values.map((value, at) => point([at, value], date[at] ?? "", `${name}: ${format(value)}`));
  return {
    title,
    caption: "The advice rests on how sales moved when the price did.",
    legend: [SOLD, FITTED, PRICE],
    option: {
      tooltip: tooltip("axis"),
      axisPointer: { link: [{ xAxisIndex: "all" }] },
      grid: [
        { left: 52, right: 32, top: 28, height: 44 },
        { left: 52, right: 32, top: 112, bottom: 24 },
      ],
      xAxis: [
        { ...dateAxis(date), show: false },
        { ...dateAxis(date), gridIndex: 1 },
      ],
      yAxis: [
        { ...yAxis("Price", price), min: "dataMin", max: "dataMax", interval: Number.MAX_VALUE },
        { ...yAxis(`Units per ${period}`, tick), gridIndex: 1, splitNumber: 3 },
      ],
      series: [
        { ...line(PRICE.color, points(prices, PRICE.name, price)), step: "middle", lineStyle: { width: 1.5 } },
        { type: "bar", color: SOLD.color, data: points(units, SOLD.name, rough), xAxisIndex: 1, yAxisIndex: 1 },
        { ...line(FITTED.color, points(fitted, "Expected", rough)), xAxisIndex: 1, yAxisIndex: 1 },
      ],
    },
  };
}

/**
 * @param {PricePoint[]} curve
 * @param {AdviceRow} row
 * @param {string} period
 * @returns {Chart}
 */
export function profitChart(curve, row, period) {
  const title = "Profit against price";
  if (curve.length < 2) {
    return { title, caption: "The history does not show what another price would earn." };
  }
  const gain = signed(money);
  /** @param {PricePoint} at */
  const described = (at) =>
    point(
      [at.price, at.price_gain],
      `Price ${price(at.price)}`,
      `Gain ${gain(at.price_gain)} (${gain(at.price_gain_low)} to ${gain(at.price_gain_high)})`,
      `Sales ${rough(at.expected_demand)} per ${period}`,
    );
  const chosen = curve.find((at) => at.price === row.price && at.price !== row.current_price);
  const seen =
    row.observed_min_price !== null &&
    `It has sold at ${price(row.observed_min_price)} to ${price(row.observed_max_price)}.`;
  return {
    title,
    caption: `What each price would gain over today’s. ${seen || ""}`,
    legend: [GAIN, RANGE],
    option: {
      tooltip: tooltip("axis"),
      xAxis: { ...xAxis("Price", tick), scale: true, splitNumber: 4 },
      yAxis: yAxis(`Gain per ${period}`, signed(tick)),
      series: [
        band(curve),
        line(GAIN.color, curve.map(described)),
        marker(NEUTRAL, point([row.current_price, 0]), `Today ${price(row.current_price)}`, { position: "bottom" }),
        ...(chosen ? [marker(GAIN.color, point([chosen.price, chosen.price_gain]), `New ${price(chosen.price)}`)] : []),
      ],
    },
  };
}

/**
 * The range as one polygon, since stacked areas cannot cross zero.
 *
 * @param {PricePoint[]} curve
 * @returns {import("echarts").CustomSeriesOption}
 */
function band(curve) {
  const outline = [
    ...curve.map((at) => [at.price, at.price_gain_high]),
    ...curve.map((at) => [at.price, at.price_gain_low]).reverse(),
  ];
  return {
    type: "custom",
    color: RANGE.color,
    data: outline,
    silent: true,
    renderItem: ({ dataIndex }, api) => ({
      type: "polygon",
      ignore: dataIndex > 0,
      shape: { points: outline.map((corner) => api.coord(corner)) },
      style: { fill: String(api.visual("color")), opacity: 0.55 },
    }),
  };
}
