package dev.roime.rest.server;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** For tests that can share one server with the real use cases. */
abstract class SharedServer {
    static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new TestServer(TestServer.useCases(folder));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static String about(String options) {
        return "{\"item\": " + TestServer.ITEM + (options.isEmpty() ? "" : ", " + options) + "}";
    }

    static String items(String options) {
        return "{\"items\": [" + TestServer.ITEM + "]" + (options.isEmpty() ? "" : ", " + options) + "}";
    }
}
