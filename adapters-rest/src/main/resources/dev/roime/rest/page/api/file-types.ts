import type { Notice } from "../shared/types.js";

export interface FileColumn {
  heading: string;
  meaning: string;
  alternatives: string[];
  samples: string[];
}

export interface Preview {
  results: FileColumn[];
  kind: "sales" | "products";
  layout: string | null;
  order_lines: boolean;
  store_column: string | null;
  has_unit_costs: boolean;
  missing: string[];
  problems: Notice[];
}

export interface Export {
  files: { name: string; instructions: string }[];
  details: Notice[];
}
