package org.waterloop.desktop.calibration;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.study.calibration.Agreement;
import org.waterloop.study.calibration.Estimate;
import org.waterloop.study.calibration.Fit;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Group;
import org.waterloop.study.calibration.Measurement;
import org.waterloop.study.calibration.Misfit;
import org.waterloop.study.calibration.Observable;

/** Puts an answer into a verdict, tables and colours for the map. */
final class CalibrationTables {
    /** Errors in uncertainties. Chance alone gives about 1. */
    private static final double GOOD = 1.5;

    private static final double POOR = 3;

    /** Wide enough to show around the symbol of a tank. */
    private static final double DOT = 22;

    private static final double LINE = 8;

    /** So many problems fit in the verdict; more get a table. */
    private static final int NAMED = 3;

    private final Calibrated answer;
    private final Consumer<Subject> plot;
    private final Map<Observable, Unit> units = new EnumMap<>(Observable.class);
    private final Numerals numerals = Numerals.ofUser();

    CalibrationTables(Calibrated answer, Consumer<Subject> plot) {
        this.answer = answer;
        this.plot = plot;
        answer.before().quantities().forEach(quantity -> units.put(quantity, answer.unit(quantity)));
    }

    Findings findings() {
        List<ResultTable<?>> tables = new ArrayList<>();
        answer.fit().ifPresent(fit -> tables.add(factors(fit)));
        tables.add(
                errors(answer.fit().isPresent() ? "calibration.errorsBefore" : "calibration.errors", answer.before()));
        answer.fit().ifPresent(fit -> tables.add(errors("calibration.errorsAfter", fit.after())));
        tables.add(measurements());
        List<Problem> problems = Stream.of(
                        answer.before().problems(),
                        answer.fit().map(Fit::problems).orElse(List.of()),
                        answer.notices())
                .flatMap(List::stream)
                .toList();
        String verdict = Stream.concat(
                        Stream.of(verdict()), problems.stream().limit(NAMED).map(problem -> Terms.line(problem) + "."))
                .collect(Collectors.joining(" "));
        if (problems.size() > NAMED) {
            verdict += " " + Messages.count("study.more", problems.size() - NAMED);
            String title = Messages.get("calibration.remarks");
            tables.add(ResultTable.of(title, List.of(ResultColumn.<Problem>text(title, Terms::line)), problems));
        }
        return new Findings(tone(problems), verdict, tables);
    }

