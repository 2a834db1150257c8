package dev.roime.formats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.roime.application.fit.SalesHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SalesFileTest {
    private final List<String> notices = new ArrayList<>();
    private final ReadOptions.Builder options = ReadOptions.builder().notices(notices::add);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-03-31",
                "2025/3/31",
                "20250331",
                "31/03/2025",
                "3/31/25",
                "31.03.2025",
                "31-Mar-25",
                "31 March 2025",
                "Monday, March 31st, 2025",
                "2025-03-31T23:30:00-08:00",
                "3/31/2025 11:59 PM",
                "45747",
                "45747.75",
                "2025-W14"
            })
    void readsTheUsualSpellingsOfADate(String date) {
        SalesSeries series = only(read("date;price;units", date + ";2;5"));

        assertThat(series.timeline()).isEqualTo(Timeline.DATES);
        assertThat(LocalDate.ofEpochDay(series.time(0))).isEqualTo("2025-03-31");
    }

    @ParameterizedTest
    @CsvSource({
        "month,2025-03,2025-03-01", "month,Mar-25,2025-03-01", "month,202503,2025-03-01", "month,03/2025,2025-03-01",
        "year;month,2025;3,2025-03-01", "year;month,2025;March,2025-03-01", "week,202514,2025-03-31",
                "year;week,2025;14,2025-03-31"
    })
    void aWeekOrMonthStandsForItsFirstDay(String headings, String cells, LocalDate day) {
        assertThat(only(read(headings + ";price;units", cells + ";2;5")).time(0))
                .isEqualTo(day.toEpochDay());
    }

    @Test
    void oneDateAnywhereDecidesTheOrderOfAll() {
        assertThat(only(read("date,price,units", "02/01/2017,2,5", "13/01/2017,2,5"))
                        .time(0))
                .isEqualTo(day("2017-01-02"));
        assertThat(only(read("date,price,units", "02/01/2017,2,5", "02/13/2017,2,5"))
                        .time(0))
                .isEqualTo(day("2017-02-01"));
    }

    @Test
    void refusesDatesThatStayAmbiguousUntilTheFlagSettlesThem() {
        String[] file = {"date,price,units", "02/01/2017,2,5", "03/01/2017,2,5"};

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("Line 2", "2017-01-02 or 2017-02-01", "dmy");
        assertThatThrownBy(() -> read("date,price,units", "13/01/2017,2,5", "01/13/2017,2,5"))
                .hasMessageContaining("both");
        options.dateOrder("mdy");
        assertThat(only(read(file)).time(1)).isEqualTo(day("2017-03-01"));
    }

    @Test
    void findsColumnsUnderTheirUsualNames() {
        SalesFile file = read("Week,Item,Sales $,Sales,Qty,Unit Price,Closing Stock,Cost", "40,A,99,98,5,$2.50,7,1");

        SalesSeries series = only(file);
        assertThat(series.timeline()).isEqualTo(Timeline.WEEKS);
        assertThat(List.of(series.units(0), series.price(0), series.stock(0), series.unitCost(0)))
                .containsExactly(5.0, 2.5, 7.0, 1.0);
        assertThat(file.history().stockTiming()).contains(StockTiming.CLOSING);
        assertThat(notices).containsExactly("The column \"Sales\" was ignored.");
    }

    @Test
    void groupsByTheColumnsAskedForAndReadsFlagsAsControls() {
        SalesHistory history = read(
                        List.of("sku", "store"),
                        List.of("deal"),
                        "Product,Store,Price,Units,Deal\n007,2,3,4,Yes\n007,5,3,4,1\n007,2,3,4,")
                .history();

        assertThat(history.items()).containsOnlyKeys("007/2", "007/5");
        SalesSeries first = history.items().get("007/2");
        assertThat(List.of(first.control(0, 0), first.control(1, 0))).containsExactly(1.0, 0.0);
        assertThat(notices).containsExactly("Marked 2 periods as promotions.");
    }

    @Test
    void namesAndCountsTheRowsThatItCannotRead() {
        SalesFile file = read("date,price,units", "2025-01-01,2,5", "2025-02-30,2,5", "2025-01-03,free,5", "7,2,5");

        assertThat(only(file).size()).isEqualTo(1);
        assertThat(file.unreadableRows()).isEqualTo(3);
        assertThat(notices)
                .satisfiesExactly(
                        date -> assertThat(date).startsWith("Line 3: date is \"2025-02-30\""),
                        price -> assertThat(price).startsWith("Line 4: price is \"free\""),
                        mixed -> assertThat(mixed).contains("mixes dates and numbered periods"),
                        count -> assertThat(count).isEqualTo("Left out 3 rows that could not be read."));
    }

    @Test
    void refusesAHistoryThatCannotBeUsed() {
        assertThatThrownBy(() -> read("sku,units", "A,5")).hasMessageContaining("no column for price");
        assertThatThrownBy(() -> read("sku,price,units")).hasMessageContaining("no sales");
        assertThatThrownBy(() -> read(List.of("stor"), List.of(), "store,price,units\n1,2,3"))
                .hasMessageContaining("Did you mean store?");
    }

    @Test
    void asksWhenNoColumnIsKnownToNameTheItem() {
        assertThatThrownBy(() -> read("Artikel,price,units", "A,2,5", "B,2,5"))
                .hasMessageContainingAll("names the item?", "\"Artikel\"");
        options.column("Artikel=");
        assertThat(only(read("Artikel,price,units", "A,2,5", "B,2,5")).size()).isEqualTo(2);
    }

    @Test
    void warnsOfSkusThatLookAlike() {
        assertThat(read("sku,price,units", "Tea,2,5", "tea,2,5").history().items())
                .hasSize(2);
        assertThat(notices).singleElement(STRING).contains("\"Tea\" and \"tea\" look alike");
    }

    @ParameterizedTest
    @EnumSource(Timeline.class)
    void aHistoryThatIsPassedOnArrivesAsItLeft(Timeline timeline) throws IOException {
        List<String> controls = List.of("cost", "week", "a, \"b\"");
        SalesSeries series = SalesSeries.builder(timeline, controls)
                .add(0, Double.NaN, 3, 2110, Double.NaN, 0, 0, 1e30)
                .exposure(0.5)
                .add(timeline == Timeline.NONE ? 1 : 41, 1.234, 1e-7, Double.NaN, 0.3, 1, -2.5, 0)
                .stockOut(true)
                .build();
        Map<String, SalesSeries> items = new LinkedHashMap<>();
        Stream.of("", "=a/b ", "Total").forEach(sku -> items.put(sku, series));
        SalesHistory history = new SalesHistory(items, Optional.of(StockTiming.CLOSING));
        ByteArrayOutputStream csv = new ByteArrayOutputStream();

        SalesCsv.write(history, csv);

        assertThat(read(List.of(), controls, csv.toString(StandardCharsets.UTF_8))
                        .history())
                .usingRecursiveComparison()
                .withComparatorForType(Arrays::compare, double[].class)
                .isEqualTo(history);
    }

    private SalesFile read(String... lines) {
        return read(List.of(), List.of(), String.join("\n", lines));
    }

    private SalesFile read(List<String> by, List<String> controls, String text) {
        try (InputFile file =
                InputFile.spool(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "sales")) {
            return SalesFile.read(file, options.build(), by, controls);
        }
    }

    private static SalesSeries only(SalesFile file) {
        assertThat(file.history().items()).hasSize(1);
        return file.history().items().values().iterator().next();
    }

    private static long day(String date) {
        return LocalDate.parse(date).toEpochDay();
    }
}
