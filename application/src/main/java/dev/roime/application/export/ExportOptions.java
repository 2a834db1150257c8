package dev.roime.application.export;

import dev.roime.domain.InvalidValueException;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which system to export to, and what only its user knows. Immutable. */
public final class ExportOptions {
    private static final int USUAL_DECIMALS = 2;

    private final String system;
    private final @Nullable String objective;
    private final @Nullable String location;
    private final @Nullable String warehouse;
    private final @Nullable String priceList;
    private final @Nullable Currency currency;
    private final boolean fractional;
    private final boolean largeChanges;

    private ExportOptions(Builder builder) {
        system = builder.system;
        objective = builder.objective;
        location = builder.location;
        warehouse = builder.warehouse;
        priceList = builder.priceList;
        currency = builder.currency;
        fractional = builder.fractional;
        largeChanges = builder.largeChanges;
    }

    /** Starts the options for the {@link ShopSystem} with this name. */
    public static Builder to(String system) {
        return new Builder(system);
    }

    public String system() {
        return system;
    }

    /** Whose rows to take, where the decisions are for several objectives. */
    public Optional<String> objective() {
        return Optional.ofNullable(objective);
    }

    /** Whose rows to take, where the decisions are for several stores. */
    public Optional<String> location() {
        return Optional.ofNullable(location);
    }

    /** What the system calls the place that reorder rules are for. */
    public Optional<String> warehouse() {
        return Optional.ofNullable(warehouse);
    }

    /** The system's list of selling prices, where it has several. */
    public Optional<String> priceList() {
        return Optional.ofNullable(priceList);
    }

    public Optional<Currency> currency() {
        return Optional.ofNullable(currency);
    }

    /** The decimals of a price: the currency's, or two. */
    public int decimals() {
        return currency == null ? USUAL_DECIMALS : currency.getDefaultFractionDigits();
    }

    /** Whether all goods are measured, not counted, whatever the products say. */
    public boolean fractional() {
        return fractional;
    }

    /** Whether prices that an edit has moved by more than half are meant. */
    public boolean allowsLargeChanges() {
        return largeChanges;
    }

    /** Collects the options. */
    public static final class Builder {
        private final String system;
        private @Nullable String objective;
        private @Nullable String location;
        private @Nullable String warehouse;
        private @Nullable String priceList;
        private @Nullable Currency currency;
        private boolean fractional;
        private boolean largeChanges;

        private Builder(String system) {
            this.system = system.strip().toLowerCase(Locale.ROOT);
        }

        public Builder objective(String name) {
            objective = named("objective", name);
            return this;
        }

        public Builder location(String name) {
            location = named("location", name);
            return this;
        }

        public Builder warehouse(String name) {
            warehouse = named("warehouse", name);
            return this;
        }

        public Builder priceList(String name) {
            priceList = named("price_list", name);
            return this;
        }

        /** Takes an ISO 4217 code, and throws {@link InvalidValueException} for anything else. */
        public Builder currency(String code) {
            currency = Currency.getAvailableCurrencies().stream()
                    .filter(each ->
                            each.getCurrencyCode().equalsIgnoreCase(code) && each.getDefaultFractionDigits() >= 0)
                    .findFirst()
                    .orElseThrow(() -> new InvalidValueException(
                            "currency", "is \"" + code + "\", but must be a currency's code, such as EUR or JPY."));
            return this;
        }

        public Builder fractional(boolean measured) {
            fractional = measured;
            return this;
        }

        public Builder allowLargeChanges(boolean allowed) {
            largeChanges = allowed;
            return this;
        }

        public ExportOptions build() {
            return new ExportOptions(this);
        }

        private static String named(String option, String name) {
            if (name.isBlank()) {
                throw new InvalidValueException(option, "is empty, but must be a name.");
            }
            return name;
        }
    }
}
