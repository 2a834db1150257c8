package dev.roime.cli;

import dev.roime.cli.internal.base.ItemFlags;
import dev.roime.formats.option.ItemText;
import dev.roime.formats.text.Spelling;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;

/** Says what is wrong with an argument that a command does not take, and what may have been meant. */
final class StrayArgument {
    private StrayArgument() {}

    static String explain(String argument, CommandSpec command) {
        boolean hasCommands = !command.subcommands().isEmpty();
        if (argument.startsWith("-") && argument.length() > 1) {
            // Only the name is repeated: the value after an equals sign can be a password.
            String option = argument.split("=", 2)[0];
            return command.qualifiedName() + " has no option " + option + "."
                    + (hasCommands
                            ? " Options go after the command's own words."
                            : hint(option, command.optionsMap().keySet()));
        }
        if (hasCommands) {
            return command.qualifiedName() + " has no command \"" + argument + "\"."
                    + Spelling.hint(argument, command.subcommands().keySet());
        }
        String shown = argument.contains("://") ? "a URL" : "\"" + argument + "\"";
        return command.qualifiedName() + " does not expect " + shown
                + " here. Put an option's name before its value, and quotes around a value with spaces.";
    }

    /** A column may go by another name, such as {@code moq}; its flag does not, but the name tells which is meant. */
    private static String hint(String option, Set<String> options) {
        return ItemText.field(option)
                .map(ItemFlags::nameOf)
                .filter(options::contains)
                .map(flag -> " Did you mean " + flag + "?")
                .orElseGet(() -> Spelling.hint(option, options));
    }
}
