package dev.roime.spark;

import dev.roime.application.RoimeException;
import dev.roime.cli.ChainCall;
import dev.roime.cli.host.ChainResult;
import dev.roime.cli.host.Terminal;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** {@code spark-submit roime-spark.jar (sales | fit | plan | advise) INPUT OUTPUT [OPTIONS]}. */
public final class Submit {
    private Submit() {}

    public static void main(String[] arguments) {
        int status = run(
                arguments,
                System.err,
                () -> SparkSession.builder().appName("roime").getOrCreate());
        // A cluster manager takes any exit before the end of main for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(String[] arguments, OutputStream messages, Supplier<SparkSession> spark) {
        Terminal terminal = new Terminal(System.in, System.out, messages, System.getenv(), false);
        return ChainCall.run(terminal, arguments, (call, say) -> {
            try {
                return answer(call, spark.get(), say);
            } catch (Exception e) {
                // Scala throws checked exceptions without declaring them.
                if (e instanceof RuntimeException unchecked) {
                    throw unchecked;
                }
                throw new RoimeException(
                        RoimeException.Kind.OUTPUT_FAILED,
                        "Spark failed, and nothing was written: "
                                + String.valueOf(e.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse(""),
                        e);
            }
        });
    }

    private static ChainResult answer(ChainCall call, SparkSession spark, Consumer<String> say) {
        Location input = new Location(call.input(), spark);
        Optional<Location> products = call.products().map(name -> new Location(name, spark));
        WholeOutput output = new WholeOutput(
                new Location(call.output(), spark),
                Stream.concat(Stream.of(input), products.stream()).toList());
        ChainResult result =
                call.answer(input.read(call.encoding()), products.map(list -> list.read(call.encoding())), say);
        output.write(new Answer(result, spark));
        say.accept("Wrote " + call.output() + ".");
        return result;
    }
}
