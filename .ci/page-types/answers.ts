// Compiles only if each answer of the server fits the type under which the page reads it.

import type * as Files from "./site/api/file-types.js";
import type * as Stored from "./site/api/scenario-types.js";
import type * as Page from "./site/shared/types.js";
import type * as Wire from "./wire.js";

/** The keys, at any depth, that the page reads and the server never sends. An optional one would fit unnoticed. */
type Unsent<Read, Sent> = Read extends (infer Element)[]
  ? Unsent<Element, Extract<Sent, unknown[]>[number]>
  : Read extends object
    ? { [Key in keyof Read & string]-?: UnsentAt<Read, Sent, Key> }[keyof Read & string]
    : never;
type UnsentAt<Read, Sent, Key extends keyof Read> = string extends Key
  ? never
  : [ValueAt<Sent, Key>] extends [never]
    ? Key
    : Unsent<Read[Key], ValueAt<Sent, Key>>;
type ValueAt<Sent, Key> = Sent extends object ? (Key extends keyof Sent ? Sent[Key] : never) : never;

type Check<Read, Sent extends Read> = Unsent<Read, Sent>;
type None<Keys extends never> = Keys;

export type Answers = [
  None<Check<Page.Field, Wire.ItemField>>,
  None<Check<Page.Solution, Wire.SolveAnswer & { explanation: Wire.Explanation }>>,
  None<Check<Omit<Page.Study, "solution">, Wire.StudyAnswer>>,
  None<Check<Page.Appraisal, Wire.EvaluateAnswer>>,
  None<Check<Page.Plan, Wire.PlanAnswer>>,
  None<Check<Page.Advice, Wire.ShopAdvice>>,
  None<Check<Page.PricePoint, Wire.PricePoint>>,
  None<Check<Files.Preview, Wire.Preview>>,
  None<Check<Files.Export, Wire.ShopExport>>,
  None<Check<Stored.Revision, Wire.Revision>>,
  None<Check<Stored.Scenario, Wire.Scenario>>,
  None<Check<Stored.Diff, Wire.Diff>>,
  None<Check<import("./site/shared/backtest-view.js").Backtest, Wire.Predictions>>,
  None<Check<import("./site/shared/simulation-view.js").Simulation, Wire.SimulatedRules>>,
];
