package dev.roime.cli.internal.scenario;

import picocli.CommandLine.Command;

/** {@code roime scenario}. */
@Command(
        name = "scenario",
        header = "Save, recall and compare decisions.",
        description = "A scenario keeps the items, the options and the results as they were computed. Saving under the"
                + " same name adds a revision; nothing is overwritten.",
        footer = {
            "  roime scenario save spring examples/catalog.csv --note \"First draft\"",
            "  roime scenario diff spring@1 spring"
        },
        subcommands = {
            SaveCommand.class,
            ShowCommand.class,
            ListCommand.class,
            HistoryCommand.class,
            DiffCommand.class,
            DeleteCommand.class,
            ExportCommand.class,
            ImportCommand.class
        })
public final class ScenarioCommand {}
