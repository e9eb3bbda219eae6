package eu.ownfunds.cases;

import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the cases under some paths. */
public final class GoldenData {
    private GoldenData() {}

    /**
     * Every case, in a fixed order.
     *
     * @throws InputException where a path holds no case, or a file of cases is malformed
     */
    public static List<GoldenCase> find(List<Path> paths) {
        List<GoldenCase> cases = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw InputException.of(path.toString(), "there is no such file or folder");
            }
            int before = cases.size();
            collect(path, cases);
            if (cases.size() == before) {
                throw InputException.of(
                        path.toString(),
                        "there is no case here; expected .yaml files, or a return with an expected/ folder");
            }
        }
        return cases;
    }

    private static void collect(Path path, List<GoldenCase> cases) {
        if (!Files.isDirectory(path)) {
            if (path.toString().matches("(?is).*\\.ya?ml")) {
                cases.addAll(YamlCase.readAll(path));
            }
        } else if (WholeReturn.isAt(path)) {
            cases.add(new WholeReturn(path));
        } else {
            try (Stream<Path> children = Files.list(path)) {
                children.filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
                        .sorted()
                        .forEach(child -> collect(child, cases));
            } catch (IOException e) {
                throw InputException.of(path.toString(), "cannot be read: " + e.getMessage());
            }
        }
    }
}
