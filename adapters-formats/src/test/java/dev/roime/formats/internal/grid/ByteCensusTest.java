package dev.roime.formats.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteCensusTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 7, 8, 65_535, 65_536, 65_546})
    void findsEveryKindOfByteWhereverItIs(int position, @TempDir Path folder) throws IOException {
        byte[] text = new byte[65_547];
        Arrays.fill(text, (byte) '#');
        for (int value = 0; value < 256; value++) {
            text[position] = (byte) value;

            assertThat(ByteCensus.of(Files.write(folder.resolve("text"), text)))
                    .isEqualTo(new ByteCensus(value < 128, value == '"'));
        }
    }
}
