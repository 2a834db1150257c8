package dev.roime.formats.input.item;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.formats.input.JsonInput;
import dev.roime.formats.input.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A catalogue that is passed on, as CSV or as JSON, arrives as it left. */
class ForwardingTest {
    private static final List<CatalogEntry> ENTRIES = entries();

    @Test
    void asCsv() throws IOException {
        Reading reading = forward(ENTRIES);

        assertThat(facts(reading.entries())).isEqualTo(facts(ENTRIES));
        assertThat(reading.fields()).isEqualTo(ItemSource.of(ENTRIES).fields());
        assertThat(reading.notices()).isEmpty();
    }

    @Test
    void evenIfNoRowHasAField() throws IOException {
        List<CatalogEntry> entries = List.of(new CatalogEntry.Invalid(ItemDescription.empty(), "Line 9: nothing."));

        assertThat(forward(entries).entries()).isEqualTo(entries);
        assertThat(forward(List.of()).entries()).isEmpty();
    }

    @Test
    void asJson() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            ItemJson.writeAll(json, ENTRIES);
        }

        List<CatalogEntry> read = JsonInput.read(
                new ByteArrayInputStream(bytes.toByteArray()),
                parser -> ItemJson.readAll(parser, ReadOptions.standard()));

        assertThat(facts(read)).isEqualTo(facts(ENTRIES));
    }

    private static Reading forward(List<CatalogEntry> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CatalogCsv.write(ItemSource.of(entries), bytes);
        return Reading.of(bytes.toByteArray());
    }

    private static List<Object> facts(List<CatalogEntry> entries) {
        return entries.stream()
                .map(entry -> entry instanceof CatalogEntry.Invalid ? entry : (Object) entry.description())
                .toList();
    }

    private static List<CatalogEntry> entries() {
        List<CatalogEntry> entries = new ArrayList<>();
        Random random = new Random(3);
        for (int i = 0; i < 2500; i++) {
            double cost = i % 2 == 0 ? 1.234 : Math.exp(200 * random.nextGaussian() % 600);
            entries.add(CatalogEntry.of(Reading.paperItem("S" + i).toBuilder()
                    .set(ItemField.UNIT_COST, cost)
                    .build()));
        }
        entries.add(new CatalogEntry.Invalid(Reading.paperItem("bad"), "=Row 7: unit_cost is \"1,5\",\nbut no."));
        Stream.of("", " ", " A ", "0042", "=1+1", "'=1", "'", "a\"b,c;d", "a\r\nb", "\tx", "\0", "Crème 🍮", "Total")
                .forEach(sku -> entries.add(CatalogEntry.of(Reading.paperItem(sku))));
        return entries;
    }
}
