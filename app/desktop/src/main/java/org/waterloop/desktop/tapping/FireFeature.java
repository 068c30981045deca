package org.waterloop.desktop.tapping;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.Studies;
import org.waterloop.desktop.study.StudyTab;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ElementId;
import org.waterloop.study.fire.Site;

/** The tab of fire flow. The fire that is chosen, in the table or on the map, gets its curve and the map's colours. */
public final class FireFeature {
    private static final int PLACE = 210;

    /** In a small window this keeps in sight what limits the flow. */
    private static final double TABLE_SHARE = 0.65;

    private final StudyTab<FireStudy.Run> tab;
    private final Selection selection;
    private final Latest<Optional<ChosenFire>> chosen;
    private final BooleanProperty showDuring = new SimpleBooleanProperty(true);
    private final FigureView curve = new FigureView();
    private final StackPane side = new StackPane(curve);

    private FireFeature(StudyTab<FireStudy.Run> tab, Selection selection, Jobs jobs) {
        this.tab = tab;
        this.selection = selection;
        chosen = new Latest<>(jobs, Optional.empty(), this::planChosen, failure -> Optional.empty());
        chosen.wanted().bind(tab.isShowing());
        tab.model().answer().subscribe((before, now) -> chosen.refresh());
        selection.elements().subscribe((before, now) -> chosen.refresh());
        chosen.value().subscribe((before, now) -> show());
        showDuring.subscribe((before, now) -> show());
        tab.keep(showDuring);
        curve.setId("fire-curve");
        side.setStyle("-fx-padding: 4px 8px 4px 12px;");
        side.setMinSize(0, 0);
        Offer.register(side, () -> chosen.value().getValue().orElseThrow().picture());
        Offer.setApartFromRun(side);
    }

    public static void install(
            Studies studies, Commands commands, ObservableValue<Situation> situation, Selection selection, Jobs jobs) {
        StudyTab<FireStudy.Run> tab = studies.add(PLACE, new FireStudy(new Moments(situation::getValue)));
        FireFeature feature = new FireFeature(tab, selection, jobs);
        commands.add(new Command("fire.here", MainMenu.STUDIES, PLACE + 1, feature::runOnSelection)
                .enabledWhen(selection
                        .elements()
                        .map(selected -> selected.stream()
                                .anyMatch(element -> Site.of(
                                                element, situation.getValue().model())
                                        .isPresent()))));
        feature.offerDuring(commands);
    }

    private void offerDuring(Commands commands) {
        ObservableValue<Boolean> possible =
                chosen.value().map(fire -> during(fire).isPresent());
        commands.add(new Command("fire.during", MainMenu.STUDIES, PLACE + 2, () -> showDuring.set(!showDuring.get()))
                .checkedWhen(showDuring)
                .enabledWhen(Bindings.createBooleanBinding(
                        () -> possible.getValue() && tab.isShowing().get(), possible, tab.isShowing())));
        CheckBox box = new CheckBox(Messages.get("fire.duringShort"));
        box.setId("fire-during-box");
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.selectedProperty().bindBidirectional(showDuring);
        tab.addControl(Widgets.shownWhen(box, possible));
    }

    private void runOnSelection() {
        tab.open();
        tab.model().cancel();
        tab.model().runOnceWith(FireStudy.WHERE, FireStudy.Where.SELECTED);
    }

    private Supplier<Optional<ChosenFire>> planChosen() {
        Optional<FireStudy.Run> run = tab.model().answer().getValue();
        Set<ElementId> selected = selection.elements().getValue();
        return () -> run.flatMap(
                found -> ChosenFire.among(found, selected).map(answer -> ChosenFire.workOut(found, answer)));
    }

    private static Optional<Overlay> during(Optional<ChosenFire> fire) {
        return fire.map(ChosenFire::during).filter(overlay -> !overlay.isEmpty());
    }

    private void show() {
        Optional<ChosenFire> fire = chosen.value().getValue();
        fire.ifPresent(shown -> curve.figureProperty().set(shown.chart(Theme.palette(), false)));
        tab.setSide(fire.map(shown -> side), TABLE_SHARE);
        tab.model()
                .colour(during(fire)
                        .filter(overlay -> showDuring.get())
                        .orElse(tab.model().table().getValue().overlay()));
    }
}
