package org.waterloop.model.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Control;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.References;

/**
 * A change to a model. It holds only what is new, so it can also be laid over a model that has changed since, as a
 * scenario is over its base; what it replaces comes from {@link #inverseIn}.
 */
public sealed interface Edit {
    /** The changed model. Throws a {@link ProblemException} with the reason when the edit does not fit. */
    Model applyTo(Model model);

    /** The edit that gives back exactly this model, once this edit has been applied to it. */
    Edit inverseIn(Model before);

    /** Sets one field of one element; null empties it. */
    record SetField<V>(
            ElementId element, Field<V> field, @Nullable V value) implements Edit {
        @Override
        public Model applyTo(Model model) {
            return Changes.put(
                    model,
                    element.table(),
                    Changes.set(this, Changes.existing(model, element), model, Units.of(model.options())));
        }

        /** The whole element comes back: setting one field can clear others, and the old value may be out of bounds. */
        @Override
        public Edit inverseIn(Model before) {
            return new Replace(element.table(), Changes.existing(before, element));
        }
    }

    /** Sets one option; null restores its standard. */
    record SetOption<V>(Option<V> option, @Nullable V value) implements Edit {
        @Override
        public Model applyTo(Model model) {
            Changes.check(option.label(), option.type(), value, model, Units.of(model.options()), null);
            return model.withOptions(model.options().with(option, value));
        }

        @Override
        public Edit inverseIn(Model before) {
            return new SetOptions(before.options());
        }
    }

    /** Replaces all options, unchecked. */
    record SetOptions(Options options) implements Edit {
        @Override
        public Model applyTo(Model model) {
            return model.withOptions(options);
        }

        @Override
        public Edit inverseIn(Model before) {
            return new SetOptions(before.options());
        }
    }

    /** Puts a new element at an index of its table; any index past the end, such as {@link #LAST}, appends it. */
    record Add(Table<?> table, Element element, int index) implements Edit {
        public static final int LAST = Integer.MAX_VALUE;

        public Add {
            Changes.requireKind(table, element);
            if (index < 0) {
                throw new IllegalArgumentException("an index counts from 0, so it cannot be " + index);
            }
        }

        /** At the end of the table. */
        public Add(Table<?> table, Element element) {
            this(table, element, LAST);
        }

        @Override
        public Model applyTo(Model model) {
            if (element.id().isBlank()) {
                throw Changes.refusal(null, "a name cannot be empty");
            }
            return Changes.rearrange(model, table, elements -> elements.add(Math.min(index, elements.size()), element));
        }

        @Override
        public Edit inverseIn(Model before) {
            return new Remove(new ElementId(table, element.id()));
        }
    }

    /** Takes one element away and leaves what refers to it. */
    record Remove(ElementId element) implements Edit {
        @Override
        public Model applyTo(Model model) {
            int index = Changes.position(model, element);
            return Changes.rearrange(model, element.table(), elements -> elements.remove(index));
        }

        @Override
        public Edit inverseIn(Model before) {
            return new Add(element.table(), Changes.existing(before, element), Changes.position(before, element));
        }
    }

    /** Puts an element in the place of its namesake, unchecked: another kind of node, new points for a curve. */
    record Replace(Table<?> table, Element element) implements Edit {
        public Replace {
            Changes.requireKind(table, element);
        }

        @Override
        public Model applyTo(Model model) {
            Changes.existing(model, new ElementId(table, element.id()));
            return Changes.put(model, table, element);
        }

        @Override
        public Edit inverseIn(Model before) {
            return new Replace(table, Changes.existing(before, new ElementId(table, element.id())));
        }
    }

    /** Gives an element another name, and follows every reference to it. */
    record Rename(ElementId element, String name) implements Edit {
        @Override
        public Model applyTo(Model model) {
            int index = Changes.position(model, element);
            if (name.isBlank()) {
                throw Changes.refusal(element, "a name cannot be empty");
            }
            Model renamed = Changes.rearrange(
                    model,
                    element.table(),
                    elements -> elements.set(index, elements.get(index).withId(name)));
            ElementId wanted = new ElementId(element.table(), name);
            return References.rename(renamed, element.table()::equals, target -> {
                // Renaming back would take such a reference along, so undo would not give the first model.
                if (target.equals(wanted) && !wanted.equals(element)) {
                    throw Changes.refusal(
                            element, "the model already refers to a missing {0}; mend that first", wanted);
                }
                return target.equals(element) ? name : target.name();
            });
        }

        @Override
        public Edit inverseIn(Model before) {
            return new Rename(new ElementId(element.table(), name), element.name());
        }
    }

    /** Replaces the list of controls, which have no names to be edited by. */
    record SetControls(List<Control> controls) implements Edit {
        public SetControls {
            controls = List.copyOf(controls);
        }

        @Override
        public Model applyTo(Model model) {
            return model.withControls(controls);
        }

        @Override
        public Edit inverseIn(Model before) {
            return new SetControls(before.controls());
        }
    }

    /** Replaces the list of rules. */
    record SetRules(List<Rule> rules) implements Edit {
        public SetRules {
            rules = List.copyOf(rules);
        }

        @Override
        public Model applyTo(Model model) {
            return model.withRules(rules);
        }

        @Override
        public Edit inverseIn(Model before) {
            return new SetRules(before.rules());
        }
    }

    /** Replaces the contour lines, labels, backgrounds and cell grid. */
    record SetDrawing(Drawing drawing) implements Edit {
        @Override
        public Model applyTo(Model model) {
            return model.withDrawing(drawing);
        }

        @Override
        public Edit inverseIn(Model before) {
            return new SetDrawing(before.drawing());
        }
    }

    /** Several edits in order, as one: all of them apply, or none. */
    record Batch(List<Edit> edits) implements Edit {
        public Batch {
            edits = List.copyOf(edits);
        }

        @Override
        public Model applyTo(Model model) {
            return Runs.apply(edits, model);
        }

        @Override
        public Edit inverseIn(Model before) {
            return new Batch(Runs.inverse(edits, before));
        }
    }
}
