package eu.ownfunds.projection;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.time.LocalDate;

/** What the projection's tests share. */
final class Projections {
    static final Projector PROJECTOR = new Projector(RuleSet.load(RuleFolder.bundled(), line -> {}), 2, day -> {});

    private Projections() {}

    static Horizon horizon(String start, String until) {
        return Horizon.of(LocalDate.parse(start), LocalDate.parse(until));
    }

    static Dataset yaml(Path folder, String text) {
        return InputFiles.read(Fixtures.write(folder.resolve("book.yaml"), text));
    }
}
