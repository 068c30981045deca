package org.waterloop.figures.security;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.security.Assessment;
import org.waterloop.study.security.Cluster;
import org.waterloop.study.security.Consequence;
import org.waterloop.study.security.Impact;
import org.waterloop.study.security.LowPressure;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.Verdict;

/** The columns of the tables of a study of supply security, in the units of its model. */
public final class SecurityTables {
    private static final Unit KILOPASCAL = new Unit("kPa", 1 / SupplyRule.KILOPASCALS_PER_METRE);

    private final Model model;
    private final Wording wording;
    private final SecurityWords words;
    private final Unit volume;
    private final Unit percent;

    /** A consequence and its place from the worst, which is 1. Undisturbed supply has 0. */
    public record Ranked(int rank, Consequence consequence) {}

    public SecurityTables(Model model, Wording wording) {
        this.model = model;
        this.wording = wording;
        words = new SecurityWords(wording);
        volume = Units.of(model.options()).unit(Dimension.VOLUME);
        percent = Units.of(model.options()).unit(Dimension.SHARE);
    }

    /** Undisturbed supply, and then the outages. */
    public static List<Ranked> ranked(Assessment assessment) {
        List<Ranked> rows =
                new ArrayList<>(List.of(new Ranked(0, assessment.study().undisturbed())));
        assessment.consequences().forEach(each -> rows.add(new Ranked(rows.size(), each)));
        return rows;
    }

    /**
     * What decides the verdict comes right after it, where a small window shows it. An outage that was not solved has no
     * figures, so that nobody takes them for an answer.
     */
    public List<ResultColumn<Ranked>> outages() {
        return List.of(
                ResultColumn.<Ranked>count(wording.of("Rank"), row -> row.rank() == 0 ? Double.NaN : row.rank())
                        .sortedBy(Ranked::rank),
                ResultColumn.text(
                        wording.of("Taken out"),
                        row -> words.name(row.consequence().outage())),
                ResultColumn.<Ranked>text(
                                wording.of("Verdict"),
                                row -> words.verdict(row.consequence().verdict()))
                        .sortedBy(row -> List.of(Verdict.values())
                                .indexOf(row.consequence().verdict())),
                ResultColumn.count(
                        wording.of("Households"),
                        row -> cluster(row).map(Cluster::households).orElse(Double.NaN)),
                ResultColumn.number(
                        wording.of("Cluster gets"),
                        percent,
                        1,
                        row -> cluster(row).map(Cluster::share).orElse(Double.NaN)),
                ResultColumn.number(wording.of("Not delivered"), volume, 1, figure(Consequence::shortfall)),
                ResultColumn.text(
                        wording.of("Cluster"),
                        row -> cluster(row).map(this::name).orElse("")),
                ResultColumn.count(wording.of("Nodes cut off"), figure(Consequence::nodesCutOff)),
                ResultColumn.text(
                        wording.of("Worst node"),
                        row -> solved(row).map(Consequence::worstNode).orElse("")));
    }

    public List<ResultColumn<LowPressure>> lowPressures() {
        return List.of(
                ResultColumn.text(wording.of("Node"), LowPressure::node),
                ResultColumn.number(wording.of("Lowest pressure"), KILOPASCAL, 1, LowPressure::pressure),
                ResultColumn.<LowPressure>text(wording.of("When"), row -> words.moment(model, row.time()))
                        .sortedBy(row -> (double) row.time().toSeconds()));
    }

    public List<ResultColumn<Cluster>> clusters() {
        return List.of(
                ResultColumn.text(wording.of("Cluster"), this::name),
                ResultColumn.count(wording.of("Households"), Cluster::households),
                ResultColumn.number(wording.of("Gets"), percent, 1, Cluster::share));
    }

    public List<ResultColumn<Impact.Affected>> affected() {
        return List.of(
                ResultColumn.text(wording.of("Node"), Impact.Affected::node),
                ResultColumn.number(wording.of("Gets"), percent, 1, Impact.Affected::share),
                ResultColumn.number(wording.of("Asks for"), volume, 2, Impact.Affected::required),
                ResultColumn.text(wording.of("Cut off"), row -> row.cutOff() ? wording.of("yes") : ""));
    }

    private String name(Cluster cluster) {
        return cluster.isGroup() ? cluster.name() : wording.of("around {0}", cluster.name());
    }

    private static Optional<Consequence> solved(Ranked row) {
        return Optional.of(row.consequence()).filter(each -> each.verdict() != Verdict.UNSOLVED);
    }

    private static Optional<Cluster> cluster(Ranked row) {
        return solved(row).map(Consequence::cluster);
    }

    private static ToDoubleFunction<Ranked> figure(ToDoubleFunction<Consequence> value) {
        return row -> solved(row).map(value::applyAsDouble).orElse(Double.NaN);
    }
}
