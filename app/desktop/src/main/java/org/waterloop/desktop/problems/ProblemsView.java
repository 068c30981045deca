package org.waterloop.desktop.problems;

import java.util.List;
import java.util.Locale;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.Problem;

/** The list of problems. A click or Enter goes to the element or its editor or, where there is none, to the line. */
final class ProblemsView extends ListView<Problem> {
    private final ProblemList problems;
    private final SourceLines lines;

    ProblemsView(ProblemList problems, SourceLines lines) {
        this.problems = problems;
        this.lines = lines;
        Theme.style(this, "problems");
        setId("problems");
        setPlaceholder(Widgets.label(problems.whenNone(), "muted"));
        setCellFactory(list -> new ProblemCell());
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !getSelectionModel().isEmpty()) {
                goTo(getSelectionModel().getSelectedItem());
            }
        });
        problems.all().subscribe(all -> getItems().setAll(all));
        Offer.register(this, this::printable);
    }

    private Printable printable() {
        List<Problem> all = List.copyOf(getItems());
        return new Printable.Table(
                problems.title().getValue(),
                "",
                List.of(
                        Heading.left(Messages.get("problems.severity")),
                        Heading.left(Messages.get("problems.problem"))),
                all.size(),
                row -> List.of(
                        Cell.text(Messages.get("problems.severity."
                                + all.get(row).severity().name().toLowerCase(Locale.ROOT))),
                        Cell.text(Terms.line(all.get(row)))));
    }

    private void goTo(Problem problem) {
        Problem.Place place = problem.place();
        if (!problems.goTo(problem) && place != null && place.line() > 0) {
            lines.show(place);
        }
    }

    /** An icon for the severity, the sentence, and a link to its line. */
    private final class ProblemCell extends ListCell<Problem> {
        ProblemCell() {
            setOnMouseClicked(event -> {
                if (getItem() != null) {
                    goTo(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setGraphic(problem == null ? null : row(problem));
        }

        private HBox row(Problem problem) {
            HBox row = new HBox(9, icon(problem.severity()), new Label(Terms.line(problem)));
            row.setAlignment(Pos.CENTER_LEFT);
            Problem.Place place = problem.place();
            if (place != null && place.line() > 0) {
                Hyperlink link = Widgets.link(Messages.get("problems.line"), () -> lines.show(place));
                link.setOnMouseClicked(Event::consume);
                row.getChildren().add(link);
            }
            return row;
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
