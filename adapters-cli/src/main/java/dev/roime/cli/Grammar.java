package dev.roime.cli;

import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ItemFlags;
import dev.roime.cli.internal.chain.ChainCommand;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Builds the parser: the commands, and the options that all of them have. */
final class Grammar {
    static final String STORE = "--store";
    static final String SERVER = "--server";

    private Grammar() {}

    /** A parser for a call that starts with this word; with all commands if the word names none. */
    static CommandLine startingWith(String word) {
        CommandSpec root = CommandSpec.create().name("roime");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version")
                .build());
        CommandLine parser = new CommandLine(root);
        for (String name : Subcommands.NAMES.contains(word) ? List.of(word) : Subcommands.NAMES) {
            parser.addSubcommand(name, Subcommands.create(name));
        }
        return completed(parser);
    }

    static CommandLine forChains() {
        CommandLine parser = new CommandLine(CommandSpec.create().name("roime-spark.jar"));
        ChainCommand.all().forEach(parser::addSubcommand);
        return completed(parser);
    }

    private static CommandLine completed(CommandLine parser) {
        complete(parser.getCommandSpec());
        // An argument that starts with @ is a name, not a file of more arguments.
        return parser.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .registerConverter(int.class, Grammar::wholeNumber)
                .registerConverter(Integer.class, Grammar::wholeNumber);
    }

    private static void complete(CommandSpec command) {
        addItemFlags(command, command);
        if (command.userObject() instanceof Action) {
            command.addOption(
                    text(STORE, "FILE|URL", "The scenario store: a SQLite file or a JDBC URL (or ROIME_STORE)"));
            if (!command.name().equals("serve")) {
                command.addOption(text(SERVER, "URL", "Run on this Roime server (or ROIME_SERVER)"));
            }
        }
        command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help")
                .build());
        for (CommandLine subcommand : command.subcommands().values()) {
            complete(subcommand.getCommandSpec());
        }
    }

    private static void addItemFlags(CommandSpec command, CommandSpec part) {
        if (part.userObject() instanceof ItemFlags flags) {
            flags.addTo(command);
        }
        for (CommandSpec mixin : part.mixins().values()) {
            addItemFlags(command, mixin);
        }
    }

    private static OptionSpec text(String name, String label, String description) {
        return OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    private static Integer wholeNumber(String text) {
        try {
            return Integer.valueOf(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("\"" + text + "\" must be a whole number of at most nine digits.");
        }
    }
}
