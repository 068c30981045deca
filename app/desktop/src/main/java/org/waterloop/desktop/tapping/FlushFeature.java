package org.waterloop.desktop.tapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.FormField;
import org.waterloop.desktop.study.Studies;
import org.waterloop.desktop.study.StudyTab;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.study.fire.Site;
import org.waterloop.study.flushing.Flush;

/** The tabs of flushing and self-cleaning, and the commands that fill in an action from the map. */
public final class FlushFeature {
    private static final int PLACE = 310;

    private final StudyTab<Optional<Flush>> tab;
    private final Supplier<Model> model;
    private final Selection selection;

    private FlushFeature(StudyTab<Optional<Flush>> tab, Supplier<Model> model, Selection selection) {
        this.tab = tab;
        this.model = model;
        this.selection = selection;
    }

    public static void install(
            Studies studies,
            Commands commands,
            ObservableValue<Situation> situation,
            Selection selection,
            MapModel map) {
        StudyTab<Optional<Flush>> tab = studies.add(PLACE, new FlushStudy(new Moments(situation::getValue)));
        FlushFeature feature = new FlushFeature(tab, () -> situation.getValue().model(), selection);
        commands.add(new Command("flushing.here", MainMenu.STUDIES, PLACE + 1, feature::flushHere)
                .enabledWhen(selection
                        .elements()
                        .map(selected -> feature.site(selected).isPresent())));
        tab.addAction(
                new Command("flushing.close", MainMenu.STUDIES, PLACE + 2, feature::toggleClosed)
                        .enabledWhen(selection
                                .elements()
                                .map(selected -> selected.stream().anyMatch(feature::canClose))),
                Messages.get("flushing.closeShort"));
        map.gestures()
                .onMenu(pointer -> pointer.filter(here -> tab.isShowing().get())
                        .map(here -> feature.valveItems(here, map))
                        .orElse(List.of()));
        studies.add(PLACE + 10, new CleaningStudy());
    }

    private Optional<Site> site(Set<ElementId> selected) {
        return selected.size() == 1 ? Site.of(selected.iterator().next(), model.get()) : Optional.empty();
    }

    private boolean canClose(ElementId element) {
        return element.table().equals(Table.LINKS)
                && Site.of(element, model.get()).isEmpty();
    }

    private void flushHere() {
        site(selection.elements().getValue()).ifPresent(site -> {
            FormField<FlushStudy.Kind> kind = tab.model().field(FlushStudy.KIND);
            if (site.hydrant() != null) {
                kind.set(FlushStudy.Kind.HYDRANT);
            } else if (kind.value().getValue().equals(Optional.of(FlushStudy.Kind.HYDRANT))) {
                kind.set(FlushStudy.Kind.FLOW);
            }
            tab.model()
                    .field(site.hydrant() == null ? FlushStudy.JUNCTION : FlushStudy.HYDRANT)
                    .set(site.id());
            run();
        });
    }

    private void toggleClosed() {
        FlushStudy.toggle(
                selection.elements().getValue().stream()
                        .filter(this::canClose)
                        .map(ElementId::name)
                        .toList(),
                tab.model(),
                model.get());
        runIfOutletIsKnown();
    }

    private List<MenuItem> valveItems(Pointer pointer, MapModel map) {
        List<String> closed = FlushStudy.closedValves(tab.model(), model.get());
        List<MenuItem> items = new ArrayList<>();
        for (String valve : NearValves.at(
                pointer.x(), pointer.y(), map.shape(), map.camera().viewport().getValue())) {
            MenuItem item = new MenuItem(
                    Messages.get(closed.contains(valve) ? "flushing.reopenValve" : "flushing.closeValve", valve));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> {
                FlushStudy.toggleValve(valve, tab.model(), model.get());
                runIfOutletIsKnown();
            });
            items.add(item);
        }
        if (!items.isEmpty()) {
            items.add(0, new SeparatorMenuItem());
        }
        return items;
    }

    private void runIfOutletIsKnown() {
        if (Stream.of(FlushStudy.HYDRANT, FlushStudy.JUNCTION)
                .anyMatch(outlet -> tab.model().field(outlet).value().getValue().isPresent())) {
            run();
        } else {
            tab.open();
        }
    }

    private void run() {
        tab.open();
        tab.model().cancel();
        tab.model().run();
    }
}
