package eu.ownfunds.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.input.mapping.Mapping;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Writes a folder of files, and reads it with or without a mapping. */
public abstract class Tapes {
    public static final String HEADER = "exposure_id,origination_date,gross_amount";

    @TempDir
    public Path home;

    private Mapping mapping = Mapping.NONE;

    public Path file(String name, String text) {
        Path file = home.resolve("in").resolve(name);
        Fixtures.write(file, text);
        return file;
    }

    public void map(String yaml) {
        Fixtures.write(home.resolve("map.yaml"), yaml);
        mapping = Mapping.read(home.resolve("map.yaml"));
    }

    public Dataset read() {
        return read(home.resolve("in"));
    }

    public Dataset read(Path input) {
        return InputFiles.read(input, mapping);
    }

    public <T extends Row> List<T> rows(Class<T> type) {
        return read().rows().stream().filter(type::isInstance).map(type::cast).toList();
    }

    public List<Exposure> exposures(String text) {
        file("exposures.csv", text);
        return rows(Exposure.class);
    }

    public void assertRefused(String... words) {
        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}
