package eu.ownfunds.input.xlsx;

import eu.ownfunds.input.values.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Marks the cells that are merged with a filled cell above them. A person sees the value beside every such row and the
 * file has it in the first alone, so to read them as empty would lose it, and to repeat it might multiply an amount.
 */
final class XlsxMerges {
    private static final byte[] MARK = "mergeCell".getBytes(StandardCharsets.US_ASCII);
    private static final int MOST = 500_000;

    private final List<Area> areas;
    private final Map<Integer, Area> openByColumn = new HashMap<>();
    private int next;

    /** The first column of a merged range of several rows. */
    record Area(int top, int bottom, int column) {}

    /** Starts a scan of a sheet with these areas. */
    XlsxMerges(List<Area> areas) {
        this.areas = areas;
    }

    /** The areas of a sheet, from the top. They are listed after its rows, so they take a pass of their own. */
    static List<Area> find(XlsxArchive archive, String name, String source) throws IOException {
        List<Area> areas = new ArrayList<>();
        if (mentionsAny(archive, name)) {
            try (XlsxPart part = archive.part(name, source)) {
                while (part.nextWithin(1)) {
                    if (part.name().equals("mergeCell")) {
                        String[] corners = part.attribute("ref").split(":", -1);
                        XlsxAddress first = XlsxAddress.parse(corners[0], part);
                        XlsxAddress last = XlsxAddress.parse(corners[corners.length - 1], part);
                        if (last.row() > first.row() && first.column() > 0) {
                            areas.add(new Area(first.row(), last.row(), first.column()));
                        }
                    }
                    if (areas.size() > MOST) {
                        throw part.refusal("the sheet has more than " + MOST + " merged ranges, which is the limit");
                    }
                }
            }
        }
        areas.sort(Comparator.comparingInt(Area::top));
        return areas;
    }

    /** Looks at the bare bytes, which is several times quicker than parsing them. Zeros are skipped for UTF-16. */
    private static boolean mentionsAny(XlsxArchive archive, String name) throws IOException {
        try (InputStream bytes = archive.bytes(name)) {
            byte[] buffer = new byte[1 << 16];
            int matched = 0;
            for (int read = bytes.read(buffer); read >= 0; read = bytes.read(buffer)) {
                for (int at = 0; at < read; at++) {
                    if (buffer[at] != MARK[matched]) {
                        matched = buffer[at] == 0 ? matched : 0;
                    } else if (++matched == MARK.length) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** Marks the cells of a row that holds something. Rows come in order. */
    void mark(int row, List<Cell> cells) {
        if (areas.isEmpty()) {
            return;
        }
        openByColumn.values().removeIf(area -> area.bottom() < row);
        for (Area area : openByColumn.values()) {
            if (isEmpty(cells, area.column())) {
                cells.set(
                        area.column() - 1,
                        XlsxCells.fault(
                                new XlsxAddress(row, area.column()),
                                "is merged with " + new XlsxAddress(area.top(), area.column())
                                        + "; unmerge them, and give each row its own value"));
            }
        }
        for (; next < areas.size() && areas.get(next).top() <= row; next++) {
            Area area = areas.get(next);
            if (area.top() == row && !isEmpty(cells, area.column())) {
                openByColumn.put(area.column(), area);
            }
        }
    }

    private static boolean isEmpty(List<Cell> cells, int column) {
        return column > cells.size() || cells.get(column - 1).text().isBlank();
    }
}
