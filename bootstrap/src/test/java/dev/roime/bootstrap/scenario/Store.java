package dev.roime.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.bootstrap.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A store, and calls of the command line on it. */
record Store(String location) {
    static Store in(Path folder, String name) {
        return new Store(folder.resolve(name).toString());
    }

    /** The call is split at spaces, and {@code more} is added as it is. */
    Run run(String call, String... more) {
        return pipe("", call, more);
    }

    Run pipe(String input, String call, String... more) {
        return Run.of(Map.of("ROIME_STORE", location), input, Run.arguments(call, more));
    }

    Run succeed(String call, String... more) {
        Run run = run(call, more);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    String export() {
        return succeed("scenario export").out();
    }

    List<String> history(String name, String column) {
        return succeed("scenario history --format csv", name).csv().stream()
                .map(row -> row.getField(column))
                .toList();
    }
}
