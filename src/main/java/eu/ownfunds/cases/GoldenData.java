package eu.ownfunds.cases;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.rules.RuleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the cases under some paths. Each list is in a fixed order, and a malformed file of cases is bad input. */
public final class GoldenData {
    private GoldenData() {}

    /** The cases under these paths, each of which must hold some. Those in a policy's folder run with that policy. */
    public static List<GoldenCase> find(List<Path> paths) {
        List<GoldenCase> cases = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw InputException.of(FaultCode.BAD_REQUEST, path.toString(), "there is no such file or folder");
            }
            List<GoldenCase> found = under(path, true);
            if (found.isEmpty()) {
                throw InputException.of(
                        FaultCode.BAD_REQUEST,
                        path.toString(),
                        "there is no case here; expected .yaml files, or a return with an expected/ folder");
            }
            cases.addAll(found);
        }
        return cases;
    }

    /** A policy's own cases, which run with it. It may have none. */
    public static List<GoldenCase> ofPolicy(Path policy) {
        return inside(policy).stream()
                .<GoldenCase>map(each -> new PolicyCase(policy, each))
                .toList();
    }

    /** Some cases, followed by those of a policy that are not among them. */
    public static List<GoldenCase> andOfPolicy(List<GoldenCase> cases, Path policy) {
        Set<String> known = cases.stream().map(GoldenCase::title).collect(Collectors.toSet());
        return Stream.concat(cases.stream(), ofPolicy(policy).stream().filter(each -> !known.contains(each.title())))
                .toList();
    }

    /** The cases in a policy's folder, to run on rules that already have the policy. */
    public static List<GoldenCase> inside(Path policy) {
        return under(policy, false);
    }

    private static List<GoldenCase> under(Path path, boolean findPolicies) {
        if (!Files.isDirectory(path)) {
            return path.toString().matches("(?is).*\\.ya?ml") ? List.copyOf(YamlCase.readAll(path)) : List.of();
        } else if (path.endsWith("mappings")) {
            return List.of(); // files for --map, which are YAML but no cases
        } else if (WholeReturn.isAt(path)) {
            return List.of(new WholeReturn(path));
        } else if (findPolicies && RuleFolder.isPolicy(path)) {
            return ofPolicy(path);
        }
        try (Stream<Path> children = Files.list(path)) {
            return children.filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
                    .sorted()
                    .flatMap(child -> under(child, findPolicies).stream())
                    .toList();
        } catch (IOException e) {
            throw InputException.of(FaultCode.BAD_REQUEST, path.toString(), "cannot be read: " + e.getMessage());
        }
    }
}
