package org.waterloop.desktop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.model.Problem;

/** Answers in the user's place, and remembers what was asked and told. */
public final class ScriptedDialogs implements Dialogs {
    public final List<String> questions = new CopyOnWriteArrayList<>();
    public final List<String> told = new CopyOnWriteArrayList<>();
    public volatile Path file;
    public volatile String answer;
    public volatile Consumer<Node> typing;

    /** If set, it shows the views that stay open beside the main window. */
    public volatile Dialogs windows;

    @Override
    public Optional<Path> chooseFileToOpen(String title, Optional<Path> folder, List<FileKind> kinds) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, Optional<Path> folder, String name, List<FileKind> kinds) {
        return Optional.ofNullable(file);
    }

    @Override
    public <T> T ask(String question, String explanation, List<Answer<T>> answers, T dismissed) {
        questions.add(question + " " + explanation);
        return answer == null
                ? dismissed
                : answers.stream()
                        .filter(offered -> offered.text().equals(answer))
                        .findFirst()
                        .orElseThrow()
                        .value();
    }

    @Override
    public boolean fillIn(
            String title, Supplier<Node> form, ObservableValue<String> action, ObservableValue<Boolean> allowed) {
        if (typing != null) {
            typing.accept(form.get());
        }
        return allowed.getValue();
    }

    @Override
    public void showProblems(String heading, List<Problem> problems) {
        told.add(heading + " " + problems);
    }

    @Override
    public void show(String title, Node content) {
        told.add(title);
        if (windows != null) {
            windows.show(title, content);
        }
    }

    @Override
    public void show(String title, Node content, Answer<BooleanSupplier> action) {
        told.add(title);
        if (windows != null) {
            windows.show(title, content, action);
        }
    }
}
