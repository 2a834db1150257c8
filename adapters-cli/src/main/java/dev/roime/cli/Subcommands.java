package dev.roime.cli;

import dev.roime.cli.internal.advice.AdviseCommand;
import dev.roime.cli.internal.export.ExportCommand;
import dev.roime.cli.internal.fit.BacktestCommand;
import dev.roime.cli.internal.fit.FitCommand;
import dev.roime.cli.internal.item.EvaluateCommand;
import dev.roime.cli.internal.item.FrontierCommand;
import dev.roime.cli.internal.item.SensitivityCommand;
import dev.roime.cli.internal.item.SolveCommand;
import dev.roime.cli.internal.item.SweepCommand;
import dev.roime.cli.internal.item.ThresholdsCommand;
import dev.roime.cli.internal.plan.PlanCommand;
import dev.roime.cli.internal.sales.SalesCommand;
import dev.roime.cli.internal.scenario.ScenarioCommand;
import dev.roime.cli.internal.serve.ServeCommand;
import dev.roime.cli.internal.simulate.SimulateCommand;
import java.util.List;

/** The commands by name. Reading a command's annotations takes time, so a run makes only the one that it needs. */
final class Subcommands {
    /** In the order of the help. */
    static final List<String> NAMES = List.of(
            "advise",
            "plan",
            "sales",
            "fit",
            "backtest",
            "export",
            "solve",
            "evaluate",
            "simulate",
            "sensitivity",
            "thresholds",
            "sweep",
            "frontier",
            "scenario",
            "serve");

    private Subcommands() {}

    static Object create(String name) {
        return switch (name) {
            case "advise" -> new AdviseCommand();
            case "plan" -> new PlanCommand();
            case "sales" -> new SalesCommand();
            case "fit" -> new FitCommand();
            case "backtest" -> new BacktestCommand();
            case "export" -> new ExportCommand();
            case "solve" -> new SolveCommand();
            case "evaluate" -> new EvaluateCommand();
            case "simulate" -> new SimulateCommand();
            case "sensitivity" -> new SensitivityCommand();
            case "thresholds" -> new ThresholdsCommand();
            case "sweep" -> new SweepCommand();
            case "frontier" -> new FrontierCommand();
            case "scenario" -> new ScenarioCommand();
            case "serve" -> new ServeCommand();
            default -> throw new IllegalArgumentException("There is no command " + name + ".");
        };
    }
}
