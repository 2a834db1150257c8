package dev.roime.formats.catalog;

import static dev.roime.formats.catalog.Reading.HEADER;
import static dev.roime.formats.catalog.Reading.ROW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.item.FieldNames;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headings, and the defaults that stand in for them. */
class ColumnsTest {
    private static final String NO_HOLDING = "sku,period,c,K,lambda,alpha,beta";

    @ParameterizedTest
    @CsvSource({
        "Holding rate (%/year),24,HOLDING_RATE,0.02",
        "Holding cost (% per year),24,HOLDING_RATE,0.02",
        "Annual holding rate,24%,HOLDING_RATE,0.02",
        "holding_rate_pct_per_year,2%/month,HOLDING_RATE,0.02",
        "Holding rate %,24 p.a.,HOLDING_RATE,0.02",
        "Holding cost [EUR per unit per year],6,HOLDING_COST,0.5",
        "HoldingCostYearly,6,HOLDING_COST,0.5"
    })
    void aHeadingsUnitAppliesToItsCells(String heading, String cell, ItemField field, double perMonth) {
        assertThat(Reading.of(NO_HOLDING + "," + heading, "A,Monthly,20,1000,6000,0.1,0.3," + cell)
                        .numbers(field))
                .singleElement(DOUBLE)
                .isCloseTo(perMonth, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Max stock (cases)", "Stock days", "Stock $", "Price %", "Min order (000s)"})
    void aUnitThatIsUnknownOrDoesNotSuitIsNeverPassedOver(String heading) {
        Reading reading = Reading.of(HEADER + "," + heading, ROW + ",5");

        assertThat(reading.items()).containsExactly(Reading.paperItem("A"));
        assertThat(reading.notices()).singleElement(STRING).contains("\"" + heading + "\" was ignored");
    }

    @Test
    void twoColumnsForOneFieldAreRefusedUntilOneIsIgnored() {
        String[] file = {HEADER + ",Cost", ROW + ",21"};

        assertThatThrownBy(() -> Reading.of(file))
                .hasMessageContainingAll("two columns for unit_cost")
                .extracting(Reading::remedy)
                .isEqualTo(Map.of("column", "Cost="));
        Reading reading = Reading.of(ReadOptions.builder().column("Cost="), file);
        assertThat(reading.numbers(ItemField.UNIT_COST)).containsExactly(20.0);
        assertThat(reading.notices()).isEmpty();
    }

    @Test
    void aProductNameYieldsToAnSku() {
        Reading reading = Reading.of("Product,Supplier," + HEADER, "Tea,Acme," + ROW);

        assertThat(reading.skus()).containsExactly("A");
        assertThat(reading.texts(ItemField.NAME)).containsExactly("Tea");
        assertThat(reading.texts(ItemField.SUPPLIER)).containsExactly("Acme");
        assertThat(reading.notices()).isEmpty();
    }

    @Test
    void aNameThatIsTheOnlyIdentityIsTheSku() {
        Reading named = Reading.of(HEADER.replace("sku", "Name"), ROW);
        Reading explained = Reading.of(ReadOptions.builder().column("Ware=name"), HEADER.replace("sku", "Ware"), ROW);

        assertThat(List.of(named, explained)).allSatisfy(reading -> {
            assertThat(reading.skus()).containsExactly("A");
            assertThat(reading.texts(ItemField.NAME)).containsExactly("");
        });
    }

    @Test
    void theSurestHeadingGivesTheNameAndItsTextIsKeptExactly() {
        Reading reading = Reading.of("Description,Name,VAT %," + HEADER, "Loose leaf,Tea – “Earl”,20," + ROW);

        assertThat(reading.texts(ItemField.NAME)).containsExactly("Tea – “Earl”");
        assertThat(reading.numbers(ItemField.TAX_RATE)).containsExactly(0.2);
        assertThat(reading.notices()).containsExactly("The column \"Description\" was ignored.");
    }

    @Test
    void theUserExplainsAHeadingWhoseUnitStillCounts() {
        ReadOptions.Builder options =
                ReadOptions.builder().column("lieferzeit (days)=lead_time").column("EK=c");

        Reading reading = Reading.of(options, HEADER + ",period,EK,Lieferzeit (days)", ROW + ",week,19,14");

        assertThat(reading.numbers(ItemField.UNIT_COST)).containsExactly(19.0);
        assertThat(reading.numbers(ItemField.LEAD_TIME)).containsExactly(2.0);
    }

    @ParameterizedTest
    @CsvSource({"sku=max_stok,Did you mean max_stock?", "Shelf=max_stock,has no column \"Shelf\"", "Shelf,THEIRS=ours"})
    void refusesAnExplanationThatDoesNotFit(String mapping, String cause) {
        assertThatThrownBy(() -> Reading.of(ReadOptions.builder().column(mapping), HEADER, ROW))
                .hasMessageContaining(cause);
    }

    @Test
    void anExplanationNeverDropsAPercentSign() {
        assertThat(Reading.of(ReadOptions.builder().column("Lager %=holding_cost"), HEADER + ",Lager %", ROW + ",25")
                        .problems())
                .containsExactly("Line 2: holding_cost is \"25\", but it cannot be a percentage.");
    }

    @Test
    void aMissingColumnIsOneRefusal() {
        assertThatThrownBy(() -> Reading.of("sku,c,lambda,alpha,beta", "A,20,6000,0.1,0.3"))
                .isInstanceOf(RoimeException.class)
                .hasMessageContainingAll("order_cost, holding_cost (or holding_rate)")
                .extracting(Reading::remedy, MAP)
                .containsOnlyKeys("order_cost", "holding_cost");
    }

    @Test
    void aDefaultConvertsByEachRowsPeriodAndYieldsToTheRow() {
        Reading reading = Reading.of(
                ReadOptions.builder()
                        .defaultValue(ItemField.HOLDING_RATE, "73%/year")
                        .defaultValue(ItemField.PERIOD, "year"),
                NO_HOLDING + ",holding_cost",
                "A,day,20,1000,6000,0.1,0.3,",
                "B,,20,1000,6000,0.1,0.3,",
                "C,day,20,1000,6000,0.1,0.3,15");

        assertThat(reading.items().get(0).number(ItemField.HOLDING_RATE)).hasValueCloseTo(0.002, within(1e-17));
        assertThat(reading.items().get(1).number(ItemField.HOLDING_RATE)).hasValue(0.73);
        assertThat(reading.items().get(2).number(ItemField.HOLDING_RATE)).isEmpty();
        assertThat(reading.fields()).contains(ItemField.HOLDING_RATE);
    }

    @ParameterizedTest
    @CsvSource({
        "ORDER_COST,forty,must be a number",
        "ORDER_COST,-40,must be above 0",
        "ORDER_COST,'1,000',could be 1000 or 1",
        "PACK_SIZE,0,empty",
        "PERIOD,fortnight,must be day",
        "STOCK_ELASTICITY,1,below 1",
        "SERVICE_LEVEL,95,service_level is 95",
        "DISCOUNTS,400,lot size:unit cost",
        "LEAD_TIME,3/week,length of time",
        "LEAD_TIME,3 days,no column for period",
        "MAX_PRICE_CHANGE,10%,no column for current_price"
    })
    void aBadDefaultIsRefusedBeforeAnyRow(ItemField field, String text, String cause) {
        assertThatThrownBy(() -> Reading.of(ReadOptions.builder().defaultValue(field, text), HEADER, ROW))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "DISCOUNTS,400:19",
        "PRICE_SENSITIVITY,0",
        "MIN_PRICE,1e6",
        "MIN_MARGIN,99%",
        "DEMAND_CURVE,Linear",
        "OBSERVED_MIN_PRICE,5"
    })
    void aDefaultThatMaySuitSomeRowsIsAccepted(ItemField field, String text) {
        assertThat(Reading.of(ReadOptions.builder().defaultValue(field, text), HEADER, ROW)
                        .items())
                .hasSize(1);
    }

    @Test
    void aHeadingsUnitOfTimeNeedsAPeriod() {
        assertThatThrownBy(() -> Reading.of(HEADER + ",Lead time (days)", ROW + ",3"))
                .hasMessageContaining("no column for period (to convert lead_time)");
    }

    @Test
    void aRowThatCouldNotBeFittedRepeatsItsReason() {
        Reading reading =
                Reading.of(HEADER + ",observations,fit_status,message", "A,20,1000,15,,,,4,no_fit,Too short.");

        assertThat(reading.problems()).containsExactly("Line 2: no demand could be fitted. Too short.");
        assertThat(reading.notices()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(ItemField.class)
    void everyAliasFindsItsField(ItemField field) {
        List<String> names = List.of("name", "product", "item name", "product name");

        assertThat(Stream.concat(Stream.of(field.key()), FieldNames.aliases(field).stream()))
                .allSatisfy(name ->
                        assertThat(FieldNames.find(name)).contains(names.contains(name) ? ItemField.NAME : field));
    }
}
