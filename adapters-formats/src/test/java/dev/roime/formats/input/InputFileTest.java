package dev.roime.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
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

    @Test
    void unpacksGzipFromAFileAStreamAndAnUpload(@TempDir Path folder) throws IOException {
        byte[] packed = gzip("sku\nA\n".getBytes(StandardCharsets.UTF_8));
        Path own = Files.write(folder.resolve("items.dat"), packed);

        for (InputFile file : List.of(
                InputFile.of(own),
                InputFile.spool(new ByteArrayInputStream(packed), "Standard input"),
                InputFile.upload(new ByteArrayInputStream(packed), "The body"))) {
            assertThat(file.path()).hasContent("sku\nA\n");
            file.close();
            assertThat(file.path()).doesNotExist();
        }
        assertThat(own).hasBinaryContent(packed);
    }

    @Test
    void refusesGzipThatIsCutShortOrUnpacksBeyondTheLimit() throws IOException {
        byte[] small = gzip(new byte[1000]);
        byte[] dense = gzip(new byte[65 << 20]);

        assertThatThrownBy(() -> InputFile.spool(new ByteArrayInputStream(small, 0, small.length - 9), "It"))
                .hasMessageContaining("damaged or cut short");
        assertThatThrownBy(() -> InputFile.upload(new ByteArrayInputStream(small), "It", 999))
                .hasMessageStartingWith("It unpacks to more than the limit of 999 bytes");
        assertThatThrownBy(() -> InputFile.spool(new ByteArrayInputStream(dense), "It"))
                .hasMessageStartingWith("It unpacks to more than the limit of 64 MB");
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
