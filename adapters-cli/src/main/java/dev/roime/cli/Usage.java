package dev.roime.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_DESCRIPTION;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_DESCRIPTION_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_HEADER;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_PARAMETER_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_PARAMETER_LIST_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_SYNOPSIS;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_SYNOPSIS_HEADING;

import dev.roime.cli.internal.base.ItemFlags;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out a command's help. A command's header is its one-line summary, and its footer holds its examples. */
final class Usage {
    private static final int NARROWEST = 60;
    private static final int WIDEST = 110;
    private static final int OPTION_WIDTH = 28;
    private static final String ITEM_FLAGS = "itemFlags";

    private Usage() {}

    static String of(CommandLine command, int width) {
        UsageMessageSpec usage = command.getCommandSpec().usageMessage();
        if (command.getParent() == null) {
            introduce(usage);
        }
        usage.width(Math.max(NARROWEST, Math.min(width, WIDEST)))
                .longOptionsMaxWidth(OPTION_WIDTH)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .synopsisHeading("%nUsage: ")
                .descriptionHeading("%n")
                .footerHeading(usage.footer().length == 0 ? "" : "%nFor example:%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands:%n");
        command.setSeparator(" ");
        command.setHelpSectionKeys(List.of(
                SECTION_KEY_HEADER,
                SECTION_KEY_SYNOPSIS_HEADING,
                SECTION_KEY_SYNOPSIS,
                SECTION_KEY_DESCRIPTION_HEADING,
                SECTION_KEY_DESCRIPTION,
                SECTION_KEY_COMMAND_LIST_HEADING,
                SECTION_KEY_COMMAND_LIST,
                SECTION_KEY_FOOTER_HEADING,
                SECTION_KEY_FOOTER,
                SECTION_KEY_PARAMETER_LIST_HEADING,
                SECTION_KEY_PARAMETER_LIST,
                SECTION_KEY_OPTION_LIST_HEADING,
                SECTION_KEY_OPTION_LIST,
                ITEM_FLAGS));
        command.getHelpSectionMap().put(SECTION_KEY_FOOTER, Usage::examples);
        command.getHelpSectionMap().put(SECTION_KEY_OPTION_LIST, help -> options(help, false));
        command.getHelpSectionMap().put(ITEM_FLAGS, help -> options(help, true));
        return command.getUsageMessage(Help.Ansi.OFF);
    }

    private static void introduce(UsageMessageSpec usage) {
        usage.header("Roime tells a retailer what to charge, how much to order and when.")
                .customSynopsis("roime COMMAND [OPTIONS]")
                .description("Every command explains itself with --help.")
                .footer(
                        "  roime advise examples/orders.csv --products examples/products.csv --order-cost 20",
                        "  roime plan examples/catalog.csv",
                        "  roime solve --help");
    }

    /** Unwrapped, so that they can be copied. */
    private static String examples(Help help) {
        StringBuilder text = new StringBuilder();
        for (String line : help.commandSpec().usageMessage().footer()) {
            text.append(line.replace("%%", "%")).append('\n');
        }
        return text.toString();
    }

    private static String options(Help help, boolean itemFlags) {
        List<OptionSpec> options = help.commandSpec().options().stream()
                .filter(option -> !option.hidden() && ItemFlags.isOne(option) == itemFlags)
                .toList();
        if (options.isEmpty()) {
            return "";
        }
        String heading = itemFlags
                ? "\nItem fields. A value may carry its unit (25%/year, \"12 days\") if the item has a period:\n"
                : "";
        return heading + help.optionListExcludingGroups(options);
    }
}
