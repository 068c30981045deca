package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.List;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.FireFlow;

/** The few lines that tell what a study of fire flow found. */
final class FireFlowSummary {
    private static final int LISTED = 10;

    private FireFlowSummary() {}

    static void print(String subject, FireFlow study, List<FireAnswer> answers, PrintWriter out) {
        Model model = study.moment().model();
        Units units = Units.of(model.options());
        out.println(subject + ": " + Summary.size(model));
        Summary.line(
                out,
                "Calculated",
                Summary.count(answers.size(), "fire") + " at "
                        + Times.format(study.moment().time()));
        if (count(answers, FireAnswer.Verdict.NOT_JUDGED) < answers.size()) {
            Summary.line(
                    out,
                    "Verdicts",
                    count(answers, FireAnswer.Verdict.FAIL) + " fail, " + count(answers, FireAnswer.Verdict.UNSOLVED)
                            + " not solved, " + count(answers, FireAnswer.Verdict.PASS) + " pass");
        }
        answers.stream()
                .filter(each -> each.verdict() != FireAnswer.Verdict.UNSOLVED)
                .sorted(FireAnswer.WORST_FIRST)
                .limit(LISTED)
                .forEach(each -> Summary.line(
                        out,
                        each.verdict() == FireAnswer.Verdict.FAIL ? "Fails" : "Weakest",
                        each.site().element() + ": " + describe(each, units)));
    }

    private static String describe(FireAnswer answer, Units units) {
        Unit pressure = units.unit(Dimension.PRESSURE);
        Unit flow = units.unit(Dimension.FLOW);
        ElementId limit = answer.limitedBy();
        boolean elsewhere =
                limit != null && !limit.equals(ElementId.node(answer.site().junction()));
        String text = switch (answer.outcome()) {
            case FOUND ->
                Summary.show(answer.flow(), flow) + " at " + Summary.show(answer.residualPressure(), pressure)
                        + (elsewhere ? ", limited by " + limit : "");
            case LOW_ALREADY -> "only " + Summary.show(answer.staticPressure(), pressure) + " without a fire";
            case CUT_OFF -> "cut off";
            case OVERDRAWN -> "more than " + limit + " passes";
            case UNLIMITED -> "no limit";
            case UNSOLVED -> "not solved";
        };
        return Double.isNaN(answer.hydrantFlow())
                ? text
                : text + "; wide open it gives " + Summary.show(answer.hydrantFlow(), flow);
    }

    private static long count(List<FireAnswer> answers, FireAnswer.Verdict verdict) {
        return answers.stream().filter(each -> each.verdict() == verdict).count();
    }
}
