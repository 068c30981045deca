package org.waterloop.desktop.tapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.FireQuestion;

/** The verdict and the table of a study of fire flow. */
final class FireFindings {
    private final FireStudy.Run run;
    private final FireQuestion question;
    private final Amounts amounts;

    FireFindings(FireStudy.Run run) {
        this.run = run;
        question = run.study().question();
        amounts = Amounts.of(run.model());
    }

    Findings findings() {
        int failed = count(FireAnswer.Verdict.FAIL);
        int unsolved = count(FireAnswer.Verdict.UNSOLVED);
        List<String> low = run.study().lowAlready();
        List<String> sentences = new ArrayList<>();
        sentences.add(run.answers().size() == 1 ? ofOne(run.answers().get(0)) : ofMany(failed));
        if (question.minimumElsewhere() != null) {
            sentences.add(Messages.get(
                    question.usersOnly() ? "fire.usersKeep" : "fire.othersKeep",
                    amounts.text(Dimension.PRESSURE, question.minimumElsewhere())));
        }
        int narrow = (int) run.answers().stream()
                .filter(each -> each.verdict() == FireAnswer.Verdict.PASS && each.hydrantFlow() < question.flow())
                .count();
        if (run.answers().size() == 1 && !Double.isNaN(run.answers().get(0).hydrantFlow())) {
            sentences.add(Messages.get(
                    "fire.hydrantGives",
                    amounts.text(Dimension.FLOW, run.answers().get(0).hydrantFlow())));
        } else if (narrow > 0) {
            sentences.add(Messages.count("fire.narrow", narrow));
        }
        if (unsolved > 0 && run.answers().size() > 1) {
            sentences.add(Messages.count("fire.unsolved", unsolved));
        }
        if (!low.isEmpty()) {
            sentences.add(Messages.get("fire.lowAlready", low.size(), low.get(0)));
        }
        Findings.Tone fine = low.isEmpty() && narrow == 0 ? Findings.Tone.GOOD : Findings.Tone.DOUBTFUL;
        return Findings.of(
                failed + unsolved > 0 ? Findings.Tone.BAD : fine,
                String.join(" ", sentences),
                ResultTable.of(Messages.get("fire.title"), columns(), run.answers())
                        .about(answer -> List.of(answer.site().element()))
                        .colouring(FireColours.overview(run)));
    }

    private int count(FireAnswer.Verdict verdict) {
        return (int)
                run.answers().stream().filter(each -> each.verdict() == verdict).count();
    }

    private String ofMany(int failed) {
        return Messages.get(
                failed == 0 ? "fire.passing" : "fire.failing",
                Moments.text(run.model(), run.study().moment().time()),
                Numerals.ofUser().count(failed == 0 ? count(FireAnswer.Verdict.PASS) : failed),
                Numerals.ofUser().count(run.answers().size()),
                amounts.text(Dimension.FLOW, question.flow()),
                amounts.text(Dimension.PRESSURE, question.residual()));
    }

    private String ofOne(FireAnswer answer) {
        String time = Moments.text(run.model(), run.study().moment().time());
        String figures = answer.outcome() == FireAnswer.Outcome.FOUND
                ? Messages.get(
                        "fire.gives",
                        time,
                        answer.site().id(),
                        amounts.text(Dimension.FLOW, answer.flow()),
                        amounts.text(Dimension.PRESSURE, answer.residualPressure()))
                : Messages.get(
                        "fire.state", time, answer.site().id(), outcome(answer).toLowerCase(Locale.ROOT));
        return answer.verdict() == FireAnswer.Verdict.UNSOLVED
                ? figures
                : figures + " "
                        + Messages.get(
                                answer.verdict() == FireAnswer.Verdict.PASS ? "fire.enough" : "fire.notEnough",
                                amounts.text(Dimension.FLOW, question.flow()),
                                amounts.text(Dimension.PRESSURE, question.residual()));
    }

    private List<ResultColumn<FireAnswer>> columns() {
        List<FireAnswer.Verdict> order = List.of(FireAnswer.Verdict.values());
        List<ResultColumn<FireAnswer>> columns = new ArrayList<>(List.of(
                ResultColumn.text(
                        Messages.get("fire.site"), answer -> answer.site().id()),
                ResultColumn.<FireAnswer>text(
                                Messages.get("fire.verdict"), answer -> word("fire.verdict.", answer.verdict()))
                        .sortedBy(answer -> order.indexOf(answer.verdict())),
                amounts.column("fire.drawn", Dimension.FLOW, FireAnswer::flow)
                        .sortedBy(answer -> Math.min(answer.flow(), Double.MAX_VALUE)),
                amounts.column("fire.left", Dimension.PRESSURE, FireAnswer::residualPressure)));
        if (run.answers().stream().anyMatch(answer -> answer.site().hydrant() != null)) {
            columns.add(amounts.column("fire.wideOpen", Dimension.FLOW, FireAnswer::hydrantFlow));
        }
        columns.add(ResultColumn.text(Messages.get("fire.limitedBy"), FireFindings::limit));
        columns.add(amounts.column("fire.static", Dimension.PRESSURE, FireAnswer::staticPressure));
        return columns;
    }

    private static String limit(FireAnswer answer) {
        ElementId limit = answer.limitedBy();
        if (answer.outcome() != FireAnswer.Outcome.FOUND && answer.outcome() != FireAnswer.Outcome.OVERDRAWN) {
            return outcome(answer);
        }
        if (limit == null) {
            return "";
        }
        return limit.equals(ElementId.node(answer.site().junction()))
                ? Messages.get("fire.ownPressure")
                : Messages.get(limit.table().equals(Table.NODES) ? "fire.pressureAt" : "fire.valve", limit.name());
    }

    private static String outcome(FireAnswer answer) {
        return word("fire.outcome.", answer.outcome());
    }

    private static String word(String prefix, Enum<?> constant) {
        return Messages.get(prefix + constant.name().toLowerCase(Locale.ROOT));
    }
}
