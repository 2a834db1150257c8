package dev.roime.formats.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.json.Json;
import dev.roime.formats.json.JsonInput;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemJsonTest {
    private static final String PAPER = "'sku':'A','c':20,'K':1000,'lambda':6000,'alpha':0.1,'beta':0.3";

    @Test
    void takesNumbersUnitsAndNull() {
        ItemDescription item =
                ItemJson.read(json("{" + PAPER + ",'holding_cost':'180/year','period':'month','price':null}"));

        assertThat(item)
                .isEqualTo(Reading.paperItem("A").toBuilder()
                        .set(ItemField.PERIOD, "month")
                        .build());
    }

    @Test
    void aNameIsTheSkuUnlessThereIsOne() {
        assertThat(ItemJson.read(json("{'name':'Tea'}")))
                .isEqualTo(ItemDescription.builder().set(ItemField.SKU, "Tea").build());
        assertThat(ItemJson.read(json("{'name':'Tea','id':'7'}")).text(ItemField.NAME))
                .contains("Tea");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'max_stok':1}|max_stok is not a field of an item. Did you mean max_stock?",
                "{'unit_cost':true}|unit_cost must be a number",
                "{'unit_cost':[1]}|unit_cost must be a number",
                "{'sku':42}|sku must be a string",
                "{'c':1,'unit_cost':2}|unit_cost is given twice",
                "{'c':1,'c':2}|Duplicate",
                "{'lead_time':'3 days'}|period is missing",
                "[]|item must be a JSON object",
                "{'c':|ends too early",
                "{} {}|goes on after its end"
            })
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> ItemJson.read(json(text))).hasMessageContaining(cause);
    }

    @Test
    void inAListABadValueSpoilsOnlyItsItemButABadKeyTheWholeList() {
        ReadOptions defaults =
                ReadOptions.builder().defaultValue(ItemField.HOLDING_COST, "15").build();

        List<CatalogEntry> entries = entries("[{" + PAPER + "},{'sku':'B','c':'dear'}]", defaults);

        assertThat(entries.get(0).description()).isEqualTo(Reading.paperItem("A"));
        assertThat(entries.get(1).description().sku()).isEqualTo("B");
        assertThat(((CatalogEntry.Invalid) entries.get(1)).problem()).startsWith("Item 2: unit_cost is \"dear\"");
        assertThatThrownBy(() -> entries("[{},{'colour':1}]", defaults)).hasMessageStartingWith("Item 2: colour");
    }

    @Test
    void limitsNestingAndSize() {
        assertThat(json("[".repeat(32) + "]".repeat(32)).isArray()).isTrue();
        assertThatThrownBy(() -> json("[".repeat(33) + "]".repeat(33))).hasMessageContaining("limit of 32");
        InputStream endlessSpace = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, (byte) ' ');
                return length;
            }
        };
        assertThatThrownBy(() -> JsonInput.read(endlessSpace, parser -> Json.read(parser, JsonNode.class)))
                .hasMessageContaining("limit of 64 MB");
    }

    @Test
    void aRowThatItsSenderCouldNotReadStaysInvalid() {
        assertThat(entries("[{" + PAPER + ",'h':15,'problem':'Line 3: torn.'}]", ReadOptions.standard()))
                .containsExactly(new CatalogEntry.Invalid(Reading.paperItem("A"), "Line 3: torn."));
    }

    private static JsonNode json(String text) {
        return JsonInput.read(stream(text), parser -> Json.read(parser, JsonNode.class));
    }

    private static List<CatalogEntry> entries(String text, ReadOptions options) {
        return JsonInput.read(stream(text), parser -> ItemJson.readAll(parser, options));
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }
}
