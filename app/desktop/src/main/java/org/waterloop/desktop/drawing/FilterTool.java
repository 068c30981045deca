package org.waterloop.desktop.drawing;

import java.util.Set;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.tables.ElementFilter;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Table;

/** Selects the nodes or links that pass a filter, which is typed in the bar above the map. */
final class FilterTool extends BoardTool {
    private final ObservableValue<Situation> situation;

    FilterTool(Board board, ObservableValue<Situation> situation) {
        super(board);
        this.situation = situation;
    }

    @Override
    String hint() {
        return Messages.get("drawing.hint.filter");
    }

    @Override
    Set<ToolOption> options() {
        return Set.of(ToolOption.FILTER);
    }

    @Override
    public boolean aims() {
        return false;
    }

    @Override
    public void click(Pointer pointer) {
        board.map().standardTool().click(pointer);
    }

    void select(Table<?> table, String filter, boolean adding) {
        board.attempt(
                () -> new Selecting(board).take(ElementFilter.matching(filter, table, situation.getValue()), adding));
    }
}
