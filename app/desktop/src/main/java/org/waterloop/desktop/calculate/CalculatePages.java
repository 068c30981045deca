package org.waterloop.desktop.calculate;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.options.DerivedSlot;
import org.waterloop.desktop.options.OptionPages;
import org.waterloop.desktop.options.OptionSlot;
import org.waterloop.desktop.options.Page;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Options;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** The options that change from one calculation to the next. */
final class CalculatePages {
    private final OpenProject project;
    private final OptionPages options;

    CalculatePages(OpenProject project, Dialogs dialogs) {
        this.project = project;
        this.options = new OptionPages(project, dialogs);
    }

    List<Page> all() {
        List<Page.Line> period = new ArrayList<>(List.of(
                Page.Line.always(new DerivedSlot<>(
                        "extent",
                        Messages.get("calculate.extent"),
                        ValueType.Choice.of(Extent.class),
                        Extent::of,
                        extent -> extent.edit(project.model().getValue().options(), standardFile()))),
                during(Extent.PERIOD, OptionSlot.of(Options.START, project)),
                during(Extent.PERIOD, OptionSlot.of(Options.STOP, project)),
                during(
                        Extent.SNAPSHOT,
                        new DerivedSlot<>(
                                "moment",
                                Messages.get("calculate.moment"),
                                Options.START.type(),
                                now -> now.get(Options.START),
                                time -> new Edit.Batch(List.of(
                                        new Edit.SetOption<>(Options.START, time),
                                        new Edit.SetOption<>(Options.STOP, time))))),
                during(Extent.SAVED_HYDRAULICS, OptionSlot.of(Options.USE_HYDRAULICS, project))));
        period.addAll(options.lines(List.of(
                Options.YEAR,
                Options.HYDRAULIC_STEP,
                Options.ACCURACY,
                Options.HEAD_CHANGE,
                Options.TRIALS,
                Options.ACCURATE)));
        List<Page.Line> report = new ArrayList<>(List.of(new Page.Line(
                OptionSlot.of(Options.SAVE_HYDRAULICS, project), now -> Extent.of(now) != Extent.SAVED_HYDRAULICS)));
        report.addAll(options.lines(List.of(
                Options.RESULTS_FILE,
                Options.REPORT_FILE,
                Options.REPORT_START,
                Options.REPORT_STEP,
                Options.PAGE_SIZE,
                Options.REPORT_STATUS)));
        return List.of(
                new Page(Messages.get("calculate.period"), period),
                new Page(
                        Messages.get("options.page.quality"),
                        options.lines(List.of(
                                Options.QUALITY, Options.TRACE_NODE, Options.QUALITY_STEP, Options.QUALITY_TOLERANCE))),
                new Page(Messages.get("options.page.report"), report));
    }

    private static Page.Line during(Extent extent, Slot<?> slot) {
        return new Page.Line(slot, now -> Extent.of(now) == extent);
    }

    private String standardFile() {
        return Endings.without(project.file().getValue().orElseThrow()) + ".HBI";
    }
}
