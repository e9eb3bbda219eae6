package eu.ownfunds.cases;

import java.nio.file.Path;
import java.util.List;

/** A case that lies in a policy's folder, and so runs with that policy. */
record PolicyCase(Path policy, GoldenCase inner) implements GoldenCase {
    @Override
    public String title() {
        return inner.title();
    }

    @Override
    public List<String> run(Bench bench) {
        return inner.run(bench.withPolicy(policy));
    }

    @Override
    public List<Path> update(Bench bench) {
        return inner.update(bench.withPolicy(policy));
    }
}
