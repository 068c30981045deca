package org.waterloop.model.rework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.ValveType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.References;

class ReworkPropertiesTest {
    @Property(tries = 200, seed = "2004")
    void anyWorkLeavesNoDanglingReferenceAndItsInversesGiveTheFirstModel(@ForAll long seed) {
        Random random = new Random(seed);
        Model first = random.nextInt(4) == 0 ? Model.empty() : Street.REFERRED_TO;
        Model model = first;
        Deque<Edit> inverses = new ArrayDeque<>();
        for (int step = 0; step < 30; step++) {
            Edit edit = anyWork(model, random);
            inverses.push(edit.inverseIn(model));
            Model changed = edit.applyTo(model);
            assertThat(References.in(changed))
                    .allMatch(target -> changed.find(target).isPresent());
            assertThat(changed.links())
                    .allMatch(link -> !link.from().equals(link.to()))
                    .allMatch(link -> !(link instanceof Pipe pipe) || pipe.length() > 0);
            assertThat(changed.nodes().stream().map(node -> node.id().toUpperCase(Locale.ROOT)))
                    .doesNotHaveDuplicates();
            model = changed;
        }
        for (Edit inverse : inverses) {
            model = inverse.applyTo(model);
        }
        assertThat(model).isEqualTo(first);
    }

    @Property(tries = 200, seed = "2005")
    void aBatchDoesWhatItsEditsDoOneByOne(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Street.MODEL;
        List<Edit> edits = new ArrayList<>();
        int kind = 0;
        for (int step = 0; step < 40; step++) {
            kind = model.nodes().isEmpty() ? 0 : random.nextInt(4) == 0 ? random.nextInt(3) : kind;
            Edit edit = switch (kind) {
                case 0 -> new Edit.Add(Table.NODES, Junction.of("new" + step, 0), random.nextInt(12));
                case 1 ->
                    new Edit.Remove(ElementId.node(any(model.nodes(), random).id()));
                default ->
                    new Edit.Replace(Table.NODES, any(model.nodes(), random).withElevation(step));
            };
            edits.add(edit);
            model = edit.applyTo(model);
        }
        Edit batch = new Edit.Batch(edits);

        assertThat(batch.applyTo(Street.MODEL)).isEqualTo(model);
        assertThat(batch.inverseIn(Street.MODEL).applyTo(model)).isEqualTo(Street.MODEL);
    }

    private static Edit anyWork(Model model, Random random) {
        Template template = Street.TEMPLATE
                .withNodePrefix(random.nextBoolean() ? "n" : "N")
                .withValveType(any(List.of(ValveType.values()), random));
        Spot start = spot(model, random);
        Spot end = spot(model, random);
        List<Point> vertices =
                Stream.generate(() -> point(random)).limit(random.nextInt(3)).toList();
        List<ElementId> some = Stream.concat(
                        model.nodes().stream().map(node -> ElementId.node(node.id())),
                        model.links().stream().map(link -> ElementId.link(link.id())))
                .filter(element -> random.nextInt(7) == 0)
                .toList();
        return switch (random.nextInt(model.links().isEmpty() ? 10 : 11)) {
            case 0 ->
                Construction.node(model, template, any(List.of(NodeKind.values()), random), start)
                        .edit();
            case 1 ->
                Construction.hydrant(model, template, start, point(random)).edit();
            case 2 -> Removal.of(model, some).edit();
            case 3 -> Reshaping.move(model, some, point(random));
            case 4 -> Reshaping.reverse(model, some);
            case 5 -> Reshaping.takeDrawnLengths(model, some);
            case 6 -> Reshaping.setLength(model, some, random.nextInt(500));
            case 10 -> Reshaping.setVertices(model, any(model.links(), random).id(), vertices);
            default ->
                Construction.link(
                                model,
                                template,
                                any(List.of(LinkKind.values()), random),
                                start,
                                vertices,
                                end.equals(start) ? new Spot.Free(point(random)) : end)
                        .edit();
        };
    }

    private static Spot spot(Model model, Random random) {
        int choice = random.nextInt(3);
        if (choice == 0 && !model.nodes().isEmpty()) {
            Node node = any(model.nodes(), random);
            return new Spot.AtNode(node.id(), node.position());
        }
        return choice == 1 && !model.links().isEmpty() && any(model.links(), random) instanceof Pipe pipe
                ? new Spot.OnPipe(pipe.id(), point(random))
                : new Spot.Free(point(random));
    }

    private static Point point(Random random) {
        return new Point(random.nextInt(500), random.nextInt(500));
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
