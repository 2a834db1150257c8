package dev.roime.application;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

public final class Fixtures {
    private Fixtures() {}

    public static ItemDescription.Builder paper() {
        return ItemDescription.builder()
                .set(ItemField.UNIT_COST, 20)
                .set(ItemField.ORDER_COST, 1000)
                .set(ItemField.HOLDING_COST, 15)
                .set(ItemField.DEMAND_SCALE, 6000)
                .set(ItemField.PRICE_SENSITIVITY, 0.1)
                .set(ItemField.STOCK_ELASTICITY, 0.3);
    }

    /** The rows of an independently computed table, without their empty cells. The tables quote nothing. */
    public static List<Map<String, String>> reference(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream("/reference/" + name + ".csv")) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> IntStream.range(0, cells.length)
                            .filter(i -> !cells[i].isEmpty())
                            .boxed()
                            .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                    .toList();
        }
    }

    public static ItemDescription item(Map<String, String> row) {
        ItemDescription.Builder item = ItemDescription.builder();
        row.forEach((key, value) -> {
            ItemField field = ItemField.withKey(key).orElseThrow();
            if (field.kind() == ItemField.Kind.TEXT) {
                item.set(field, value);
            } else {
                item.set(field, Double.parseDouble(value));
            }
        });
        return item.build();
    }
}
