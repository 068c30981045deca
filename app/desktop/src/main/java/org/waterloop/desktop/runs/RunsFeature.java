package org.waterloop.desktop.runs;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Printable;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Unit;
import org.waterloop.workspace.runs.RunEntry;

/** Save Run, and the tab of saved runs. */
public final class RunsFeature {
    private static final Unit MEGABYTE = new Unit("MB", 1e6);

    private final SavedRuns runs;
    private final Dialogs dialogs;
    private final TableView<RunEntry> table = new TableView<>();

    private RunsFeature(SavedRuns runs, Dialogs dialogs) {
        this.runs = runs;
        this.dialogs = dialogs;
    }

    public static void install(
            Shell shell, OpenProject project, Outcome outcome, SavedRuns runs, ProjectFiles files, Dialogs dialogs) {
        RunsFeature feature = new RunsFeature(runs, dialogs);
        BottomTab tab = new BottomTab(
                "runs-tab", 950, new SimpleStringProperty(Messages.get("runs.title")), feature.view(files), List.of());
        Runnable open = () -> {
            runs.refresh();
            shell.tabs().open(tab, () -> {});
        };
        shell.tabs().reopenBy(tab.id(), open);
        Runnable save = () -> {
            if (runs.maySave()) {
                open.run();
                feature.askName(project.scenario().getValue().orElse(""), "", "", runs::save);
            }
        };
        shell.commands()
                .add(new Command("runs.save", MainMenu.REPORT, 710, save)
                        .enabledWhen(outcome.situation()
                                .map(now -> now.wholeResults().isPresent())));
        shell.commands().add(new Command("runs.title", MainMenu.REPORT, 720, open).enabledWhen(project.isOpen()));
        project.file().subscribe((before, now) -> shell.tabs().remove(tab));
    }

    private void askName(String name, String description, String own, BiConsumer<String, String> action) {
        Predicate<String> free = typed -> typed.equals(own)
                || runs.contents().getValue().runs().stream()
                        .noneMatch(run -> run.name().equals(typed));
        NameForm.ask(dialogs, Messages.get("runs.formTitle"), name, description, free, typed -> false, action);
    }

    private void addColumns() {
        addColumn("runs.name", 180, RunEntry::name, name -> name);
        addColumn("runs.description", 320, RunEntry::description, text -> text);
        addColumn("runs.scenario", 130, RunEntry::scenario, name -> name);
        addColumn("runs.saved", 140, RunEntry::saved, RunsFeature::date);
        addColumn("runs.periods", 110, RunEntry::periods, String::valueOf)
                .getStyleClass()
                .add("numbers");
        addColumn("runs.size", 100, RunEntry::bytes, RunsFeature::size)
                .getStyleClass()
                .add("numbers");
    }

    private Node view(ProjectFiles files) {
        addColumns();
        table.setId("runs-table");
        table.setFixedCellSize(25);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        Label empty = Widgets.label(
                runs.contents().map(now -> now.trouble().isEmpty() ? Messages.get("runs.none") : now.trouble()),
                "muted");
        empty.setWrapText(true);
        table.setPlaceholder(empty);
        Theme.style(table, "tables");
        runs.contents().subscribe(now -> list(now.runs()));
        Runnable showChosen = () ->
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(runs::show);
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                showChosen.run();
            }
        });
        table.setRowFactory(view -> {
            TableRow<RunEntry> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    showChosen.run();
                }
            });
            return row;
        });
        Hyperlink compact = Widgets.link(Messages.get("runs.compact"), runs::compact);
        compact.disableProperty().bind(runs.contents().map(now -> now.bytes() == 0));
        HBox bar = new HBox(
                action("runs.show", runs::show),
                action("runs.compare", runs::compareWith),
                action("runs.openModel", run -> runs.openModel(run, files)),
                action(
                        "runs.rename",
                        run -> askName(
                                run.name(),
                                run.description(),
                                run.name(),
                                (name, text) -> runs.describe(run, name, text))),
                action("runs.delete", runs::delete),
                Widgets.spring(),
                Widgets.label(runs.contents().map(now -> Messages.get("runs.onDisk", size(now.bytes()))), "muted"),
                compact);
        BorderPane view = new BorderPane(table);
        view.setTop(Widgets.styled(bar, "study-bar"));
        Theme.style(view, "study");
        Offer.register(view, this::printable);
        Offer.setApartFromRun(view);
        return view;
    }

    /** In the order shown. */
    private Printable printable() {
        List<ResultColumn<RunEntry>> columns = List.of(
                ResultColumn.text(Messages.get("runs.name"), RunEntry::name),
                ResultColumn.text(Messages.get("runs.description"), RunEntry::description),
                ResultColumn.text(Messages.get("runs.scenario"), RunEntry::scenario),
                ResultColumn.text(Messages.get("runs.saved"), run -> date(run.saved())),
                ResultColumn.number(Messages.get("runs.periods"), Unit.NONE, 0, RunEntry::periods),
                ResultColumn.number(Messages.get("runs.size"), MEGABYTE, 2, RunEntry::bytes));
        return ResultColumn.table(Messages.get("runs.title"), "", columns, List.copyOf(table.getItems()));
    }

    private static String date(Instant moment) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT)
                .withZone(ZoneId.systemDefault())
                .format(moment);
    }

    /** A run that is new or renamed becomes the chosen one; otherwise the choice stays. */
    private void list(List<RunEntry> entries) {
        RunEntry chosen = table.getSelectionModel().getSelectedItem();
        List<RunEntry> known = List.copyOf(table.getItems());
        table.getItems().setAll(entries);
        table.sort();
        table.getItems().stream()
                .filter(run -> !known.contains(run))
                .findFirst()
                .or(() -> Optional.ofNullable(chosen).filter(entries::contains))
                .ifPresentOrElse(table.getSelectionModel()::select, table.getSelectionModel()::selectFirst);
    }

    private static String size(long bytes) {
        return Numerals.ofUser().fixed(MEGABYTE.fromModel((double) bytes), 2) + " " + MEGABYTE.symbol();
    }

    private Hyperlink action(String key, Consumer<RunEntry> action) {
        Hyperlink link = Widgets.link(
                Messages.get(key), () -> action.accept(table.getSelectionModel().getSelectedItem()));
        link.setId(key.replace('.', '-'));
        link.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        return link;
    }

    private <T> TableColumn<RunEntry, T> addColumn(
            String key, int width, Function<RunEntry, T> value, Function<T, String> text) {
        TableColumn<RunEntry, T> column = new TableColumn<>(Messages.get(key));
        column.setPrefWidth(width);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(value.apply(row.getValue())));
        column.setCellFactory(TextFieldTableCell.forTableColumn(Widgets.converter(text)));
        table.getColumns().add(column);
        return column;
    }
}
