package eu.ownfunds.projection;

import eu.ownfunds.output.PageText;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Projection;
import eu.ownfunds.results.Projection.Amounts;
import eu.ownfunds.results.Projection.Jump;
import eu.ownfunds.results.Projection.Point;
import eu.ownfunds.support.Mustaches;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** {@code projection.html}: one file that needs no script and no network. The template escapes every value. */
final class ProjectionPage {
    private ProjectionPage() {}

    static String html(Projection projection) {
        return Mustaches.fill(ProjectionPage.class, "page", PageText::escaped, model(projection));
    }

    private static Map<String, Object> model(Projection projection) {
        List<Point> points = projection.points();
        Map<String, Object> page = new HashMap<>();
        page.put("name", Objects.requireNonNullElse(projection.institution().name(), ""));
        page.put("currency", projection.institution().currency());
        page.put("start", projection.start().reportingDate());
        page.put("rulesSha256", projection.start().rulesSha256());
        page.put("inputSha256", projection.start().inputSha256());
        page.put("notes", projection.notes());
        page.put("warnings", projection.warnings());
        page.put("chart", new Chart(projection).model());
        page.put("base", projection.base().stream().map(ProjectionPage::point).toList());
        page.put("last", point(points.get(points.size() - 1)));
        page.put("points", points.stream().map(ProjectionPage::point).toList());
        page.put("moves", points.stream().anyMatch(point -> point.jumps() > 0));
        page.put(
                "steepest",
                points.stream()
                        .filter(point -> point.change().shortfall().isPositive())
                        .max(Comparator.comparing(point -> point.change().shortfall()))
                        .stream()
                        .map(ProjectionPage::point)
                        .toList());
        return page;
    }

    private static Map<String, Object> point(Point point) {
        long others = point.jumps() - point.largest().size();
        Map<String, Object> row = change(point.change());
        row.put("date", point.date());
        row.put("minimum", point.total().minimum());
        row.put("shortfall", point.total().shortfall());
        row.put("moved", point.jumps() == 0 ? "" : Counts.of(point.jumps(), "exposure"));
        row.put("largest", point.largest().stream().map(ProjectionPage::jump).toList());
        row.put("others", others == 0 ? "" : Counts.of(others, "other"));
        row.put("rest", change(point.beyond(point.largest())));
        return row;
    }

    private static Map<String, Object> jump(Jump jump) {
        Map<String, Object> row = change(jump.change());
        row.put("id", jump.exposureId());
        row.put("standing", jump.standing());
        row.put("paragraphs", String.join("; ", jump.paragraphs()));
        return row;
    }

    private static Map<String, Object> change(Amounts change) {
        return new HashMap<>(Map.of(
                "minimumChange", Amounts.signed(change.minimum()),
                "shortfallChange", Amounts.signed(change.shortfall())));
    }
}
