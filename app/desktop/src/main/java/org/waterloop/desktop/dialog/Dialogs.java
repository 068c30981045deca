package org.waterloop.desktop.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Problem;

/** Every dialog goes through here, so that tests can answer in the user's place. A form or view starts with the keyboard in its first control. */
public interface Dialogs {
    /** The style class of a form that is mostly taken as it is, so that the keyboard starts at its action. */
    String READY_FORM = "ready-form";

    /** A kind of file, with patterns such as {@code *.inp}. */
    record FileKind(String description, List<String> patterns) {}

    /** A button of a question. */
    record Answer<T>(T value, String text) {}

    Optional<Path> chooseFileToOpen(String title, Optional<Path> folder, List<FileKind> kinds);

    /** A name that is typed without an ending gets that of the chosen kind. */
    Optional<Path> chooseFileToSave(String title, Optional<Path> folder, String name, List<FileKind> kinds);

    /** Waits for one of the answers, of which the first is the default. Escape gives {@code dismissed}. */
    <T> T ask(String question, String explanation, List<Answer<T>> answers, T dismissed);

    /** Shows a form until the user takes its action, which gives true, or cancels. */
    boolean fillIn(String title, Supplier<Node> form, ObservableValue<String> action, ObservableValue<Boolean> allowed);

    void showProblems(String heading, List<Problem> problems);

    /** Shows a view with a Close button, while the main window stays in use. */
    void show(String title, Node content);

    /** With one more button, which closes the view if its action returns true. F5 presses it too. */
    default void show(String title, Node content, Answer<BooleanSupplier> action) {
        show(title, content);
    }

    /** The same dialogs, for a window that takes the place of this one's. */
    default Dialogs over(Stage window) {
        return this;
    }

    /** Explains whatever was thrown, without a stack trace. */
    default void showFailure(String heading, Throwable failure) {
        showProblems(heading, Failures.problems(failure));
    }

    /** The same for what nobody asked about, on any thread. A fault that the user has heard of is not told again. */
    default void showUncaught(Throwable thrown) {
        showFailure(Messages.get(Failures.isFault(thrown) ? "shell.fault" : "shell.refused"), thrown);
    }
}
