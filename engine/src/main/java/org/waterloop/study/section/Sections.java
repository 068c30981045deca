package org.waterloop.study.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** The sections of a model. A closed link parts them as a valve does. It is immutable, so any thread may ask it. */
public final class Sections {
    private final Plumbing plumbing;
    private final Feeding feeding;
    private final int[] sectionOf;
    private final List<int[]> parts = new ArrayList<>();
    private final List<Section> all = new ArrayList<>();

    private Sections(Model model) {
        plumbing = new Plumbing(model);
        feeding = new Feeding(plumbing);
        sectionOf = new int[plumbing.partCount];
        Arrays.fill(sectionOf, Plumbing.NONE);
        for (int part = 0; part < sectionOf.length; part++) {
            if (sectionOf[part] == Plumbing.NONE && !plumbing.isOutlet(part)) {
                addSectionAround(part);
            }
        }
    }

    /** Throws a {@link ProblemException} if the model has no isolation valves. */
    public static Sections of(Model model) {
        if (model.isolationValves().isEmpty()) {
            throw new ProblemException(
                    Problem.error(
                            "the model has no isolation valves, and so no sections; place them on the map or take them from a CSV file"));
        }
        return new Sections(model);
    }

    private void addSectionAround(int start) {
        Parts found = new Parts();
        found.add(start);
        for (int index = 0; index < found.size(); index++) {
            int part = found.get(index);
            sectionOf[part] = all.size();
            for (int joint : plumbing.jointsOf(part)) {
                if (plumbing.valveAt(joint) == Plumbing.NONE && !plumbing.isShut(joint)) {
                    found.add(plumbing.across(joint, part));
                }
            }
        }
        int[] members = found.stream().sorted().toArray();
        List<String> links = names(Arrays.stream(members).filter(part -> !plumbing.isNode(part)));
        List<String> nodes = names(Arrays.stream(members).filter(plumbing::isNode));
        double length = Arrays.stream(members)
                .mapToDouble(part -> plumbing.element(part) instanceof Pipe pipe ? pipe.length() : 0)
                .sum();
        parts.add(members);
        all.add(new Section(all.size(), Section.nameOf(links, nodes), links, nodes, length));
    }

    private List<String> names(IntStream some) {
        return some.mapToObj(part -> plumbing.element(part).id()).toList();
    }

    public Model model() {
        return plumbing.model;
    }

    public List<Section> all() {
        return Collections.unmodifiableList(all);
    }

    /** The section of a node or a link. The outlet of a hydrant has none. */
    public Optional<Section> containing(ElementId element) {
        int index = model().all(element.table()).position(element.name());
        int first = element.table().equals(Table.LINKS)
                ? plumbing.nodeCount
                : element.table().equals(Table.NODES) ? 0 : -1;
        return index < 0 || first < 0 || sectionOf[first + index] == Plumbing.NONE
                ? Optional.empty()
                : Optional.of(all.get(sectionOf[first + index]));
    }

    /** The sections that touch this one, at a valve or a closed link. */
    public List<Section> neighbours(Section section) {
        return Arrays.stream(parts.get(section.index()))
                .flatMap(part ->
                        Arrays.stream(plumbing.jointsOf(part)).map(joint -> sectionOf[plumbing.across(joint, part)]))
                .filter(other -> other != Plumbing.NONE && other != section.index())
                .distinct()
                .mapToObj(all::get)
                .toList();
    }

    /** The usual demand of all nodes that have a way to a source, in m³/s. */
    public double demand() {
        return IntStream.range(0, plumbing.nodeCount)
                .mapToDouble(feeding::demand)
                .sum();
    }

    public Shutdown shutDown(Section section) {
        return shutDown(List.of(section));
    }

    /** While the valves of these names fail to close. The section behind such a valve must be shut off as well. */
    public Shutdown shutDown(Section section, Set<String> failing) {
        Set<Section> out = new LinkedHashSet<>(List.of(section));
        Shutdown shutdown = shutDown(section);
        while (out.addAll(shutdown.toClose().stream()
                .filter(valve -> failing.contains(valve.id()))
                .flatMap(this::sides)
                .toList())) {
            shutdown = shutDown(List.copyOf(out));
        }
        return shutdown;
    }

    /** The sections of the link and of the node between which a valve sits. */
    public Stream<Section> sides(IsolationValve valve) {
        String node = valve.end().nodeOf(model().links().get(valve.link()));
        return Stream.of(ElementId.link(valve.link()), ElementId.node(node)).flatMap(side -> containing(side).stream());
    }

    Shutdown shutDown(List<Section> sections) {
        Parts out = new Parts();
        sections.forEach(section -> Arrays.stream(parts.get(section.index())).forEach(out::add));
        BitSet dry = feeding.driedBy(out);
        IntPredicate wet = part -> feeding.isFed(part) && !out.has(part) && !dry.get(part);
        BitSet border = new BitSet();
        BitSet toClose = new BitSet();
        out.stream().forEach(part -> {
            for (int joint : plumbing.jointsOf(part)) {
                int other = plumbing.across(joint, part);
                if (plumbing.valveAt(joint) != Plumbing.NONE && !out.has(other)) {
                    border.set(plumbing.valveAt(joint));
                    toClose.set(plumbing.valveAt(joint), !plumbing.isShut(joint) && holdsWater(other, wet));
                }
            }
        });
        return new Shutdown(
                sections,
                valves(border),
                valves(toClose),
                names(out.stream().filter(feeding::isSource)),
                names(dry.stream().filter(plumbing::isNode)),
                names(dry.stream().filter(part -> !plumbing.isNode(part))),
                out.stream().mapToDouble(feeding::demand).sum(),
                dry.stream().mapToDouble(feeding::demand).sum());
    }

    /** Nobody works behind just a pump or a check valve, so a link counts as full when it is open to a node that is. */
    private boolean holdsWater(int part, IntPredicate wet) {
        return plumbing.isNode(part)
                ? wet.test(part)
                : Arrays.stream(plumbing.jointsOf(part))
                        .anyMatch(joint -> !plumbing.isShut(joint) && wet.test(plumbing.across(joint, part)));
    }

    private List<IsolationValve> valves(BitSet indexes) {
        return indexes.stream()
                .mapToObj(index -> model().isolationValves().get(index))
                .toList();
    }
}
