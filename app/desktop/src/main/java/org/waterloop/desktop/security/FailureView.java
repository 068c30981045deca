package org.waterloop.desktop.security;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.ResultTableView;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Model;

/** Who is short while one part is out: clusters, or single nodes. */
final class FailureView extends BorderPane {
    private final ToggleButton clusters = Widgets.styled(new ToggleButton(), "flat");
    private final ToggleButton nodes = Widgets.styled(new ToggleButton(), "flat");
    private final Label unsolved = Widgets.label(Messages.get("security.unsolved"), "caution");
    private final ObjectProperty<ResultTable<?>> table = new SimpleObjectProperty<>(ResultTable.NONE);
    private final SecurityModel security;
    private boolean byNode;

    FailureView(SecurityModel security, Selection selection, ObservableValue<Model> model) {
        this.security = security;
        clusters.setId("security-clusters");
        nodes.setId("security-nodes");
        clusters.setOnAction(event -> show(false));
        nodes.setOnAction(event -> show(true));
        ResultTableView view = new ResultTableView(table, () -> "", selection, model);
        view.setId("security-affected");
        view.setPlaceholder(Widgets.label(Messages.get("security.nobody"), "muted"));
        unsolved.setWrapText(true);
        setTop(Widgets.styled(new HBox(Widgets.styled(new HBox(clusters, nodes), "study-tables")), "study-bar"));
        security.failure().subscribe(failure -> {
            setCenter(failure.filter(SecurityModel.Failure::isSolved).isPresent() ? view : unsolved);
            show(byNode);
        });
        setMinSize(0, 0);
    }

    private void show(boolean wantsNodes) {
        byNode = wantsNodes;
        clusters.setSelected(!byNode);
        nodes.setSelected(byNode);
        security.failure().getValue().ifPresent(failure -> {
            getTop().setVisible(failure.isSolved());
            clusters.setText(failure.clusters().title());
            nodes.setText(failure.nodes().title());
            table.set(byNode ? failure.nodes() : failure.clusters());
        });
    }
}
