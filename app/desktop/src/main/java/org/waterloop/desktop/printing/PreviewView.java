package org.waterloop.desktop.printing;

import java.awt.image.BufferedImage;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.paper.Pages;

/** One page at a time beside the form. It is drawn in the background, since a large map takes a while. */
final class PreviewView extends BorderPane {
    private static final double BORDER = 16;

    private final PrintOrder order;
    private final Jobs jobs;
    private final ImageView picture = Widgets.styled(new ImageView(), "preview-page");
    private final double width;
    private final double height;
    private boolean drawing;

    PreviewView(PrintOrder order, Jobs jobs) {
        this.order = order;
        this.jobs = jobs;
        Theme.style(this, "preview");
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        width = Math.max(300, Math.min(900, screen.getWidth() - 560));
        height = Math.max(300, Math.min(900, screen.getHeight() - 240));
        StackPane desk = Widgets.styled(new StackPane(picture), "preview-desk");
        // A dialog grows past the width that the theme allows only for a minimum.
        desk.setMinSize(width + 2 * BORDER, height + 2 * BORDER);
        picture.setId("preview-page");
        setLeft(new PrintForm(order));
        setCenter(new BorderPane(desk, null, null, pager(), null));
        desk.setOnScroll(event -> order.turn((int) -Math.signum(event.getDeltaY())));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP) {
                order.turn(event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
                event.consume();
            }
        });
        order.pages.subscribe(pages -> draw());
        order.shown.subscribe((before, now) -> draw());
    }

    private HBox pager() {
        Label number = new Label();
        number.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> order.pages
                                .get()
                                .map(pages -> Messages.get("printing.pageOf", order.shown.get() + 1, pages.count()))
                                .orElse(""),
                        order.pages,
                        order.shown));
        int far = Integer.MAX_VALUE / 2;
        HBox pager = new HBox(
                button("first", MaterialDesignP.PAGE_FIRST, -far),
                button("previous", MaterialDesignC.CHEVRON_LEFT, -1),
                number,
                button("next", MaterialDesignC.CHEVRON_RIGHT, 1),
                button("last", MaterialDesignP.PAGE_LAST, far));
        pager.setAlignment(Pos.CENTER);
        return Widgets.styled(pager, "preview-pager");
    }

    private Button button(String name, Ikon icon, int pages) {
        Button button = Widgets.styled(new Button("", new FontIcon(icon)), "flat", "button-icon");
        button.setId("preview-" + name);
        button.setAccessibleText(Messages.get("printing.turn." + name));
        button.setOnAction(event -> order.turn(pages));
        return button;
    }

    private void draw() {
        if (drawing || order.pages.get().isEmpty()) {
            return;
        }
        drawing = true;
        Pages pages = order.pages.get().orElseThrow();
        int index = order.shown.get();
        double fit = Math.min(width / pages.width(), height / pages.height());
        double scale = fit * Screen.getPrimary().getOutputScaleX();
        int across = (int) (pages.width() * scale);
        jobs.start(new Job<>(
                "",
                Job.Kind.QUIET,
                progress -> {
                    BufferedImage image = new BufferedImage(
                            across, (int) (across * pages.height() / pages.width()), BufferedImage.TYPE_INT_RGB);
                    pages.page(index).paintInto(image, scale);
                    return Copying.image(image);
                },
                image -> {
                    drawing = false;
                    picture.setImage(image);
                    picture.setFitWidth(Math.floor(pages.width() * fit));
                    picture.setPreserveRatio(true);
                    if (index != order.shown.get() || !order.pages.get().equals(Optional.of(pages))) {
                        draw();
                    }
                },
                failure -> {
                    drawing = false;
                    order.fail(failure);
                }));
    }
}
