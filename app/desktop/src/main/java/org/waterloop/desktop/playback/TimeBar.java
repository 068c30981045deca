package org.waterloop.desktop.playback;

import atlantafx.base.controls.ProgressSliderSkin;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Situation;

/** The play button, the time and the slider. */
final class TimeBar extends HBox {
    private final Slider slider = new Slider();
    private final PauseTransition beat = new PauseTransition();
    private boolean following;

    TimeBar(Playback playback, Runnable askTime) {
        Theme.style(this, "playback");
        Button play = Widgets.styled(new Button(), "flat");
        play.setId("play");
        play.setAccessibleText(Messages.get("playback.play"));
        play.setOnAction(event -> playback.toggle());
        Label time = Widgets.label(playback.situation().map(TimeOfDay::withDay), "time");
        time.setId("time");
        time.setTooltip(new Tooltip(Messages.get("playback.goTo")));
        time.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                askTime.run();
            }
        });
        slider.setId("time-slider");
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setBlockIncrement(1);
        slider.accessibleTextProperty().bind(time.textProperty());
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(play, time, slider);
        // The scale bar stands at the left.
        StackPane.setMargin(this, new Insets(0, 156, 10, 156));
        Widgets.shownWhen(this, playback.hasPeriods());

        playback.situation().subscribe(this::follow);
        slider.valueProperty().subscribe((before, value) -> {
            if (!following) {
                playback.goTo((int) Math.round(value.doubleValue()));
            }
        });
        // Each beat is started by the one before, so a slow map slows the play down and does not pile up work.
        beat.setOnFinished(event -> {
            playback.advance();
            if (playback.isPlaying().getValue()) {
                beat.playFromStart();
            }
        });
        playback.isPlaying().subscribe(playing -> {
            play.setGraphic(new FontIcon(playing ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY));
            beat.stop();
            if (playing) {
                beat.setDuration(javafx.util.Duration.millis((double) playback.millisecondsPerPeriod()));
                beat.play();
            }
        });
    }

    private void follow(Situation situation) {
        following = true;
        slider.setMax(Math.max(1, situation.periodCount() - 1));
        slider.setValue(situation.period());
        following = false;
    }
}
