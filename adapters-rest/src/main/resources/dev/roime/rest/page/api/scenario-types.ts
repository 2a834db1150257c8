import type { Advice, Plan, PlanRow } from "../shared/types.js";

export interface Revision extends Omit<Plan, "results"> {
  name: string;
  revision: number;
  saved_at: string;
  roime_version: string;
  note: string;
  kind: "plan" | "advice";
  gain?: Advice["gain"] | null;
  options: { objective: string | null; hurdle: number | null; budget: number | null; budget_period: string | null };
}

export interface Scenario extends Revision {
  results: (PlanRow & { problem?: string | null })[];
}

export type AdviceScenario = Revision & Advice;

type Compared<Key extends string> = Record<`${Key}_${"before" | "after" | "change"}`, number | null>;

export interface ItemChange extends Compared<"price" | "lot_size" | "profit_rate" | "roime"> {
  sku: string;
  objective: string;
  change: "added" | "removed" | "changed";
  inputs: string;
  status_before: string | null;
  status_after: string | null;
}

export interface TotalChange extends Compared<"expense_rate" | "profit_rate" | "roime"> {
  objective: string;
  objective_before: string;
}

export interface Diff {
  before: Revision;
  after: Revision;
  unchanged: number;
  notices: string[];
  totals: TotalChange[];
  settings?: { option: string; before: string | null; after: string | null }[];
  results: ItemChange[];
}
