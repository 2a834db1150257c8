// The charts that show which inputs matter.

/** @import { Chart } from "./chart.js" */
/** @import { Figure, Sensitivity, Sweep } from "./types.js" */
import { line, nameAxis, point, tooltip, xAxis, yAxis } from "./chart.js";
import { percentChange } from "./format.js";
import { FIGURES, fieldName, objective } from "./words.js";

/** @typedef {{ objective: string, figure: Figure }} Focus the figure whose response is shown, and whose policy it is */

const LOWER = "var(--pale)";
const CURVE_COLORS = ["focus", "rose", "olive", "green", "violet", "neutral"].map((name) => `var(--${name})`);

/**
 * What 1% more of the input does, as a share of the figure's size. The sign is the derivative's, because an
 * elasticity is positive where a loss deepens.
 *
 * @param {import("./types.js").Effect} effect
 */
export const relativeChange = ({ derivative, elasticity }) =>
  (Math.sign(derivative) * Math.abs(elasticity ?? Number.NaN)) / 100;

/**
 * @param {Sensitivity | null | undefined} sensitivity
 * @param {Focus} focus
 * @returns {Chart}
 */
export function tornadoChart(sensitivity, focus) {
  const figure = FIGURES[focus.figure].name.toLowerCase();
  const title = `What moves the ${figure}`;
  const effects = (sensitivity?.results ?? [])
    .filter((effect) => effect.objective === focus.objective && effect.output === focus.figure)
    .filter((effect) => effect.elasticity !== null)
    .map((effect) => ({ name: fieldName(effect.parameter), change: relativeChange(effect) }))
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  const strongest = effects[0];
  if (!strongest) {
    return { title, caption: `There is no ${figure} to measure a change from.` };
  }
  if (strongest.change === 0) {
    return { title, caption: `No small change of an input moves the ${figure} here.` };
  }
  const sides = [
    { name: "Input 1% higher", color: objective(focus.objective).color, sign: 1 },
    { name: "Input 1% lower", color: LOWER, sign: -1 },
  ];
  return {
    title,
    caption: `${strongest.name} matters most: 1% more changes the ${figure} by ${percentChange(strongest.change)} of itself.`,
    legend: sides,
    option: {
      tooltip: tooltip("item"),
      grid: { left: 8, right: 24, top: 10, bottom: 30, containLabel: true },
      xAxis: { ...xAxis(`Change in ${figure} (%)`, percentChange), splitNumber: 4, boundaryGap: ["18%", "18%"] },
      yAxis: nameAxis(effects.map((effect) => effect.name)),
      series: sides.map(({ name, color, sign }) => ({
        type: "bar",
        color,
        barGap: "-100%",
        barMaxWidth: 20,
        data: effects.map(({ name: input, change }, row) => ({
          ...point([sign * change, row], input, `${name}: ${percentChange(sign * change)}`),
          label: { show: sign > 0, position: change < 0 ? "left" : "right", color, formatter: percentChange(change) },
        })),
      })),
    },
  };
}

/**
 * The paper's Fig. 2.
 *
 * @param {Sweep[]} sweeps one for each input
 * @param {Focus} focus
 * @returns {Chart}
 */
export function responseChart(sweeps, focus) {
  const figure = FIGURES[focus.figure].name.toLowerCase();
  const title = "If an input is off by up to 50%";
  const curves = sweeps
    .map((sweep, index) => ({
      name: fieldName(sweep.vary),
      color: CURVE_COLORS[index % CURVE_COLORS.length] ?? LOWER,
      steps: sweep.results
        .filter((step) => step.objective === focus.objective && step.change !== null)
        .map((step) => ({ input: step.change, output: step[`${focus.figure}_change`] })),
    }))
    .filter((curve) => curve.steps.some((step) => step.output !== null));
  if (curves.length === 0) {
    return { title, caption: `There is no ${figure} to measure a change from.` };
  }
  // One explosive input would flatten all the others, so the axis stops at a tripling.
  const outputs = curves.flatMap((curve) => curve.steps.map((step) => step.output ?? 0));
  const [min, max] = [Math.min(...outputs) < -2 ? -2 : undefined, Math.max(...outputs) > 2 ? 2 : undefined];
  return {
    title,
    caption: `One input changes and the policy is chosen anew.${min || max ? " The chart stops at 200%." : ""}`,
    legend: curves,
    option: {
      tooltip: tooltip("axis"),
      xAxis: { ...xAxis("Change in the input (%)", percentChange), min: -0.5, max: 0.5, interval: 0.25 },
      yAxis: { ...yAxis(`Change in ${figure} (%)`, percentChange), min, max },
      series: curves.map(({ name, color, steps }, index) =>
        line(
          color,
          steps.map(({ input, output }) =>
            point([input, output], `Input ${percentChange(input)}`, `${name}: ${percentChange(output)}`),
          ),
          index % 2 === 0 ? "solid" : "dashed",
        ),
      ),
    },
  };
}
