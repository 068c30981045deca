package org.waterloop.desktop.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Focus;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.workspace.ErrorLog;

/** Real dialogs, on top of a stage. */
public final class StageDialogs implements Dialogs {

    private final ErrorLog log;
    private final FaultMemory faults = new FaultMemory();

    /** The messages that are open. With a full heap, each view that tries again would add the same one. */
    private final Set<String> showing = new HashSet<>();

    private Stage owner;
    private boolean showingFault;

    public StageDialogs(Stage owner, ErrorLog log) {
        this.owner = owner;
        this.log = log;
    }

    @Override
    public Dialogs over(Stage window) {
        owner = window;
        return this;
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title, Optional<Path> folder, List<FileKind> kinds) {
        return Optional.ofNullable(chooser(title, folder, kinds).showOpenDialog(inFront()))
                .map(File::toPath);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, Optional<Path> folder, String name, List<FileKind> kinds) {
        FileChooser chooser = chooser(title, folder, kinds);
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(inFront())).flatMap(file -> {
            FileChooser.ExtensionFilter kind = Objects.requireNonNullElse(
                    chooser.getSelectedExtensionFilter(),
                    chooser.getExtensionFilters().get(0));
            String ending = kind.getExtensions().get(0).replace("*", "");
            return file.getName().contains(".")
                    ? Optional.of(file.toPath())
                    : Optional.of(Path.of(file + ending)).filter(this::mayWrite);
        });
    }

    /** The keyboard goes back to a chooser's owner, which must be the editor if that asked for the file. */
    private Window inFront() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(owner);
    }

    /** The system's dialog has only asked about the name without its ending. */
    private boolean mayWrite(Path file) {
        return !Files.exists(file)
                || ask(
                        Messages.get("project.replaceQuestion", file.getFileName()),
                        Messages.get("shell.fileExists"),
                        List.of(
                                new Answer<>(true, Messages.get("project.overwrite")),
                                new Answer<>(false, Messages.get("shell.cancel"))),
                        false);
    }

    private static FileChooser chooser(String title, Optional<Path> folder, List<FileKind> kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.filter(Files::isDirectory).map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        kinds.forEach(kind -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(kind.description(), kind.patterns())));
        return chooser;
    }

    @Override
    public <T> T ask(String question, String explanation, List<Answer<T>> answers, T dismissed) {
        Dialog<ButtonType> dialog = dialog("Waterloop", words(question, explanation));
        Map<ButtonType, T> values = new HashMap<>();
        for (Answer<T> answer : answers) {
            ButtonBar.ButtonData role =
                    answer.value().equals(dismissed) ? ButtonBar.ButtonData.CANCEL_CLOSE : ButtonBar.ButtonData.LEFT;
            ButtonType button = new ButtonType(
                    answer.text(), values.isEmpty() && !role.isCancelButton() ? ButtonBar.ButtonData.OK_DONE : role);
            dialog.getDialogPane().getButtonTypes().add(button);
            values.put(button, answer.value());
        }
        DialogPane pane = dialog.getDialogPane();
        Button first = (Button) pane.lookupButton(pane.getButtonTypes().get(0));
        first.setDefaultButton(true);
        dialog.setOnShown(event -> Platform.runLater(first::requestFocus));
        return dialog.showAndWait().map(values::get).orElse(dismissed);
    }

    @Override
    public boolean fillIn(
            String title, Supplier<Node> form, ObservableValue<String> action, ObservableValue<Boolean> allowed) {
        Dialog<ButtonType> dialog = dialog(title, form.get());
        DialogPane pane = dialog.getDialogPane();
        ButtonType accept = new ButtonType(action.getValue(), ButtonBar.ButtonData.OK_DONE);
        pane.getButtonTypes()
                .addAll(accept, new ButtonType(Messages.get("shell.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Button button = (Button) pane.lookupButton(accept);
        button.textProperty().bind(action);
        // The bar fixes the width for the first text.
        button.textProperty().subscribe((before, now) -> button.setPrefWidth(Region.USE_COMPUTED_SIZE));
        button.disableProperty().bind(allowed.map(yes -> !yes));
        DialogKeys.acceptByEnter(pane, button);
        if (pane.getContent().getStyleClass().contains(READY_FORM)) {
            dialog.setOnShown(event -> Platform.runLater(button::requestFocus));
        }
        return dialog.showAndWait().filter(accept::equals).isPresent();
    }

    @Override
    public void showProblems(String heading, List<Problem> problems) {
        String text = Terms.lines(problems);
        if (!showing.contains(heading + text)) {
            Dialog<ButtonType> dialog = closable(dialog("Waterloop", words(heading, text)));
            dialog.getDialogPane().setId("problems-notice");
            dialog.setOnHidden(event -> showing.remove(heading + text));
            showWhole(dialog);
            showing.add(heading + text);
        }
    }

    /** A window that ran out of memory while it opened would stay, blank. */
    private static void showWhole(Dialog<ButtonType> dialog) {
        try {
            dialog.show();
        } catch (OutOfMemoryError full) {
            dialog.close();
            throw full;
        }
    }

    @Override
    public void showFailure(String heading, Throwable failure) {
        if (Failures.isFault(failure)) {
            faults.remember(failure);
            showFault(heading, failure, log.write(heading, failure));
        } else {
            showProblems(heading, Failures.problems(failure));
        }
    }

    @Override
    public void showUncaught(Throwable thrown) {
        if (thrown instanceof ProblemException refusal) {
            Platform.runLater(() -> showProblems(Messages.get("shell.refused"), refusal.problems()));
        } else if (Failures.isFault(thrown) && faults.remember(thrown)) {
            boolean logged = log.write("On " + Thread.currentThread().getName(), thrown);
            Platform.runLater(() -> showFault(Messages.get("shell.fault"), thrown, logged));
        }
    }

    /** One at a time: those that follow are mostly its consequences, and are in the log. */
    private void showFault(String heading, Throwable fault, boolean logged) {
        if (showingFault) {
            return;
        }
        String place = Messages.get(logged ? "shell.logged" : "shell.notLogged", log.file());
        String kept = Messages.get("shell.editsKept");
        String text = Failures.line(fault) + "\n\n" + (heading.endsWith(kept) ? "" : kept + " ") + place;
        Dialog<ButtonType> dialog = closable(dialog("Waterloop", words(heading, text)));
        dialog.getDialogPane().setId("fault-notice");
        ButtonType showLog = new ButtonType(Messages.get("shell.showLog"), ButtonBar.ButtonData.LEFT);
        if (logged) {
            dialog.getDialogPane().getButtonTypes().add(showLog);
        }
        dialog.setOnHidden(event -> {
            showingFault = false;
            if (showLog.equals(dialog.getResult())) {
                Platform.runLater(() -> ErrorLogView.show(log, this));
            }
        });
        showWhole(dialog);
        showingFault = true;
    }

    @Override
    public void show(String title, Node content) {
        Dialog<ButtonType> dialog = closable(dialog(title, content));
        dialog.initModality(Modality.NONE);
        dialog.show();
    }

    @Override
    public void show(String title, Node content, Answer<BooleanSupplier> action) {
        Dialog<ButtonType> dialog = closable(dialog(title, content));
        // Not the default button: Enter is for taking the value of a field.
        ButtonType type = new ButtonType(action.text(), ButtonBar.ButtonData.APPLY);
        dialog.getDialogPane().getButtonTypes().add(type);
        Button button = Widgets.styled((Button) dialog.getDialogPane().lookupButton(type), "accent");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            if (!action.value().getAsBoolean()) {
                event.consume();
            }
        });
        dialog.getDialogPane().getScene().getAccelerators().put(KeyCombination.keyCombination("F5"), button::fire);
        dialog.initModality(Modality.NONE);
        dialog.show();
    }

    private static Node words(String heading, String text) {
        Label first = Widgets.label(heading, "heading");
        Label second = new Label(text);
        for (Label label : List.of(first, second)) {
            label.setWrapText(true);
            label.setPrefWidth(460);
            label.setMinHeight(Region.USE_PREF_SIZE);
        }
        return new VBox(10, first, second);
    }

    private static Dialog<ButtonType> closable(Dialog<ButtonType> dialog) {
        dialog.getDialogPane()
                .getButtonTypes()
                .add(new ButtonType(Messages.get("shell.close"), ButtonBar.ButtonData.CANCEL_CLOSE));
        return dialog;
    }

    private Dialog<ButtonType> dialog(String title, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        // Some window managers on Linux make a dialog as small as its content allows.
        dialog.getDialogPane().setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        Theme.dress(dialog.getDialogPane());
        DialogKeys.install(dialog.getDialogPane());
        // Later, since JavaFX first gives the keyboard to a button.
        dialog.setOnShown(event -> Platform.runLater(() -> {
            if (!Focus.isIn(content)) {
                Focus.enter(content);
            }
        }));
        return dialog;
    }
}
