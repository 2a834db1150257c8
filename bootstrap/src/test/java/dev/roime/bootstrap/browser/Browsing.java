package dev.roime.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.server.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.chrome.ChromeDriver;

/** Gives each test a blank page with no kept work, and fails it on anything in the console. All tests share a browser and a server. */
final class Browsing implements BeforeEachCallback, AfterEachCallback {

    private Shared shared;
    private Page page;

    @Override
    public void beforeEach(ExtensionContext context) {
        Chromium.assumeInstalled();
        shared = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Shared.class, key -> Shared.start(), Shared.class);
        page = new Page(shared.driver());
        shared.driver()
                .executeCdpCommand(
                        "Storage.clearDataForOrigin",
                        Map.of("origin", shared.server().url(), "storageTypes", "indexeddb"));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (page != null) {
            assertThat(page.unexpectedConsoleLines())
                    .as("the browser's console")
                    .isEmpty();
        }
    }

    Page page() {
        return page;
    }

    /** Opens the workbench at an address such as {@code #catalogue}. */
    Page workbench(String address) {
        return page.open(shared.server().url() + "/" + address);
    }

    /** Waits until the browser has saved a file, which gets its name only when it is whole, and frees that name. */
    Path download(String name) throws IOException {
        Path file = shared.folder().resolve(name);
        page.await(name + " is downloaded", () -> file.toFile().length() > 0);
        return Files.move(
                file, Files.createTempDirectory(shared.folder(), "download").resolve(name));
    }

    private record Shared(Path folder, ServerProcess server, ChromeDriver driver) implements AutoCloseable {
        static Shared start() {
            try {
                Path folder = Files.createTempDirectory(Product.ROOT.resolve("bootstrap/target"), "browser");
                ServerProcess server =
                        ServerProcess.withoutToken(folder.resolve("store.db").toString(), folder);
                try {
                    return new Shared(folder, server, Chromium.start(folder));
                } catch (RuntimeException e) {
                    server.close();
                    throw e;
                }
            } catch (IOException | InterruptedException e) {
                throw new AssertionError("The server did not start.", e);
            }
        }

        @Override
        public void close() {
            try (server) {
                driver.quit();
            }
        }
    }
}
