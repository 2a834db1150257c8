package dev.roime.cli.internal.base;

import dev.roime.application.catalog.ItemField;
import dev.roime.formats.option.ItemText;
import java.util.EnumMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each {@link ItemField}. The parser's builder finds this mixin and lets it add them to its command. */
@Command
public final class ItemFlags {
    private final Map<ItemField, OptionSpec> flags = new EnumMap<>(ItemField.class);

    /** {@code --unit-cost} for {@code unit_cost}. */
    public static String nameOf(ItemField field) {
        return "--" + field.key().replace('_', '-');
    }

    /** Whether the option is the flag of an item's field. */
    public static boolean isOne(OptionSpec option) {
        return option.userObject() instanceof ItemField;
    }

    /** Adds every flag that the command has not taken for a meaning of its own. */
    public void addTo(CommandSpec command) {
        for (ItemField field : ItemField.values()) {
            String name = nameOf(field);
            if (!command.optionsMap().containsKey(name)) {
                OptionSpec flag = OptionSpec.builder(ItemText.symbol(field)
                                .map(symbol -> new String[] {name, "--" + symbol})
                                .orElse(new String[] {name}))
                        .type(String.class)
                        .userObject(field)
                        .paramLabel(field.kind() == ItemField.Kind.TEXT ? "TEXT" : "X")
                        .description(field.description().replace("%", "%%"))
                        .build();
                command.addOption(flag);
                flags.put(field, flag);
            }
        }
    }

    /** The text of each flag that was given. */
    public Map<ItemField, String> given() {
        Map<ItemField, String> given = new EnumMap<>(ItemField.class);
        for (Map.Entry<ItemField, OptionSpec> flag : flags.entrySet()) {
            String text = flag.getValue().getValue();
            if (text != null) {
                given.put(flag.getKey(), text);
            }
        }
        return given;
    }
}
