package dev.roime.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./roime} in a small project of its own, with a Maven that counts builds and a Java that prints its arguments. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "These tests run the shell launcher.")
class LauncherIT {
    private static final String LAUNCH_SCRIPT = "bootstrap/src/main/dist/lib/launch.sh";

    @TempDir
    Path folder;

    private Path project;
    private Path source;

    @BeforeEach
    void makeProject() throws IOException {
        project = folder.resolve("my projects/roime");
        for (String file : List.of("roime", LAUNCH_SCRIPT)) {
            Files.createDirectories(project.resolve(file).getParent());
            Files.copy(Product.ROOT.resolve(file), project.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        source = Files.createFile(
                Files.createDirectories(project.resolve("domain/src/main")).resolve("Item.java"));
        tool("java", "printf '%s\\n' \"$@\"");
        tool("mvn", """
                echo build >> builds
                echo '[INFO] chatter'
                sleep "${BUILD_SECONDS:-0}"
                [ -f broken ] && echo '[ERROR] Item.java does not compile' && exit 1
                mkdir -p bootstrap/target/roime/lib && : > bootstrap/target/roime/lib/roime.jar""");
    }

    @Test
    void buildsOnceAndKeepsStandardOutputClean() throws Exception {
        Run first = Product.finish(roime("plan", "my file.csv", "*"));
        Run second = Product.finish(roime("plan"));

        assertThat(first.out().lines())
                .endsWith("plan", "my file.csv", "*")
                .noneMatch(line -> line.contains("chatter"));
        assertThat(first.err()).contains("Building Roime");
        assertThat(second.err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainWhenASourceIsChangedOrDeleted() throws Exception {
        Product.finish(roime());
        Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
        Product.finish(roime());
        assertThat(builds()).isEqualTo(2);

        Files.delete(source);
        Product.finish(roime());
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void severalAtOnceShareOneBuildEvenAfterABuilderWasKilled() throws Exception {
        Process gone = Product.command("true").start();
        gone.waitFor();
        Files.createSymbolicLink(project.resolve(".build-lock"), Path.of(Long.toString(gone.pid())));
        ProcessBuilder slow = roime("solve").redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        slow.environment().put("BUILD_SECONDS", "1");

        List<Process> runs = List.of(slow.start(), slow.start(), slow.start(), slow.start());

        for (Process run : runs) {
            assertThat(run.waitFor()).isZero();
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildSaysWhyAndIsTriedAgain() throws Exception {
        Path broken = Files.createFile(project.resolve("broken"));

        Run failed = Product.finish(roime());
        Files.delete(broken);

        assertThat(failed.status()).isEqualTo(3);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("Item.java does not compile", "build.log");
        assertThat(Product.finish(roime()).status()).isZero();
    }

    @Test
    void worksThroughAChainOfLinks() throws Exception {
        Files.createSymbolicLink(folder.resolve("near"), Path.of("my projects/roime/roime"));
        Path far = Files.createSymbolicLink(folder.resolve("bin/roime"), folder.resolve("near"));
        ProcessBuilder linked = roime("solve");
        linked.command().set(0, far.toString());

        assertThat(Product.finish(linked).out().lines())
                .endsWith(
                        "-jar",
                        project.resolve("bootstrap/target/roime/lib/roime.jar").toString(),
                        "solve");
    }

    @Test
    void javaOptsReplaceTheLaunchersOwnChoices() throws Exception {
        ProcessBuilder tuned = roime("plan");
        tuned.environment().put("JAVA_OPTS", "-Xmx64m -XX:+UseG1GC");

        assertThat(Product.finish(roime("plan")).out())
                .contains("UseParallelGC", "-Xmn")
                .doesNotContain("TieredStop");
        assertThat(Product.finish(tuned).out())
                .contains("-Xmx64m\n-XX:+UseG1GC\n-jar")
                .doesNotContain("UseParallelGC", "-Xmn");
    }

    private ProcessBuilder roime(String... arguments) {
        ProcessBuilder builder =
                Product.command(project.resolve("roime").toString()).directory(folder.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return builder;
    }

    private void tool(String name, String script) throws IOException {
        Path tool = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertThat(Files.writeString(tool, "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private int builds() throws IOException {
        return Files.readAllLines(project.resolve("builds")).size();
    }
}
