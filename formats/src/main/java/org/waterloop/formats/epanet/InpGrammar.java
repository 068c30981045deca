package org.waterloop.formats.epanet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.waterloop.formats.companion.Translation;
import org.waterloop.formats.convert.ForEpanet;
import org.waterloop.formats.grammar.Grammar;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.formats.rewrite.Merge;
import org.waterloop.formats.rewrite.Revision;
import org.waterloop.formats.rewrite.Wording;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.FieldLine;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Setting;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Curve;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Units;
import org.waterloop.model.field.References;

/** How a model is held in an .inp file. */
record InpGrammar(@Override Path file) implements Grammar {
    /** The ending stays in the name, so that a .PRO of the same name can have a companion of its own. */
    @Override
    public Path companion() {
        return file.resolveSibling(Disk.nameOf(file) + ".wlx");
    }

    @Override
    public Draft read(Disk disk) {
        return InpReader.read(disk.read(file));
    }

    @Override
    public Translation translate(Model model) {
        return ForEpanet.translate(model);
    }

    @Override
    public List<Problem> refusals(Model model) {
        Model near = nearest(model);
        return new LibraryWriter(near, Units.of(near.options())).clashes();
    }

    @Override
    public void revise(Disk disk, Draft present, Model wanted, Revision revision) {
        Wording before = wording(nearest(present.build()), present);
        Wording after = wording(nearest(wanted), present);
        Merge.apply(present, before, after, section -> present.documents().get(0), revision);
    }

    private static Wording wording(Model model, Draft present) {
        Units units = Units.of(model.options());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.title("TITLE", model.options()));
        blocks.addAll(new NodeWriter(model, units, present).blocks());
        blocks.addAll(new LinkWriter(model, units, present).blocks());
        blocks.add(Block.unordered("TAGS", Stream.concat(tags("NODE", model.nodes()), tags("LINK", model.links()))));
        blocks.addAll(new LibraryWriter(model, units).blocks(present));
        blocks.add(ControlSection.block(model, units));
        blocks.add(new RuleWriter(model, units).block());
        blocks.addAll(Setting.blocks(InpSettings.ALL, model.options(), units));
        FieldLine.QUALITY.forEach(line -> blocks.add(line.block(model, units)));
        blocks.addAll(ReportSection.blocks(model));
        blocks.addAll(MapSections.blocks(model));
        return new Wording(model, blocks);
    }

    private static Stream<Entry> tags(String keyword, List<? extends Element> elements) {
        return elements.stream()
                .filter(element -> !element.remarks().tag().isEmpty()
                        && Words.canBeWord(element.remarks().tag()))
                .map(element -> Entry.of(
                        keyword + " " + element.id(),
                        Phrase.of(keyword)
                                .andName(element.id())
                                .andName(element.remarks().tag())));
    }

    /** The model with only such links, curves, controls and rules as EPANET has. */
    private static Model nearest(Model whole) {
        Model model = StandIns.asSwitched(whole);
        Predicate<ElementId> isHydrant =
                id -> model.find(id).filter(Hydrant.class::isInstance).isPresent();
        Model near = StandIns.withLevels(model, false)
                .withOptions(InpSettings.nearest(model.options()))
                .withAll(
                        Table.LINKS,
                        model.links().stream()
                                .filter(link -> !(link instanceof Hydrant))
                                .toList())
                .withControls(model.controls().stream()
                        .filter(control -> !(control.action() instanceof Action.SetHead))
                        .filter(control -> References.in(control).stream().noneMatch(isHydrant))
                        .map(control -> StandIns.withLimit(control, model, node -> false))
                        .filter(control -> !(control.trigger() instanceof Trigger.Flow
                                || control.trigger() instanceof Trigger.Head))
                        .toList())
                .withRules(model.rules().stream()
                        .filter(rule -> RuleWriter.canSay(rule)
                                && References.in(rule).stream().noneMatch(isHydrant))
                        .toList());
        return StandIns.reshape(StandIns.withOwnTariffs(near), Table.PUMP_CURVES, InpGrammar::nearest);
    }

    private static Curve.Shape nearest(Curve pump) {
        if (pump.shape() instanceof Curve.PowerLaw) {
            return pump.shape();
        }
        List<Point> points = new ArrayList<>();
        for (Point point : StandIns.points(pump.shape())) {
            // EPANET refuses a curve that rises anywhere, as a formula may at its start.
            while (pump.shape() instanceof Curve.Formula
                    && !points.isEmpty()
                    && points.get(points.size() - 1).y() <= point.y()) {
                points.remove(points.size() - 1);
            }
            points.add(point);
        }
        return StandIns.straight(points);
    }
}
