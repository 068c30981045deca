package org.waterloop.desktop.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.study.Study;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.formats.measured.MeasuredFile;
import org.waterloop.formats.measured.Measurements;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;
import org.waterloop.study.calibration.Bounds;
import org.waterloop.study.calibration.Calibration;
import org.waterloop.study.calibration.DemandGrouping;
import org.waterloop.study.calibration.Fit;
import org.waterloop.study.calibration.Group;
import org.waterloop.study.calibration.Observable;
import org.waterloop.study.calibration.PipeGrouping;

/** The form of the Calibration tab, and the work that it asks for. */
final class CalibrationStudy implements Study<Calibrated> {

    /** A {@link PipeGrouping}, or no fit of roughness. */
    enum Roughness {
        NONE,
        ALL,
        TAG,
        ROUGHNESS,
        DIAMETER
    }

    /** A {@link DemandGrouping}, or no fit of demand. */
    enum Demands {
        NONE,
        ALL,
        GROUP,
        CATEGORY,
        PATTERN
    }

    static final Setting<Roughness> ROUGHNESS = Setting.choice("calibration.roughness", Roughness.NONE);
    static final Setting<Demands> DEMAND = Setting.choice("calibration.demand", Demands.NONE);
    static final Setting<Double> LEAST_ROUGHNESS = bound("calibration.leastRoughness", ROUGHNESS, Roughness.NONE);
    static final Setting<Double> MOST_ROUGHNESS = bound("calibration.mostRoughness", ROUGHNESS, Roughness.NONE);
    static final Setting<Double> LEAST_DEMAND = bound("calibration.leastDemand", DEMAND, Demands.NONE);
    static final Setting<Double> MOST_DEMAND = bound("calibration.mostDemand", DEMAND, Demands.NONE);
    static final Setting<String> FIRST_DAY = Setting.optional("calibration.firstDay", new ValueType.Text(false));

    private final ObjectProperty<List<MeasuredFile>> files = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Subject>> subject = new SimpleObjectProperty<>(Optional.empty());
    private boolean onlyCompare;

    private static <E> Setting<Double> bound(String key, Setting<E> grouping, E none) {
        return Setting.optional(key, ValueType.Decimal.positive(Dimension.NONE))
                .shownWhen(request -> !request.get(grouping).equals(none));
    }

    private static Setting<Double> uncertainty(Observable quantity) {
        ValueType.Decimal type = ValueType.Decimal.positive(quantity.dimension());
        String key = "calibration.uncertainty." + quantity.key();
        return quantity == Observable.FLOW
                ? Setting.optional(key, type)
                : Setting.of(key, type, quantity.usualUncertainty(0));
    }

    ObjectProperty<List<MeasuredFile>> files() {
        return files;
    }

    /** What the plot is asked to show. */
    ObjectProperty<Optional<Subject>> subject() {
        return subject;
    }

    /** Takes these files, and shows how the model agrees with them. A fit may take long, so it waits for Run. */
    void use(List<MeasuredFile> chosen, StudyModel<Calibrated> model) {
        files.set(chosen.stream().distinct().toList());
        model.clear();
        if (!chosen.isEmpty()) {
            onlyCompare = true;
            model.run();
            onlyCompare = false;
        }
    }

    @Override
    public String key() {
        return "calibration";
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings =
                new ArrayList<>(List.of(ROUGHNESS, DEMAND, LEAST_ROUGHNESS, MOST_ROUGHNESS, LEAST_DEMAND, MOST_DEMAND));
        Stream.of(Observable.values()).map(CalibrationStudy::uncertainty).forEach(settings::add);
        settings.add(FIRST_DAY);
        return settings;
    }

    @Override
    public Function<Progress, Calibrated> plan(Request request) {
        if (files.get().isEmpty()) {
            throw Study.refusal("calibration.noFiles");
        }
        Map<Observable, Double> uncertainties = new EnumMap<>(Observable.class);
        for (Observable quantity : Observable.values()) {
            request.find(uncertainty(quantity)).ifPresent(given -> uncertainties.put(quantity, given));
        }
        List<MeasuredFile> chosen = files.get().stream()
                .map(file -> file.withUncertainties(uncertainties))
                .toList();
        LocalDate firstDay = request.find(FIRST_DAY).map(Measurements::parseDay).orElse(null);
        boolean fitting =
                !onlyCompare && (request.get(ROUGHNESS) != Roughness.NONE || request.get(DEMAND) != Demands.NONE);
        Model model = request.model();
        return progress -> {
            Measurements measurements = Measurements.read(chosen, model, firstDay);
            Calibration calibration = Calibration.of(
                    Simulation.of(model), measurements.all(), fraction -> progress.proceed(fitting ? 0 : fraction));
            Optional<Fit> fit = fitting
                    ? Optional.of(calibration.fit(groups(request), Cases.onAllCores(progress)))
                    : Optional.empty();
            return new Calibrated(model, calibration.agreement(), fit, measurements.notices());
        };
    }

    private static List<Group> groups(Request request) {
        List<Group> groups = new ArrayList<>();
        if (request.get(ROUGHNESS) != Roughness.NONE) {
            PipeGrouping.valueOf(request.get(ROUGHNESS).name()).in(request.model()).stream()
                    .map(group -> within(group, request.find(LEAST_ROUGHNESS), request.find(MOST_ROUGHNESS)))
                    .forEach(groups::add);
        }
        if (request.get(DEMAND) != Demands.NONE) {
            DemandGrouping.valueOf(request.get(DEMAND).name()).in(request.model()).stream()
                    .map(group -> within(group, request.find(LEAST_DEMAND), request.find(MOST_DEMAND)))
                    .forEach(groups::add);
        }
        return groups;
    }

    private static Group within(Group group, Optional<Double> least, Optional<Double> most) {
        return group.within(new Bounds(
                least.orElse(group.bounds().least()), most.orElse(group.bounds().most())));
    }

    @Override
    public Findings present(Calibrated answer) {
        return new CalibrationTables(answer, chosen -> subject.set(Optional.of(chosen))).findings();
    }
}
