package dev.roime.cli.internal.base;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.catalog.CatalogFile;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.option.ItemText;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The items of a command about a catalogue: a file or a stored scenario, with the item flags filling the gaps. */
public final class CatalogOptions {
    @Option(names = "--scenario", paramLabel = "NAME[@REV]", description = "Read a stored catalogue in place of a file")
    private @Nullable String scenario;

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    @Mixin
    private final ItemFlags flags = new ItemFlags();

    /** The stored catalogue that was asked for, if any. */
    public Optional<String> scenario() {
        return Optional.ofNullable(scenario);
    }

    /** The item flags as one item, for a command that takes an item in place of a file. */
    public ItemDescription flagsAsItem() {
        return ItemText.parse(flags.given());
    }

    /**
     * Opens the catalogue for as long as {@code use} runs.
     *
     * @param file the command's file argument: {@code -} for standard input, null with {@code --scenario}
     * @param notices hears what the reader has to say, such as an unknown column
     */
    public <T> T read(
            Session session,
            @Nullable String file,
            PlanGoalOptions goal,
            Consumer<Notice> notices,
            Function<ItemSource, T> use) {
        if (scenario != null) {
            if (file != null || fileOptions.anyGiven()) {
                throw RoimeException.invalidInput("--scenario reads no file. Leave out the file and how to read it.");
            }
            Scenario stored = session.port(ManageScenarios.class).show(ScenarioRef.parse(scenario));
            goal.departureFrom(stored.revision()).map(Notice::plain).ifPresent(notices);
            ItemText.overruled(
                            flags.given(),
                            field -> stored.items().stream()
                                    .anyMatch(item -> item.entry().description().has(field)))
                    .ifPresent(notices);
            return use.apply(stored(stored));
        }
        if (file == null) {
            throw RoimeException.invalidInput(
                    "The catalogue is missing. Give a file, - for standard input, or --scenario NAME.");
        }
        try (InputFile input = FileOptions.open(session, file)) {
            return read(input, notices, use);
        }
    }

    /** The same for a file that is open already. */
    public <T> T read(InputFile input, Consumer<Notice> notices, Function<ItemSource, T> use) {
        ReadOptions.Builder builder = fileOptions.readOptions().details(notices);
        flags.given().forEach(builder::defaultValue);
        try (CatalogFile catalog = CatalogFile.open(input, builder.build())) {
            return use.apply(catalog);
        }
    }

    public boolean hasItemFlags() {
        return !flags.given().isEmpty();
    }

    /** A flag's value can carry a unit, so it is read anew in each stored item's period. */
    private ItemSource stored(Scenario stored) {
        Map<ItemField, String> given = flags.given();
        Map<Optional<String>, ItemDescription> byPeriod = new HashMap<>();
        return stored.catalog(item ->
                item.withDefaults(byPeriod.computeIfAbsent(item.text(ItemField.PERIOD), period -> {
                    Map<ItemField, String> inPeriod = new EnumMap<>(given);
                    period.ifPresent(name -> inPeriod.put(ItemField.PERIOD, name));
                    return ItemText.parse(inPeriod);
                })));
    }
}
