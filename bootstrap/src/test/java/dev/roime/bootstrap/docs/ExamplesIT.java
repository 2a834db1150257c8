package dev.roime.bootstrap.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.roime.bootstrap.Product;
import dev.roime.bootstrap.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the README and the manual show, page by page, and holds them to the output shown. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The examples are shell commands.")
class ExamplesIT {
    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicNode> everyCommandWorksAsShown() throws IOException {
        List<DynamicNode> pages = new ArrayList<>();
        for (Path page : Example.pages()) {
            String name = page.getFileName().toString();
            Path folder = freshClone(name);
            pages.add(dynamicContainer(
                    name,
                    Example.in(Files.readAllLines(page)).stream()
                            .map(example ->
                                    dynamicTest("line " + example.line(), () -> check(name, example, folder)))));
        }
        return pages;
    }

    private static void check(String page, Example example, Path folder) throws Exception {
        Files.writeString(folder.resolve(".example.sh"), example.script());
        ProcessBuilder builder = Product.command("sh", "-e", ".example.sh").directory(folder.toFile());
        builder.environment().put("ROIME_STORE", folder.resolve("scenarios.db").toString());
        builder.environment().put("LAUNCHER", Product.LAUNCHER.toString());

        Run run = Product.finish(builder);

        String place = page + ":" + example.line() + "\n" + example.script() + "\n" + run.err();
        assertThat(run.status()).as(place).isZero();
        assertThat(run.lines()).as(place).containsAll(example.expected());
    }

    private Path freshClone(String name) throws IOException {
        Path folder = scratch.resolve(name);
        Path examples = Files.createDirectories(folder.resolve("examples"));
        try (Stream<Path> files = Files.list(Product.ROOT.resolve("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, examples.resolve(file.getFileName()));
            }
        }
        Path roime = Files.writeString(folder.resolve("roime"), "#!/bin/sh\nexec sh \"$LAUNCHER\" \"$@\"\n");
        assertThat(roime.toFile().setExecutable(true)).isTrue();
        return folder;
    }
}
