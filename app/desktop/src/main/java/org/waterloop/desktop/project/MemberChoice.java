package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.Copy;
import org.waterloop.formats.aleid.MemberList;
import org.waterloop.formats.text.Disk;

/** The member files with which an ALEID project is to be opened, while the user chooses them. */
final class MemberChoice {
    private final MemberList list;
    private final StringProperty projectName;
    private final List<Row> rows;
    private final BooleanBinding changed;
    private final BooleanBinding allowed;

    /** One kind of member, with the name that the user gives it. */
    record Row(MemberList.Item item, StringProperty name) {
        String typed() {
            return name.get().strip();
        }

        boolean isChanged() {
            return !typed().equals(item.name());
        }

        /** What the project has is never refused, so that a broken one opens too. */
        boolean isRefused() {
            return isChanged() && (typed().isEmpty() ? item.required() : !MemberList.canBeName(typed()));
        }

        String remark() {
            if (typed().isEmpty()) {
                return Messages.get(item.required() ? "members.required" : "members.none");
            }
            if (isRefused()) {
                return Messages.get("members.badName");
            }
            boolean exists = item.alternatives().stream()
                    .anyMatch(file ->
                            file.equalsIgnoreCase(typed()) || file.equalsIgnoreCase(typed() + "." + item.ending()));
            if (!exists) {
                return Messages.get(isChanged() ? "members.created" : "members.missing");
            }
            return item.alternatives().size() > 1
                    ? Messages.count("members.alternatives", item.alternatives().size() - 1)
                    : "";
        }
    }

    MemberChoice(MemberList list) {
        this.list = list;
        this.projectName = new SimpleStringProperty(Disk.nameOf(list.file()));
        this.rows = list.items().stream()
                .map(item -> new Row(item, new SimpleStringProperty(item.name())))
                .toList();
        StringProperty[] names = Stream.concat(
                        Stream.of(projectName), rows.stream().map(Row::name))
                .toArray(StringProperty[]::new);
        this.changed = Bindings.createBooleanBinding(
                () -> !keepsName() || rows.stream().anyMatch(Row::isChanged), names);
        this.allowed = Bindings.createBooleanBinding(
                () -> (keepsName() || MemberList.canBeName(projectName.get().strip()))
                        && rows.stream().noneMatch(Row::isRefused),
                names);
    }

    MemberList list() {
        return list;
    }

    StringProperty projectName() {
        return projectName;
    }

    List<Row> rows() {
        return rows;
    }

    boolean keepsName() {
        return projectName.get().strip().equals(Disk.nameOf(list.file()));
    }

    boolean isChanged() {
        return changed.get();
    }

    ObservableValue<Boolean> isAllowed() {
        return allowed;
    }

    ObservableValue<String> action() {
        return projectName.flatMap(name -> changed.map(yes ->
                Messages.get(!keepsName() ? "members.createProject" : yes ? "members.saveAndOpen" : "members.open")));
    }

    /** Empty while the project keeps its name. */
    ObservableValue<String> caution() {
        return projectName.map(name -> keepsName() ? "" : Messages.get("members.shares"));
    }

    /** Works out the files to write, on any thread. */
    Supplier<Copy> result() {
        String project = projectName.get().strip();
        Map<String, String> names = rows.stream()
                .filter(Row::isChanged)
                .collect(Collectors.toMap(row -> row.item().ending(), Row::typed));
        return () -> {
            Map<Path, byte[]> contents = list.with(project, names);
            return new Copy(contents.keySet().iterator().next(), contents, List.of());
        };
    }
}
