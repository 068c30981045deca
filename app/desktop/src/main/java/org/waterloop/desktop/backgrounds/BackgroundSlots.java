package org.waterloop.desktop.backgrounds;

import java.util.List;
import java.util.Optional;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.model.Background;
import org.waterloop.model.Corners;
import org.waterloop.model.Dimension;
import org.waterloop.model.Point;
import org.waterloop.model.ValueType;

/** The values of the chosen background that can be typed. */
final class BackgroundSlots {
    private BackgroundSlots() {}

    private static <B extends Background> SlotOwner<B> chosen(BackgroundList list, Class<B> kind) {
        return new SlotOwner<>(
                () -> list.page().getValue().chosen().map(Background::file).orElse(""),
                () -> list.page().getValue().chosen().filter(kind::isInstance).map(kind::cast),
                list::replacing);
    }

    static Slot<Boolean> shown(BackgroundList list) {
        return chosen(list, Background.class)
                .slot(
                        "backgrounds.shown",
                        new ValueType.Flag(),
                        any -> !any.hidden(),
                        (any, shown) -> any.withHidden(!shown));
    }

    static Slot<Double> lineWidth(BackgroundList list) {
        return chosen(list, Background.Vectors.class)
                .slot(
                        "backgrounds.lineWidth",
                        ValueType.Decimal.positive(Dimension.NONE).atMost(20),
                        Background.Vectors::width,
                        Background.Vectors::withWidth);
    }

    static List<Slot<Double>> look(BackgroundList list) {
        SlotOwner<Background.Picture> picture = chosen(list, Background.Picture.class);
        return List.of(
                picture.slot(
                        "backgrounds.transparency",
                        ValueType.Decimal.notNegative(Dimension.SHARE).atMost(1),
                        Background.Picture::transparency,
                        Background.Picture::withTransparency),
                picture.optionalSlot(
                        "backgrounds.largestZoom",
                        ValueType.Decimal.positive(Dimension.NONE),
                        own -> Optional.ofNullable(own.largestZoom()),
                        (own, zoom) -> own.withLargestZoom(zoom.orElse(null))));
    }

    /** A corner and sizes, and not four edges, which could not pass each other while they are typed one by one. */
    static List<Slot<Double>> place(BackgroundList list) {
        SlotOwner<Background.Picture> picture = chosen(list, Background.Picture.class);
        SlotOwner<Corners> corners = new SlotOwner<>(
                picture.subject(),
                () -> picture.present().get().map(Background.Picture::corners),
                changed -> list.replacing(picture.present().get().orElseThrow().withCorners(changed)));
        return List.of(
                corners.slot(
                        "backgrounds.x",
                        SlotOwner.COORDINATE,
                        own -> own.lowerLeft().x(),
                        (own, x) -> own.moved(
                                corner -> new Point(corner.x() - own.lowerLeft().x() + x, corner.y()))),
                corners.slot(
                        "backgrounds.y",
                        SlotOwner.COORDINATE,
                        own -> own.lowerLeft().y(),
                        (own, y) -> own.moved(corner -> new Point(
                                corner.x(), corner.y() - own.lowerLeft().y() + y))),
                corners.slot(
                        "backgrounds.width",
                        SlotOwner.SIZE,
                        Corners::width,
                        (own, width) -> resized(own, width, own.height())),
                corners.slot(
                        "backgrounds.height",
                        SlotOwner.SIZE,
                        Corners::height,
                        (own, height) -> resized(own, own.width(), height)),
                corners.slot(
                        "backgrounds.rotation",
                        new ValueType.Decimal(Dimension.NONE, -360, true, 360),
                        own -> Math.rint(own.rotation() * 1e6) / 1e6,
                        Corners::turnedTo));
    }

    /** The lower left corner stays. */
    private static Corners resized(Corners corners, double width, double height) {
        Point fixed = corners.lowerLeft();
        if (!corners.hasArea()) {
            return Corners.upright(fixed, new Point(fixed.x() + width, fixed.y() + height));
        }
        double top = 1 - height / corners.height();
        return new Corners(
                corners.toMap(new Point(0, top)), corners.toMap(new Point(width / corners.width(), top)), fixed);
    }
}
