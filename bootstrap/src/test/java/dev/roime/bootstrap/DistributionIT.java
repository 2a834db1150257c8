package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked as a user would into a path with a space. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "These tests run the shell launcher.")
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "A quick build makes no archive.")
class DistributionIT {
    private static final String VERSION = System.getProperty("roime.version");
    private static final int OWNER_MAY_EXECUTE = 0b001_000_000;

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path apps = folder.resolve("my apps");
        home = apps.resolve("roime-" + VERSION);
        try (ZipFile zip =
                ZipFile.builder().setPath("target/roime-" + VERSION + ".zip").get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = apps.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                    assertThat(file.toFile().setExecutable((entry.getUnixMode() & OWNER_MAY_EXECUTE) != 0))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void runsThroughALinkFromAnotherFolder() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("roime"), folder.relativize(home.resolve("bin/roime")));

        Run version = Product.finish(Product.command(link.toString(), "--version"));
        Run plan = Product.finish(
                Product.command(link.toString(), "plan", "examples/catalog.csv").directory(home.toFile()));

        assertThat(version).isEqualTo(new Run(0, "roime " + VERSION + "\n", ""));
        assertThat(plan.out()).contains("Coffee beans");
        assertThat(plan.err()).isEmpty();
    }

    @Test
    void completesCommandsAndItemFlagsInBash() throws Exception {
        String script = """
                . "$0"
                offer() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_roime; echo "${COMPREPLY[@]}"; }
                offer roime thr
                offer roime solve --pack
                """;

        Run run = Product.finish(Product.command(
                "bash", "-c", script, home.resolve("completion/roime.bash").toString()));

        assertThat(run.lines()).containsExactly("thresholds", "--pack-size");
    }

    @Test
    void namesTheLicenceOfEveryLibrary() throws IOException {
        String notices = Files.readString(home.resolve("THIRD-PARTY.txt"));
        String[] libraries =
                home.resolve("lib").toFile().list((lib, name) -> name.endsWith(".jar") && !name.startsWith("roime"));

        assertThat(libraries).isNotEmpty().allSatisfy(jar -> assertThat(notices).contains(jar));
        assertThat(notices.split("\n\n", -1))
                .filteredOn(entry -> entry.contains(".jar)"))
                .allMatch(entry -> entry.contains("Licence: "));
    }

    @Test
    void hasAWindowsLauncherWithWindowsLineEnds() throws IOException {
        assertThat(Files.readString(home.resolve("bin/roime.cmd")))
                .startsWith("@echo off\r\n")
                .contains("lib\\roime.jar");
    }
}
