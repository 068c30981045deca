package org.waterloop.desktop.printing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javax.print.attribute.standard.MediaTray;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paper.PageSetup;

/** The fields of Print Setup, and with an order also those of Print. */
final class PrintForm extends GridPane {
    private static final int MOST_COPIES = 99;

    PrintForm(SetupChoices setup) {
        Theme.style(this, "printing");
        getColumnConstraints().addAll(new ColumnConstraints(150), new ColumnConstraints(240));
        Control printer = choice(setup.destinations, setup.destination, Destination::title);
        field("printer", printer);
        Label notice = Widgets.label(setup.notice, "remark");
        across(Widgets.shownWhen(notice, setup.notice.isNotEmpty()));
        field("paper", choice(all(PageSetup.Paper.values()), setup.paper, PrintForm::title));
        Control tray = choice(setup.trays, setup.tray, PrintForm::title);
        tray.disableProperty()
                .bind(setup.destination.map(chosen -> chosen.trays().isEmpty()));
        field("tray", tray);
        field("orientation", choice(all(PageSetup.Orientation.values()), setup.orientation, PrintForm::title));
        field("top", number(setup.top, 0, PageSetup.Margins.WIDEST));
        field("bottom", number(setup.bottom, 0, PageSetup.Margins.WIDEST));
        field("left", number(setup.left, 0, PageSetup.Margins.WIDEST));
        field("right", number(setup.right, 0, PageSetup.Margins.WIDEST));
        CheckBox twoSided = new CheckBox();
        twoSided.selectedProperty().bindBidirectional(setup.twoSided);
        twoSided.disableProperty().bind(setup.destination.isEqualTo(Destination.PDF));
        field("twoSided", twoSided);
    }

    PrintForm(PrintOrder order) {
        this(order.setup);
        Spinner<Integer> copies = number(order.copies, 1, MOST_COPIES);
        copies.disableProperty().bind(order.setup.destination.isEqualTo(Destination.PDF));
        field("copies", copies);
        TextField range = new TextField();
        range.setPromptText(Messages.get("printing.allPages"));
        range.textProperty().bindBidirectional(order.range);
        field("pages", range);
        across(Widgets.label(order.summary, "remark"));
    }

    private void field(String name, Control control) {
        Label label = new Label(Messages.get("printing.field." + name));
        label.setLabelFor(control);
        control.setId("print-" + name);
        control.setMaxWidth(Double.MAX_VALUE);
        addRow(getRowCount(), label, control);
    }

    private void across(Node remark) {
        add(remark, 0, getRowCount(), 2, 1);
    }

    private static <T> ObservableList<T> all(T[] values) {
        return FXCollections.observableArrayList(List.of(values));
    }

    private static <T> ComboBox<T> choice(ObservableList<T> items, ObjectProperty<T> value, Function<T, String> title) {
        ComboBox<T> box = new ComboBox<>(items);
        box.setConverter(Widgets.converter(title));
        box.valueProperty().bindBidirectional(value);
        return box;
    }

    /** Takes each digit as it is typed, so that Enter prints what the box shows. */
    private static Spinner<Integer> number(ObjectProperty<Integer> value, int least, int most) {
        Spinner<Integer> spinner = new Spinner<>(least, most, value.get());
        spinner.setEditable(true);
        TextField editor = spinner.getEditor();
        editor.setTextFormatter(new TextFormatter<>(change -> {
            String text = change.getControlNewText();
            boolean allowed =
                    text.matches("\\d{1,2}") && Integer.parseInt(text) >= least && Integer.parseInt(text) <= most;
            return allowed || text.isEmpty() ? change : null;
        }));
        editor.textProperty().subscribe(text -> value.set(text.isEmpty() ? least : Integer.parseInt(text)));
        // An empty box would give the spinner no value to step from.
        spinner.valueProperty().subscribe(now -> {
            if (now == null) {
                spinner.getValueFactory().setValue(least);
            }
        });
        return spinner;
    }

    private static String title(PageSetup.Paper paper) {
        Numerals numerals = Numerals.ofUser();
        return paper.title() + "  (" + numerals.fixed(paper.width(), 0) + " × " + numerals.fixed(paper.height(), 0)
                + " mm)";
    }

    private static String title(PageSetup.Orientation orientation) {
        return Messages.get("printing.orientation." + orientation.name().toLowerCase(Locale.ROOT));
    }

    private static String title(Optional<MediaTray> tray) {
        return tray.map(MediaTray::toString).orElseGet(() -> Messages.get("printing.anyTray"));
    }
}
