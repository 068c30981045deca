package org.waterloop.figures.colouring;

import java.util.List;
import java.util.stream.Stream;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Table;

/** What is chosen under Colour Coding. */
public record Choice(Basis nodes, Basis links) {
    public static final Choice FOR_INPUT =
            new Choice(new Basis.By(Measures.GROUND_LEVEL), new Basis.By(Measures.DIAMETER));
    public static final Choice FOR_RESULTS = new Choice(new Basis.By(Measures.PRESSURE), Basis.Without.ADJUSTED);

    public static Choice standard(Situation situation) {
        return situation.results().isPresent()
                ? FOR_RESULTS.with(Table.NODES, new Basis.By(Measures.usual(Table.NODES, situation)))
                : FOR_INPUT;
    }

    public Basis of(Table<?> table) {
        return table.equals(Table.NODES) ? nodes : links;
    }

    /** Two cannot follow each other, so the other then gets a measure. */
    public Choice with(Table<?> table, Basis basis) {
        boolean forNodes = table.equals(Table.NODES);
        Basis other = forNodes ? links : nodes;
        if (basis == Basis.Without.ADJUSTED && other == basis) {
            other = forNodes ? FOR_INPUT.links : FOR_INPUT.nodes;
        }
        return forNodes ? new Choice(basis, other) : new Choice(other, basis);
    }

    public List<Measure> measures() {
        return Stream.of(nodes, links)
                .flatMap(basis -> basis.ownMeasure().stream())
                .toList();
    }

    /** With the standard in place of what the situation lacks. */
    Choice within(Situation situation) {
        Choice possible = this;
        for (Measure measure : measures()) {
            if (!Measures.has(measure, situation)) {
                possible = possible.with(measure.table(), standard(situation).of(measure.table()));
            }
        }
        return possible;
    }
}
