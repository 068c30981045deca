package org.waterloop.formats.convert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;

/** What a user is told of a conversion: one line for each kind of thing, naming the first element and counting the rest. */
final class Notes {
    /** The sort keeps elements of different tables apart. */
    private record Kind(Problem.Severity severity, String template, List<Object> details, String sort) {}

    private final Map<Kind, Set<Object>> subjects = new LinkedHashMap<>();

    /** For what can change the results. The subject fills {0}, and the details what follows. */
    void warning(String template, Object subject, Object... details) {
        add(new Kind(Problem.Severity.WARNING, template, List.of(details), sortOf(subject)), subject);
    }

    /** For what is only said in another way, or plays no part in the calculation. */
    void notice(String template, Object subject, Object... details) {
        add(new Kind(Problem.Severity.NOTICE, template, List.of(details), sortOf(subject)), subject);
    }

    private static String sortOf(Object subject) {
        if (subject instanceof ElementId id) {
            return id.table().key();
        }
        return subject instanceof Message message ? message.template() : "";
    }

    private void add(Kind kind, Object subject) {
        subjects.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).add(subject);
    }

    static Message of(Rule rule) {
        return Message.of("rule {0}", rule.id());
    }

    static Message of(Control control) {
        return Message.of("a control of {0}", control.action().target());
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        subjects.forEach((kind, all) -> {
            Object first = all.iterator().next();
            List<Object> arguments = new ArrayList<>(kind.details());
            arguments.add(0, all.size() == 1 ? first : Message.of("{0} and {1} more", first, all.size() - 1));
            problems.add(new Problem(
                    kind.severity(),
                    null,
                    first instanceof ElementId id ? id : null,
                    new Message(kind.template(), arguments)));
        });
        return problems;
    }
}