    private Findings.Tone tone(List<Problem> problems) {
        double score = answer.latest().score();
        if (!answer.before().isSolved() || !(score < POOR)) {
            return Findings.Tone.BAD;
        }
        boolean doubts = problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.WARNING);
        return score < GOOD && !doubts ? Findings.Tone.GOOD : Findings.Tone.DOUBTFUL;
    }

    private String verdict() {
        Agreement before = answer.before();
        if (Double.isNaN(before.score())) {
            return Messages.get("calibration.verdict.nothing");
        }
        String score = numerals.fixed(before.score(), 1);
        if (answer.fit().isEmpty()) {
            int count = before.quantities().stream()
                    .mapToInt(quantity -> before.of(quantity).count())
                    .sum();
            return Messages.get("calibration.verdict.compared", Messages.count("calibration.count", count), score);
        }
        Fit fit = answer.fit().get();
        return Messages.get(
                "calibration.verdict.fitted",
                score,
                numerals.fixed(fit.after().score(), 1),
                fit.estimates().stream()
                        .filter(estimate -> estimate.standing() == Estimate.Standing.DETERMINED)
                        .count(),
                fit.estimates().size(),
                fit.estimates().stream()
                        .filter(estimate -> estimate.standing().isLeftAlone())
                        .count());
    }

    private ResultTable<Estimate> factors(Fit fit) {
        List<ResultColumn<Estimate>> columns = List.of(
                ResultColumn.text(
                        heading("group"), estimate -> words(estimate.group().name())),
                ResultColumn.number(heading("factor"), Unit.NONE, 3, Estimate::factor),
                ResultColumn.number(heading("low"), Unit.NONE, 3, Estimate::low),
                ResultColumn.number(heading("high"), Unit.NONE, 3, Estimate::high),
                ResultColumn.text(
                        heading("standing"),
                        estimate -> words(estimate.standing().inWords())),
                ResultColumn.text(
                        heading("partner"),
                        estimate -> Optional.ofNullable(estimate.partner())
                                .map(partner -> words(partner.name()))
                                .orElse("")));
        return ResultTable.of(Messages.get("calibration.factors"), columns, fit.estimates())
                .about(estimate -> estimate.group().members().stream()
                        .map(Group.Member::element)
                        .distinct()
                        .toList())
                .colouring(overlay(fit.after()));
    }

    private static String words(Message message) {
        return Terms.capitalised(Terms.sentence(message));
    }

    private record Errors(Subject subject, Misfit misfit) {}

    private ResultTable<Errors> errors(String key, Agreement agreement) {
        List<ResultColumn<Errors>> columns = List.of(
                ResultColumn.text(
                        heading("quantity"), row -> answer.heading(row.subject().quantity())),
                ResultColumn.text(heading("place"), row -> row.subject().place()),
                amount(
                        "mean",
                        row -> row.subject().quantity(),
                        row -> row.misfit().mean()),
                amount(
                        "rms",
                        row -> row.subject().quantity(),
                        row -> row.misfit().rootMeanSquare()),
                amount(
                        "largest",
                        row -> row.subject().quantity(),
                        row -> row.misfit().largest()),
                ResultColumn.number(
                        heading("correlation"),
                        Unit.NONE,
                        3,
                        row -> row.misfit().correlation()),
                ResultColumn.count(heading("count"), row -> row.misfit().count()));
        List<Errors> rows = Subject.allIn(agreement).stream()
                .map(subject -> new Errors(subject, subject.misfitIn(agreement)))
                .toList();
        return ResultTable.of(Messages.get(key), columns, rows)
                .about(row ->
                        row.subject().gaugesIn(agreement).map(Gauge::element).toList())
                .whenChosen(row -> plot.accept(row.subject()))
                .colouring(overlay(agreement));
    }

    /** Its rows are numbers in the list of pairs, which is the same before and after. */
    private ResultTable<Integer> measurements() {
        List<Agreement.Pair> before = answer.before().pairs();
        List<Agreement.Pair> latest = answer.latest().pairs();
        Function<Integer, Measurement> measured = row -> before.get(row).measured();
        Function<Integer, Observable> quantity =
                row -> measured.apply(row).gauge().quantity();
        List<ResultColumn<Integer>> columns = new ArrayList<>(List.of(
                ResultColumn.<Integer>text(
                                heading("time"),
                                row -> Times.format(measured.apply(row).time()))
                        .sortedBy(row -> row),
                ResultColumn.text(heading("quantity"), row -> answer.heading(quantity.apply(row))),
                ResultColumn.text(
                        heading("place"), row -> measured.apply(row).gauge().place()),
                amount("measured", quantity, row -> measured.apply(row).value())));
        if (answer.fit().isPresent()) {
            columns.add(amount("before", quantity, row -> before.get(row).calculated()));
        }
        columns.add(amount(
                answer.fit().isPresent() ? "after" : "calculated",
                quantity,
                row -> latest.get(row).calculated()));
        columns.add(amount("error", quantity, row -> latest.get(row).error()));
        return ResultTable.of(
                        Messages.get("calibration.measurements"),
                        columns,
                        IntStream.range(0, before.size()).boxed().toList())
                .about(row -> List.of(measured.apply(row).gauge().element()))
                .whenChosen(row -> plot.accept(Subject.of(measured.apply(row).gauge())))
                .colouring(overlay(answer.latest()));
    }

    /** In the unit of each row's own quantity, with more decimals for a large unit such as the bar. */
    private <T> ResultColumn<T> amount(String name, Function<T, Observable> quantity, ToDoubleFunction<T> value) {
        Function<T, Cell> cell = row -> {
            Observable measured = quantity.apply(row);
            Unit unit = units.getOrDefault(measured, Unit.NONE);
            double finest = unit.fromModel(measured == Observable.FLOW ? 0.011 / Times.HOUR : 0.011);
            return Cell.number(
                    unit.fromModel(value.applyAsDouble(row)), Math.max(1, (int) Math.ceil(-Math.log10(finest))));
        };
        return new ResultColumn<>(Heading.right(heading(name)), cell, cell);
    }

    static String heading(String name) {
        return Messages.get("calibration.column." + name);
    }

    private Overlay overlay(Agreement agreement) {
        return new Overlay(
                shading("calibration.legend.nodes", agreement, Table.NODES, DOT),
                shading("calibration.legend.links", agreement, Table.LINKS, LINE));
    }

    /** A place with two gauges shows the worse. */
    private Shading shading(String key, Agreement agreement, Table<?> table, double width) {
        Map<String, Double> scores = agreement.gauges().stream()
                .filter(gauge -> gauge.quantity().table().equals(table))
                .collect(Collectors.toMap(Gauge::place, agreement::scoreAt, Math::max));
        Function<Predicate<Double>, List<String>> those = test -> scores.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        String good = numerals.exact(GOOD);
        String poor = numerals.exact(POOR);
        return Shading.titled(Messages.get(key))
                .with(
                        Shade.bad(Messages.get("calibration.legend.poor", poor)).withWidth(width),
                        those.apply(score -> score >= POOR))
                .with(
                        Shade.doubtful(good + " – " + poor).withWidth(width),
                        those.apply(score -> score >= GOOD && score < POOR))
                .with(
                        Shade.good(Messages.get("calibration.legend.good", good))
                                .withWidth(width),
                        those.apply(score -> score < GOOD))
                .with(
                        Shade.unknown(Messages.get("calibration.legend.none")).withWidth(width),
                        those.apply(score -> score.isNaN()));
    }
}
