package org.waterloop.desktop.study;

import java.util.List;
import java.util.function.Function;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;

/** A question about the model, whose answer is an immutable value of type R. */
public interface Study<R> {
    /** What {@link #plan} or its work throws when the user must mend something first. The key is that of the reason. */
    static ProblemException refusal(String key, Object... arguments) {
        return new ProblemException(Problem.error("{0}", Messages.get(key, arguments)));
    }

    /** Names the messages KEY.title, for the tab and the menu, and KEY.empty, which says what Run will do. */
    String key();

    /** In the order of the form. */
    List<Setting<?>> settings();

    /**
     * Is asked on the JavaFX thread, and gives the work for the background, which only starts if the model has no errors.
     * Either may throw a {@link ProblemException}, whose reason then takes the place of the verdict.
     */
    Function<Progress, R> plan(Request request);

    /** Is asked in the background after the work, and on the JavaFX thread by {@link StudyModel#presentAgain}. */
    Findings present(R answer);
}
