package dev.roime.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OutputCsvTest {
    private static final String HEADER = "sku,objective,status,price,order_level,reorder_point,lot_size,cycle_time,"
            + "inventory_cost_per_unit,expense_rate,profit_rate,roime,order_at,binding,message";

    @Test
    void streamsBatchesInTheOrderThatTheyRun() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlanWriter writer = PlanReport.forFields(Set.of()).writer(OutputFormat.CSV, out);
        Outcome clash =
                new Outcome(Status.INFEASIBLE, Optional.empty(), List.of("min_order", "max_stock"), "No, \"never\".");
        Runnable second = writer.prepare(List.of(Samples.planned("Café", clash)));
        Runnable first = writer.prepare(List.of(Samples.optimal("007")));
        assertThat(out.size()).isZero();

        first.run();
        second.run();
        writer.finish(Samples.summary(), List.of());

        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo(HEADER
                        + ",notices\n007,roime,optimal,46.5,144,0,144,0.30000000000000004,9.25,1.0E-7,2.5E20,0.4939,0,,,\n"
                        + "Café,roime,infeasible,,,,,,,,,,,min_order|max_stock,\"No, \"\"never\"\".\",\n");
    }

    @Test
    void addsTodaysPolicyWhenTheCatalogueHasIt() {
        Report empty = PlanReport.forFields(Set.of(ItemField.CURRENT_LOT_SIZE))
                .withItems()
                .whole(List.of(), Samples.summary(), List.of());

        assertThat(Samples.text(OutputFormat.CSV, empty))
                .isEqualTo(HEADER + ",current_profit_rate,current_roime,profit_gain,notices\n");
    }

    @Test
    void disarmsTextThatASpreadsheetWouldRun() {
        Report report = Samples.texts("=1+1", "+1", "-1", "@x", "\tx", "\nx", "''=x", "'x", "a=b", "a;=b", " a");

        assertThat(Samples.text(OutputFormat.CSV, report))
                .isEqualTo("sku\n'=1+1\n'+1\n'-1\n'@x\n\"'\tx\"\n\"'\nx\"\n'''=x\n'x\na=b\n\"a;=b\"\n\" a\"\n");
    }

    @Test
    void everyFiniteNumberReadsBackTheSame() {
        List<Double> numbers = new SplittableRandom(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .boxed()
                .toList();
        Report report = Report.of(List.of(Column.<Double>number("x", ColumnType.NUMBER, x -> x)), numbers);

        assertThat(Samples.text(OutputFormat.CSV, report).lines().skip(1).map(Double::valueOf))
                .isEqualTo(numbers);
    }

    @Test
    void reportsAFailedStreamWithItsCause() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();

        assertThatThrownBy(() -> OutputFormat.CSV.write(Samples.texts("a"), closed))
                .hasCauseInstanceOf(IOException.class)
                .isInstanceOfSatisfying(
                        RoimeException.class, e -> assertThat(e.kind()).isEqualTo(RoimeException.Kind.OUTPUT_FAILED));
    }
}
