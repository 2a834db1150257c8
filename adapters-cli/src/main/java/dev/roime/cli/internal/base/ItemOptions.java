package dev.roime.cli.internal.base;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.formats.option.ItemText;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The item of a command about one item: its flags, or a stored item that the flags change. */
public final class ItemOptions {
    @Option(
            names = "--scenario",
            paramLabel = "NAME[@REV]",
            description = "Start from a stored item, chosen by --sku; the other item flags replace its values")
    private @Nullable String scenario;

    @Mixin
    private final ItemFlags flags = new ItemFlags();

    public ItemDescription item(Session session) {
        Map<ItemField, String> given = flags.given();
        if (scenario == null) {
            return ItemText.parse(given);
        }
        ItemDescription stored = session.port(ManageScenarios.class)
                .show(ScenarioRef.parse(scenario))
                .item(Optional.ofNullable(given.remove(ItemField.SKU)));
        ItemDescription changed = ItemText.override(stored, given);
        stored.text(ItemField.PERIOD)
                .filter(own -> !changed.text(ItemField.PERIOD).orElse("").equalsIgnoreCase(own))
                .ifPresent(own -> session.notice("The stored rates and times are per " + own
                        + ". --period renames the period, and converts none of them."));
        return changed;
    }
}
