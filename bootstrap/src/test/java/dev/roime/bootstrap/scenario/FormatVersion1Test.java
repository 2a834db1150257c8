package dev.roime.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the first release wrote, which every later one must read. The two files hold the same made-up scenarios, with
 * every field and status of that release. Never make them again: a new format gets new files beside them.
 */
class FormatVersion1Test {
    @TempDir
    Path folder;

    @Test
    void theStoreOpensWithAllThatItHeldAndTakesMore() throws IOException {
        Store store = new Store(copy("store-v1.db").toString());

        assertHoldsTheFixture(store);

        store.succeed("scenario save spring " + Run.PAPER_ITEM);
        store.succeed("scenario save deleted " + Run.PAPER_ITEM);
        assertThat(store.history("spring", "revision")).containsExactly("1", "2", "3");
        assertThat(store.history("deleted", "revision")).containsExactly("2");
    }

    @Test
    void theExportImportsWithAllThatItHeld() throws IOException {
        Store store = Store.in(folder, "new.db");

        store.succeed("scenario import", copy("export-v1.json").toString());

        assertHoldsTheFixture(store);
    }

    static InputStream fixture(String name) {
        return Objects.requireNonNull(FormatVersion1Test.class.getResourceAsStream(name));
    }

    private static void assertHoldsTheFixture(Store store) throws IOException {
        try (InputStream export = fixture("export-v1.json")) {
            JsonNode expected = new ObjectMapper().readTree(export).get("revisions");
            assertThat(expected).hasSize(4);
            assertContains(store.succeed("scenario export").json().get("revisions"), expected, "revisions");
        }
    }

    /** Later releases may add keys, but may drop or change none. */
    private static void assertContains(JsonNode actual, JsonNode expected, String path) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(key ->
                            assertContains(actual.path(key.getKey()), key.getValue(), path + "." + key.getKey()));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(path).isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                assertContains(actual.get(i), expected.get(i), path + "[" + i + "]");
            }
        } else {
            assertThat(actual.toString())
                    .as(path)
                    .isEqualTo(expected.toString())
                    .isNotEmpty();
        }
    }

    private Path copy(String name) throws IOException {
        try (InputStream bytes = fixture(name)) {
            return Files.write(folder.resolve(name), bytes.readAllBytes());
        }
    }
}
