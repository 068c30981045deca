package org.waterloop.formats.ensemble;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Finds nodes by the names that people type. Letter case only counts where names differ in nothing else. */
public final class NodeNames {
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> inAnyCase = new HashMap<>();

    public NodeNames(List<String> ids) {
        for (int position = 0; position < ids.size(); position++) {
            exact.put(ids.get(position), position);
            inAnyCase.merge(Words.fold(ids.get(position)), position, (first, second) -> -1);
        }
    }

    /** Throws a {@link ProblemException} for a name that is none of them. */
    public int position(String name) {
        Integer found = exact.get(name);
        int position = found != null ? found : inAnyCase.getOrDefault(Words.fold(name), -1);
        if (position < 0) {
            throw new ProblemException(Problem.error("{0} is not the name of {1}", name, Message.of("a node")));
        }
        return position;
    }
}
