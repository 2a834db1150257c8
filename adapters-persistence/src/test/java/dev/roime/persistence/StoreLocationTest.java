package dev.roime.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreLocationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgres://ann:s3cret@localhost/roime",
                "jdbc:postgresql://ann:s3cret@localhost/roime",
                "jdbc:postgresql://ann:s3cret@localhost:5432/roime",
                "jdbc:postgresql://localhost/roime&password=s3cret",
                "jdbc:postgresql://localhost/roime?user=ann;password=s3cret",
                "jdbc:postgresql://localhost/roime?password=s3cret%zz",
                "jdbc:postgresql://localhost:port/roime?password=s3cret",
                "jdbc:mysql://localhost/roime?password=s3cret",
                "jdbc:oracle:thin:ann/s3cret@localhost",
                "host=localhost password=s3cret",
                "jdbc:sqlite:store.db?key=s3cret",
                "jdbc:sqlite::memory:",
                "jdbc:sqlite:",
                " "
            })
    void whatIsNoStoreIsRefusedWithoutBeingRepeated(String location) {
        assertThatThrownBy(() -> JdbcScenarioRepository.at(location))
                .hasMessageNotContaining("s3cret")
                .isInstanceOfSatisfying(
                        RoimeException.class, e -> assertThat(e.kind()).isEqualTo(RoimeException.Kind.INVALID_INPUT));
    }

    @ParameterizedTest
    @CsvSource({
        "Linux,      LANG,          /account/.local/share",
        "Linux,      HOME,          /set/.local/share",
        "Linux,      XDG_DATA_HOME, /set",
        "Mac OS X,   HOME,          /set/Library/Application Support",
        "Windows 11, LOCALAPPDATA,  /set",
        "Windows 11, HOME,          /account/AppData/Local"
    })
    void theDefaultIsInTheUsersDataDirectory(String system, String variable, String directory) {
        assertThat(Locations.defaultFile(system, Map.of(variable, "/set"), "/account"))
                .isEqualTo(Path.of(directory, "roime", "scenarios.db"));
    }
}
