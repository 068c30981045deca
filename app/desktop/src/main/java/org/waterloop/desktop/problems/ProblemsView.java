package org.waterloop.desktop.problems;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Problem;

/** The list of problems. A click or Enter goes to the element. */
final class ProblemsView extends ListView<Problem> {
    ProblemsView(ProblemList problems) {
        Theme.style(this, "problems");
        setId("problems");
        setPlaceholder(Widgets.label(Messages.get("problems.none"), "muted"));
        setCellFactory(list -> new ProblemCell(problems));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !getSelectionModel().isEmpty()) {
                problems.goTo(getSelectionModel().getSelectedItem());
            }
        });
        problems.all().subscribe(all -> getItems().setAll(all));
    }

    /** An icon for the severity, and the sentence. */
    private static final class ProblemCell extends ListCell<Problem> {
        ProblemCell(ProblemList problems) {
            setOnMouseClicked(event -> {
                if (getItem() != null) {
                    problems.goTo(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setText(problem == null ? null : Terms.capitalised(Terms.sentence(problem)));
            setGraphic(problem == null ? null : icon(problem.severity()));
        }

        private static Node icon(Problem.Severity severity) {
            Ikon icon = switch (severity) {
                case ERROR -> MaterialDesignC.CLOSE_CIRCLE;
                case WARNING -> MaterialDesignA.ALERT;
                case NOTICE -> MaterialDesignI.INFORMATION_OUTLINE;
            };
            return Widgets.styled(
                    new FontIcon(icon), "severity-" + severity.name().toLowerCase(Locale.ROOT));
        }
    }
}
