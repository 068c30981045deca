package org.waterloop.formats.aleid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.companion.Translation;
import org.waterloop.formats.convert.ForAleid;
import org.waterloop.formats.grammar.Grammar;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.formats.rewrite.Merge;
import org.waterloop.formats.rewrite.Revision;
import org.waterloop.formats.rewrite.Wording;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/**
 * How a model is spread over the files of an ALEID project.
 *
 * @param replacing whether the project takes the place of one of the same name, and so may overwrite its members
 */
record AleidGrammar(@Override Path file, boolean replacing) implements Grammar {
    @Override
    public Path companion() {
        return file.resolveSibling(NewMembers.nameFor(file, "", "WLX"));
    }

    @Override
    public Draft read(Disk disk) {
        return AleidReader.read(file, disk);
    }

    @Override
    public Translation translate(Model model) {
        return ForAleid.translate(model);
    }

    @Override
    public List<Problem> refusals(Model model) {
        List<Problem> problems = new ArrayList<>();
        for (Member member : Member.ALL) {
            for (Table<?> table : member.tables()) {
                Map<String, String> seen = new HashMap<>();
                for (Element element : model.all(table)) {
                    ElementId id = new ElementId(table, element.id());
                    String twin = seen.put(Words.fold(element.id()), element.id());
                    if (twin != null) {
                        problems.add(Problem.error(
                                        "{0} cannot be stored beside {1}: ALEID's names ignore letter case", id, twin)
                                .about(id));
                    } else if (!member.equals(Member.BASIC) && !Codes.isCode(element.id())) {
                        problems.add(Problem.error(
                                        "{0} cannot be stored: ALEID's numbers are whole, from 1 up and without leading zeros",
                                        id)
                                .about(id));
                    }
                }
            }
        }
        return problems;
    }

    @Override
    public void revise(Disk disk, Draft present, Model wanted, Revision revision) {
        ProFile pro = new ProFile(present.documents().get(0));
        Wording before = wording(nearest(present.build()), present);
        Wording after = wording(nearest(wanted), present);
        if (hasOtherNetworks(disk)) {
            after = sparingCoordinates(before, after);
        }
        NewMembers members = new NewMembers(pro, disk, replacing);
        Merge.apply(present, before, after, members::homeOf, revision);
        members.enter(wanted.options().get(Options.DESCRIPTION), revision);
    }

    private boolean hasOtherNetworks(Disk disk) {
        return disk.neighbours(file).stream().filter(Member.BASIC::isEndingOf).count() > 1;
    }

    /** The networks in a folder share one file of coordinates, so another may still need the row of a removed node. */
    private static Wording sparingCoordinates(Wording before, Wording after) {
        List<Block> blocks = new ArrayList<>(after.blocks());
        for (int index = 0; index < blocks.size(); index++) {
            if (blocks.get(index).section().equals(NodeSections.COORDINATES)) {
                Map<String, Entry> entries = new LinkedHashMap<>();
                before.blocks().get(index).entries().forEach(entry -> entries.put(entry.key(), entry));
                blocks.get(index).entries().forEach(entry -> entries.put(entry.key(), entry));
                blocks.set(index, Block.unordered(NodeSections.COORDINATES, entries.values().stream()));
            }
        }
        return new Wording(after.model(), blocks);
    }

    private static Wording wording(Model model, Draft present) {
        Units units = Units.of(model.options());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.title("TITLE", model.options()));
        blocks.addAll(NodeSections.blocks(model, units));
        blocks.addAll(LinkSections.blocks(model, units));
        blocks.addAll(PatternSections.blocks(model, units, present));
        blocks.addAll(CurveSections.blocks(model, units));
        blocks.addAll(AleidSettings.blocks(model, units));
        blocks.add(AleidControls.block(model, units));
        blocks.add(AleidControls.closedLinks(model, units));
        blocks.add(Contours.block(model.drawing()));
        return new Wording(model, blocks);
    }

    /** The model with only such valves, curves, controls and units as ALEID has. */
    private static Model nearest(Model whole) {
        Model model = StandIns.asSwitched(whole);
        Model near = StandIns.withLevels(model, true)
                .withOptions(AleidSettings.nearest(model.options()))
                .withAll(
                        Table.LINKS,
                        model.links().stream().map(AleidGrammar::nearest).toList())
                .withControls(model.controls().stream()
                        .filter(control -> canSay(control, model))
                        .map(control -> StandIns.withLimit(control, model, node -> !(node instanceof Junction)))
                        .toList());
        near = StandIns.reshape(near, Table.PUMP_CURVES, AleidGrammar::nearest);
        return StandIns.reshape(near, Table.HYDRANT_CURVES, AleidGrammar::nearest);
    }

    private static Link nearest(Link link) {
        return link instanceof Valve valve && !LinkSections.VALVE_TYPES.has(valve.type())
                ? valve.withType(ValveType.TCV).withSetting(valve.minorLoss())
                : link;
    }

    private static Curve.Shape nearest(Curve curve) {
        if (curve.shape() instanceof Curve.Formula) {
            return curve.shape();
        }
        return new Curve.Polyline(
                curve.shape() instanceof Curve.PowerLaw law ? StandIns.sample(law) : StandIns.points(curve.shape()));
    }

    private static boolean canSay(Control control, Model model) {
        if (!control.enabled()
                || AleidControls.isInitialStatus(control)
                || control.trigger() instanceof Trigger.AtClockTime) {
            return false;
        }
        if (control.action() instanceof Action.SetSetting set) {
            return model.links()
                    .find(set.link())
                    .map(link -> nearest(link).equals(link))
                    .orElse(true);
        }
        return control.action() instanceof Action.SetStatus set
                ? Keywords.OPEN_CLOSED.has(set.status())
                : control.trigger() instanceof Trigger.AtTime;
    }
}
