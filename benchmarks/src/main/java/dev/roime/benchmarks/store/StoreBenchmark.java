package dev.roime.benchmarks.store;

import dev.roime.benchmarks.MadeUpCatalog;
import dev.roime.benchmarks.Race;
import dev.roime.benchmarks.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** Saving 100,000 items to SQLite against planning them to a file, and listing large scenarios against small ones. */
public final class StoreBenchmark {
    private static final int ROUNDS = 7;
    private static final String PLAN = "plan, 100,000 items";
    private static final String SAVE = "scenario save, 100,000 items";
    private static final String LIST_LARGE = "scenario list, revisions of 100,000 items";
    private static final String LIST_SMALL = "scenario list, revisions of 10 items";

    private StoreBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            Path many = scratch.file("many.csv");
            Path few = scratch.file("few.csv");
            Path large = scratch.file("large.db");
            Path small = scratch.file("small.db");
            MadeUpCatalog.write(many, 100_000);
            MadeUpCatalog.write(few, 10);
            Function<String, Double> saving = new Race()
                    .add(
                            PLAN,
                            Race.roime(
                                    "plan",
                                    many.toString(),
                                    "-o",
                                    scratch.file("plan.csv").toString()))
                    .add(SAVE, save(many, large))
                    .add("scenario save, 10 items", save(few, small))
                    .run(ROUNDS);
            Function<String, Double> listing = new Race()
                    .add(LIST_LARGE, list(large))
                    .add(LIST_SMALL, list(small))
                    .run(ROUNDS);
            Race.report("save / plan", saving.apply(SAVE) / saving.apply(PLAN), "at most 4");
            Race.report("list, large / small", listing.apply(LIST_LARGE) / listing.apply(LIST_SMALL), "about 1");
        }
    }

    private static ProcessBuilder save(Path catalog, Path store) {
        return Race.roime("scenario", "save", "spring", catalog.toString(), "--store", store.toString());
    }

    private static ProcessBuilder list(Path store) {
        return Race.roime("scenario", "list", "--store", store.toString());
    }
}
