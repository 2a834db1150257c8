package dev.roime.bootstrap.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roime.bootstrap.LocalServer;
import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** What worked in release 0.1.0 still does. {@code .ci/check-release} also runs the tests that need its program. */
class ReleaseTest {
    private static final Path ANSWERS = Call.FOLDER.resolve("answers.json");

    @TempDir
    Path folder;

    @BeforeAll
    static void recordIfAsked(@TempDir Path folder) throws IOException, InterruptedException {
        if (Boolean.getBoolean("roime.record")) {
            try (ReleasedProgram release = new ReleasedProgram()) {
                Map<String, String> store =
                        Map.of("ROIME_STORE", folder.resolve("local.db").toString());
                String server = release.serve(folder.resolve("server.db"));
                List<String> lines = new ArrayList<>();
                for (Call call : Call.all()) {
                    JsonNode answer =
                            call.isRequest() ? call.send(server) : call.run(words -> release.run(store, words));
                    lines.add(Call.MAPPER
                            .createObjectNode()
                            .put("call", call.line())
                            .set("answer", answer)
                            .toString());
                }
                Files.writeString(ANSWERS, "[\n" + String.join(",\n", lines) + "\n]\n");
            }
        }
    }

    @Test
    void theCommandsAnswerAsTheyDid() throws IOException, InterruptedException {
        Map<String, String> store =
                Map.of("ROIME_STORE", folder.resolve("local.db").toString());

        assertThat(breaks(false, call -> call.run(words -> Run.of(store, "", words))))
                .isEmpty();
    }

    @Test
    void theRoutesAnswerAsTheyDid() throws IOException, InterruptedException {
        try (LocalServer server = new LocalServer(folder.resolve("server.db"))) {
            assertThat(breaks(true, call -> call.send(server.url()))).isEmpty();
        }
    }

    @Test
    void aLostKeyOrAnotherFigureIsABreakButAnAddedKeyOrOtherWordingIsNone() throws IOException {
        JsonNode recorded = Call.MAPPER.readTree(
                "{\"rows\": [{\"price\": 2, \"lot\": \"3\", \"sku\": \"a\", \"message\": \"x\"}]}");
        JsonNode today = Call.MAPPER.readTree(
                "{\"rows\": [{\"price\": 2.1, \"lot\": \"3.0000001\", \"message\": \"y\", \"more\": 1}]}");

        assertThat(Breaks.between("", recorded, today))
                .containsExactly("/rows/0/price was 2, and is 2.1", "/rows/0/sku is gone");
    }

    @Test
    @EnabledIfSystemProperty(named = ReleasedProgram.FOLDER, matches = ".+")
    void theReleasedClientGetsItsAnswersFromTodaysServer() throws IOException, InterruptedException {
        try (ReleasedProgram release = new ReleasedProgram();
                LocalServer server = new LocalServer(folder.resolve("server.db"))) {
            Map<String, String> remote = Map.of("ROIME_SERVER", server.url());

            assertThat(breaks(false, call -> call.run(words -> release.run(remote, words))))
                    .isEmpty();
        }
    }

    @Test
    @EnabledIfSystemProperty(named = ReleasedProgram.FOLDER, matches = ".+")
    void theReleasedClientReadsLabelledItemsAndAnEndedSeriesButRefusesToPlanWithoutATax() throws IOException {
        Path sales = Files.writeString(
                folder.resolve("ended.csv"),
                Files.readString(Call.FOLDER.resolve("sales.csv"))
                        .replaceAll("(Sea salt 500 g,2026-[^,]+,[^,]+),\\d+", "$1,0"));
        try (ReleasedProgram release = new ReleasedProgram();
                LocalServer server = new LocalServer(folder.resolve("server.db"))) {
            Map<String, String> remote = Map.of("ROIME_SERVER", server.url());
            Run.of(remote, "", Run.arguments("scenario save named --name Tea --category Drinks " + Run.PAPER_ITEM));
            Run.of(remote, "", Run.arguments("scenario save taxed --tax-rate 20% " + Run.PAPER_ITEM));

            assertThat(release.run(remote, "scenario", "show", "named").out()).contains("46.76");
            assertThat(release.run(remote, "plan", "--scenario", "taxed").err()).contains("tax_rate is no field");
            assertThat(release.run(remote, "fit", sales.toString()).csv()).hasSize(2);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = ReleasedProgram.FOLDER, matches = ".+")
    void todaysClientPlansOnTheReleasedServer() throws IOException {
        try (ReleasedProgram release = new ReleasedProgram()) {
            Map<String, String> remote = Map.of("ROIME_SERVER", release.serve(folder.resolve("server.db")));
            Call plan = new Call("plan @catalog.csv --format csv");

            assertThat(Breaks.between("", recorded(plan.line()), plan.run(words -> Run.of(remote, "", words))))
                    .isEmpty();
        }
    }

    private interface Program {
        JsonNode answer(Call call) throws IOException, InterruptedException;
    }

    private static List<String> breaks(boolean requests, Program program) throws IOException, InterruptedException {
        JsonNode recording = Call.MAPPER.readTree(ANSWERS.toFile());
        assertThat(recording.findValuesAsText("call"))
                .isEqualTo(Call.all().stream().map(Call::line).toList());
        List<String> breaks = new ArrayList<>();
        for (JsonNode recorded : recording) {
            Call call = new Call(recorded.get("call").asText());
            if (call.isRequest() == requests) {
                Breaks.between(call.line() + ": ", recorded.get("answer"), program.answer(call))
                        .forEach(breaks::add);
            }
        }
        return breaks;
    }

    private static JsonNode recorded(String call) throws IOException {
        JsonNode recording = Call.MAPPER.readTree(ANSWERS.toFile());
        return recording.get(recording.findValuesAsText("call").indexOf(call)).get("answer");
    }
}
