package io.graphsure.sheets.internal;

import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Source;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook: the one that was named, or else the first that is visible, filled and no cover. */
final class ChosenSheet implements Dataset, Table {
    private static final int GLANCED_ROWS = 200;
    private static final int WORDS_IN_PROSE = 4;
    private static final Pattern COVER = Pattern.compile(
            "(?i)(cover|(table of )?contents|notes|read ?me|about|info(rmation)?|meta ?data|title|index|intro(duction)?|deckblatt|inhalt)([ _]?(sheet|page))?");

    private final Source source;
    private final WorkbookIndex book;
    private final WorkbookIndex.Tab tab;
    private boolean warned;

    ChosenSheet(Source source) throws IOException {
        this.source = source;
        book = new WorkbookIndex(source.path());
        List<Glance> filled = new ArrayList<>();
        for (WorkbookIndex.Tab each : book.tabs()) {
            Glance glance = new Glance(each);
            if (each.isVisible()) {
                new SheetRows(source, book, each.part()).read(GLANCED_ROWS, glance);
            }
            if (glance.cells > 0) {
                filled.add(glance);
            }
        }
        int usual = Stream.concat(filled.stream().filter(glance -> !glance.isCover()), filled.stream())
                .mapToInt(glance -> book.tabs().indexOf(glance.tab))
                .findFirst()
                .orElse(-1);
        tab = book.tabs()
                .get(source.choose(
                        "sheet",
                        book.tabs().stream().map(WorkbookIndex.Tab::name).toList(),
                        usual,
                        filled.size() > 1));
    }

    /** What the first rows of a sheet hold. */
    private static final class Glance implements Visitor {
        final WorkbookIndex.Tab tab;
        long cells;
        long numbers;
        long prose;
        long wideRows;

        Glance(WorkbookIndex.Tab tab) {
            this.tab = tab;
        }

        @Override
        public void visit(List<@Nullable Object> row) {
            long filled = row.stream()
                    .filter(cell -> cell != null && !cell.toString().isBlank())
                    .count();
            cells += filled;
            wideRows += filled > 1 ? 1 : 0;
            numbers += row.stream().filter(Number.class::isInstance).count();
            prose += row.stream()
                    .filter(cell -> cell instanceof String text && text.split(" ", -1).length >= WORDS_IN_PROSE)
                    .count();
        }

        /** A cover has a title, sentences or a list of contents, and at most a few numbers such as a year. */
        boolean isCover() {
            return (wideRows < 2 && numbers < 3)
                    || (prose > numbers && 3 * prose > cells)
                    || (COVER.matcher(tab.name()).matches() && numbers < 20);
        }
    }

    String name() {
        return tab.name();
    }

    @Override
    public Optional<Table> table() {
        return Optional.of(this);
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        SheetRows rows = new SheetRows(source, book, tab.part());
        rows.findMerges();
        rows.read(Integer.MAX_VALUE, visitor);
        if (!warned && !rows.firstUnevaluated().isEmpty()) {
            warned = true;
            source.warn("took formulas without a stored value as empty, the first in " + rows.firstUnevaluated()
                    + ". If they should have one, open the workbook in a spreadsheet and save it.");
        }
    }
}
