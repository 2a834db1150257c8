package dev.roime.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFileTest {
    @Test
    void closingDeletesACopyButNeverTheUsersFile(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("items.csv"), "sku");
        InputFile copy = InputFile.upload(new ByteArrayInputStream(new byte[10]), "The body", 10);
        assertThat(copy.path()).hasSize(10);

        copy.close();
        InputFile.of(own).close();

        assertThat(copy.path()).doesNotExist();
        assertThat(own).exists();
    }

    @Test
    void refusesWithTheCause(@TempDir Path folder) {
        assertThatThrownBy(() -> InputFile.of(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> InputFile.of(folder.resolve("none.csv"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> InputFile.upload(new ByteArrayInputStream(new byte[11]), "The body", 10))
                .hasMessageStartingWith("The body is larger than the limit of 10 bytes");
    }
}
