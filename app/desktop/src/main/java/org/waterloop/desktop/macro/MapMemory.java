package org.waterloop.desktop.macro;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.figures.macro.Macro;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/** Keeps the look of the map in the user's settings, as two macros without a zoom: for input and for results. */
final class MapMemory {
    private static final Preference<List<Macro>> LOOKS = new Preference<>(
            "mapLooks",
            List.of(),
            texts -> texts.stream().map(text -> Macro.parse("settings", text)).toList(),
            macros -> macros.stream().map(Macro::text).toList());

    private final MapModel map;
    private final Settings settings;
    private final Jobs jobs;
    private final AtomicReference<List<Macro>> latest = new AtomicReference<>(List.of());

    /** Has the options as the user last set them, with the unit in which that was. */
    private Macro chosen;

    private boolean converting;

    private MapMemory(MapModel map, Settings settings, Jobs jobs, Macro chosen) {
        this.map = map;
        this.settings = settings;
        this.jobs = jobs;
        this.chosen = chosen;
    }

    /** Gives the map its stored look, and stores each change from then on. */
    static void attach(MapModel map, Settings settings, Jobs jobs) {
        List<Macro> stored = settings.get(LOOKS);
        stored.forEach(macro -> map.colours().set(macro.colours(), macro.forResults()));
        MapMemory memory = new MapMemory(map, settings, jobs, stored.isEmpty() ? lookOf(map) : stored.get(0));
        memory.convertOptions();
        map.colours().colouring().subscribe((before, now) -> memory.convertOptions());
        map.colours().schemes().subscribe((before, now) -> memory.store());
        map.options().subscribe((before, now) -> {
            if (!memory.converting) {
                memory.chosen = lookOf(map);
                memory.store();
            }
        });
    }

    private static Macro lookOf(MapModel map) {
        return Macro.of(
                map.colours().situation(), map.colours().scheme(), map.options().get(), Optional.empty());
    }

    /** The next project may have other units. */
    private void convertOptions() {
        MapOptions converted = chosen.optionsFor(map.colours().situation());
        if (!converted.equals(map.options().get())) {
            converting = true;
            map.options().set(converted);
            converting = false;
        }
    }

    /** A look that cannot be stored lasts this run. */
    private void store() {
        ColourCoding.Schemes schemes = map.colours().schemes().getValue();
        latest.set(List.of(
                new Macro(false, schemes.forInput(), chosen.options(), chosen.isolineUnit(), Optional.empty()),
                new Macro(true, schemes.forResults(), chosen.options(), chosen.isolineUnit(), Optional.empty())));
        jobs.start(new Job<>("", Job.Kind.QUIET, progress -> writeLatest(), written -> {}, failure -> {}));
    }

    /** Jobs may overtake each other, so each writes what is newest when its turn comes. */
    private synchronized boolean writeLatest() {
        List<Macro> looks = Objects.requireNonNull(latest.getAndSet(List.of()));
        if (!looks.isEmpty()) {
            settings.set(LOOKS, looks);
        }
        return true;
    }
}
