// The JSON of the REST API, as far as the workbench and the report read it. No browser loads this.
// .ci/check-page-types holds it to the OpenAPI document.

/** An item's fields by key. A number may be text with its own unit, such as "25%/year". */
export type Item = Record<string, string | number>;

export interface Field {
  key: string;
  kind: "text" | "money" | "units" | "share" | "number";
  timing: "none" | "per_period" | "per_root_period" | "duration";
  description: string;
  alternative: string | null;
}

export type Figure =
  | "price"
  | "order_level"
  | "reorder_point"
  | "lot_size"
  | "cycle_time"
  | "inventory_cost_per_unit"
  | "expense_rate"
  | "profit_rate"
  | "roime"
  | "order_at";

export interface Result extends Record<Figure, number | null> {
  sku: string;
  objective: string;
  status: string;
  binding: string;
  message: string;
  location?: string;
  profit_gain?: number | null;
  availability?: number | null;
}

export type PlanRow = Result & { item?: Item };

/** A result that has a policy, and so every figure. */
export type Policy = Result & Record<Figure, number>;

export interface Breakdown {
  objective: string;
  purchasing: number;
  ordering: number;
  holding: number;
  stock: number[];
}

export interface Notice {
  code: string;
  message: string;
  fields: string[];
  figures: Record<string, number>;
  remedy: Record<string, string>;
}

export interface Solution {
  results: Result[];
  explanation: {
    breakdowns: Breakdown[];
    trade_off: { extra_profit: number; extra_expense: number; extra_return: number | null } | null;
  };
}

export interface Appraisal {
  results: (Record<Figure, number | null> & {
    profit_loss: number | null;
    roime_loss: number | null;
    broken_limits: string;
  })[];
  optima: Result[];
}

export interface Effect {
  objective: string;
  parameter: string;
  output: Figure;
  derivative: number;
  elasticity: number | null;
}

export interface Sensitivity {
  results: Effect[];
  findings: string[];
}

export interface ProfitableRange {
  parameter: string;
  value: number;
  from: number | null;
  to: number | null;
}

export interface Thresholds {
  results: ProfitableRange[];
  findings: string[];
}

export type SweepStep = Result & { value: number; change: number | null } & Record<`${Figure}_change`, number | null>;

export interface Sweep {
  results: SweepStep[];
  vary: string;
  base_value: number | null;
  base: Result[];
}

export interface Frontier {
  results: (Result & { hurdle: number })[];
}

/** What the charts of one item are drawn from. An analysis that could not be made is null. */
export interface Study {
  solution: Solution;
  prices?: Sweep | null;
  frontier?: Frontier | null;
  sensitivity?: Sensitivity | null;
  sweeps?: Sweep[];
  thresholds?: Thresholds | null;
}

export interface Money {
  expense_rate: number;
  profit_rate: number;
  roime: number | null;
}

export interface Totals extends Money {
  hurdle?: number | null;
  profit_gain?: number | null;
  upper_bound?: number | null;
}

export interface Plan {
  results: PlanRow[];
  /** By objective, where a plan has several. */
  totals: Totals | Record<string, Totals> | null;
  period: string | null;
  items: number;
  statuses: Record<string, number>;
  notices: string[];
  details: Notice[];
}

export type Action = "raise" | "lower" | "keep" | "stop";

export interface AdviceRow extends Result {
  name?: string;
  category?: string;
  supplier?: string;
  action: Action;
  reason: string;
  fit_status: string;
  current_price: number | null;
  price_change: number | null;
  current_demand: number | null;
  expected_demand: number | null;
  price_gain: number | null;
  price_gain_low: number | null;
  price_gain_high: number | null;
  chance_of_gain: number | null;
  stock_on_hand?: number | null;
  order_now?: number | null;
  observed_min_price: number | null;
  observed_max_price: number | null;
  item: Item;
}

export interface Setting {
  option: string;
  value: string;
  assumed: boolean;
  meaning: string;
}

export interface FittedHistory {
  sku: string;
  date: string[];
  units: (number | null)[];
  price: (number | null)[];
  fitted: (number | null)[];
}

export interface Advice {
  results: AdviceRow[];
  gain: { expected: number; low: number; high: number };
  today: Money;
  /** The advice, then the other aims. */
  plans: (Money & { objective: string })[];
  period: string | null;
  settings: Setting[];
  accuracy: Notice | null;
  histories?: FittedHistory[];
  details: Notice[];
}

export interface PricePoint {
  price: number;
  expected_demand: number;
  price_gain: number;
  price_gain_low: number;
  price_gain_high: number;
}
