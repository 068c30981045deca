package org.waterloop.desktop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.model.Problem;

/** Answers in the user's place, and remembers what was asked and told. */
public final class ScriptedDialogs implements Dialogs {
    public final List<String> questions = new CopyOnWriteArrayList<>();
    public final List<String> told = new CopyOnWriteArrayList<>();
    public volatile Path file;
    public volatile String answer;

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
    public void showProblems(String heading, List<Problem> problems) {
        told.add(heading + " " + problems);
    }

    @Override
    public void show(String title, Node content) {
        told.add(title);
    }
}
