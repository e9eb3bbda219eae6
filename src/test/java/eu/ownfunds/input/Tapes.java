package eu.ownfunds.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Writes a folder of files, and reads it with or without a mapping. */
abstract class Tapes {
    static final String HEADER = "exposure_id,origination_date,gross_amount";

    @TempDir
    Path home;

    private Mapping mapping = Mapping.NONE;

    Path file(String name, String text) {
        Path file = home.resolve("in").resolve(name);
        Fixtures.write(file, text);
        return file;
    }

    void map(String yaml) {
        Fixtures.write(home.resolve("map.yaml"), yaml);
        mapping = Mapping.read(home.resolve("map.yaml"));
    }

    Dataset read() {
        return read(home.resolve("in"));
    }

    Dataset read(Path input) {
        return InputFiles.read(input, mapping);
    }

    <T extends Row> List<T> rows(Class<T> type) {
        return read().rows().stream().filter(type::isInstance).map(type::cast).toList();
    }

    List<Exposure> exposures(String text) {
        file("exposures.csv", text);
        return rows(Exposure.class);
    }

    void assertRefused(String... words) {
        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}
