package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.Labels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One signal in the place of a table's groups, with a row for each vertex. */
public final class SummedGroups implements SignalSource {
    private final LongSignals groups;
    private final double[] sums;

    /** Takes over a table of groups, and a sum for each of its entries. */
    public SummedGroups(LongSignals groups, double[] sums) {
        this.groups = groups;
        this.sums = sums;
    }

    /** Returns the table that was summed. */
    public LongSignals groups() {
        return groups;
    }

    /** Returns the name of the column of ids. */
    public String idName() {
        return nameOf(groups.labelColumn());
    }

    private String nameOf(int column) {
        String name = groups.sheet.names(groups.isHeaded()).get(column);
        return name.isEmpty() ? "column " + (column + 1) : name;
    }

    /** Returns the other columns in which the rows of each vertex agree, such as its name or a covariate. */
    public Map<String, List<@Nullable Object>> attributes(boolean typed) {
        LongLayout layout = groups.layout();
        Map<String, List<@Nullable Object>> attributes = new LinkedHashMap<>();
        for (int column = 0; column < groups.sheet.width(); column++) {
            String name = nameOf(column);
            if (column != layout.vertex()
                    && column != layout.value()
                    && !layout.time().includes(column)) {
                groups.cellsOf(column, typed).ifPresent(cells -> attributes.putIfAbsent(name, cells));
            }
        }
        return attributes;
    }

    @Override
    public Shape shape() {
        return Shape.ROWS;
    }

    @Override
    public int entries() {
        return sums.length;
    }

    @Override
    public Labels ids() {
        return groups.ids();
    }

    @Override
    public List<String> names() {
        return List.of(nameOf(groups.layout().value()));
    }

    @Override
    public Optional<double[]> times() {
        return Optional.empty();
    }

    @Override
    public double[] values(int signal) {
        return sums.clone();
    }

    @Override
    public String description() {
        return "the sums of " + groups.description();
    }

    @Override
    public void close() {
        groups.close();
    }
}
