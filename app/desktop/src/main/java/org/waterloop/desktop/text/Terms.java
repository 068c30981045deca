package org.waterloop.desktop.text;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import org.waterloop.figures.measure.Sentences;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Attribute;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Pipe;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Problem;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.Quantity;

/**
 * Translates what the engine says in English: labels here, and the templates of problems by {@link Sentences}. The bundle {@code terms}
 * has them under their English words, so it is empty for English, and what it lacks stays as it is.
 */
public final class Terms {
    private static final int MOST_LINES = 10;

    private Terms() {}

    public static String of(String english) {
        ResourceBundle terms = Messages.bundle("terms");
        String key = keyOf(english);
        return terms.containsKey(key) ? terms.getString(key) : english;
    }

    static String keyOf(String english) {
        return english.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '_');
    }

    public static String label(Attribute attribute) {
        return of(attribute.label());
    }

    /** Calls the quality after what was calculated. */
    public static String label(Attribute attribute, Situation situation) {
        if (!(attribute instanceof Quantity) || attribute.dimension() != Dimension.QUALITY) {
            return label(attribute);
        }
        return switch (situation.quality()) {
            case AGE -> Messages.get("kind.age");
            case TRACE -> Messages.get("kind.trace");
            case NONE, CHEMICAL -> label(attribute);
        };
    }

    /** Such as "Pressure (m)". */
    public static String heading(Attribute attribute, Situation situation) {
        String symbol = situation.units().unit(attribute.dimension()).symbol();
        return label(attribute, situation) + (symbol.isEmpty() ? "" : " (" + symbol + ")");
    }

    public static String sentence(Message message) {
        return message.text(Terms::template);
    }

    /** A label in the middle of a sentence has lost its capital, and so must its translation. */
    public static String template(String english) {
        String sentence = Sentences.in(
                        Locale.getDefault(Locale.Category.DISPLAY).getLanguage())
                .get(english);
        if (sentence != null || english.isEmpty() || english.contains("{")) {
            return Objects.requireNonNullElse(sentence, english);
        }
        String term = of(english);
        return Character.isLowerCase(english.charAt(0))
                ? Character.toLowerCase(term.charAt(0)) + term.substring(1)
                : term;
    }

    /** With its file and line, if it has them. */
    public static String sentence(Problem problem) {
        return (problem.place() == null ? "" : problem.place() + ": ") + sentence(problem.message());
    }

    /** As a line of its own: with a capital, unless it starts with the name of a file. */
    public static String line(Problem problem) {
        return problem.place() == null ? capitalised(sentence(problem)) : sentence(problem);
    }

    /** The first few, a line for each, and how many more there are. */
    public static String lines(List<Problem> problems) {
        return problems.stream().limit(MOST_LINES).map(Terms::line).collect(Collectors.joining("\n"))
                + (problems.size() > MOST_LINES
                        ? "\n" + Messages.get("shell.andMore", problems.size() - MOST_LINES)
                        : "");
    }

    public static String choice(Enum<?> constant) {
        if (constant instanceof ValveType type) {
            return type.name();
        } else if (constant instanceof FlowUnit unit) {
            return unit.unit().symbol();
        } else if (constant instanceof PressureUnit unit) {
            return unit.unit(1).symbol();
        } else if (constant instanceof HeadLossFormula formula) {
            return formula.label();
        }
        return of(capitalised(constant.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** What sort of node or link this is. */
    public static String kind(Element element) {
        if (element instanceof Valve valve) {
            return of(valve.type().label());
        } else if (element instanceof Pipe pipe && pipe.checkValve()) {
            return Messages.get("kind.checkValvePipe");
        } else if (element instanceof Junction junction) {
            boolean uses = junction.demands().stream().anyMatch(demand -> demand.average() != 0);
            return Messages.get(uses ? "kind.demandNode" : "kind.node");
        }
        return Messages.get("kind." + element.getClass().getSimpleName().toLowerCase(Locale.ROOT));
    }
}
