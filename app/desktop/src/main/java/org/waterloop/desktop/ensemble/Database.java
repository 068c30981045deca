package org.waterloop.desktop.ensemble;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.formats.erd.ErdOrigin;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Model;
import org.waterloop.model.Units;

/**
 * An open results database, with what it takes to show it.
 *
 * @param model its own network, in the units that its numbers are in
 * @param groups the names of its hydraulic groups, as far as they are known
 */
record Database(Path file, ErdDatabase erd, Model model, List<String> groups) {
    /** The numbers of the species that have values. */
    List<Integer> species() {
        List<ErdNetwork.Species> all = erd.network().species();
        return IntStream.range(0, all.size())
                .filter(number -> all.get(number).stored())
                .boxed()
                .toList();
    }

    boolean hasSeveralSpecies() {
        return erd.network().qualityKind() == ErdNetwork.QualityKind.MULTI_SPECIES
                || erd.network().species().size() > 1;
    }

    boolean isOnWall(int species) {
        return erd.network().species().get(species).wall();
    }

    String speciesName(int species) {
        String id = erd.network().species().get(species).id();
        if (!hasSeveralSpecies()) {
            return Messages.get(
                    erd.network().qualityKind() == ErdNetwork.QualityKind.AGE
                            ? "ensemble.age"
                            : "ensemble.concentration");
        }
        return isOnWall(species) ? Messages.get("ensemble.onWall", id) : id;
    }

    Units units() {
        return Units.of(model.options());
    }

    String groupName(int number) {
        int group = erd.cases().get(number).group();
        return group < groups.size() ? groups.get(group) : String.valueOf(group);
    }

    /** None for a case that is known by its input files. */
    List<ErdOrigin.Source> sources(int number) {
        return erd.cases().get(number).origin() instanceof ErdOrigin.Sources origin ? origin.sources() : List.of();
    }

    String nodeName(int node) {
        return erd.network().nodes().get(node).id();
    }

    List<String> sourceNodes(int number) {
        return sources(number).stream()
                .map(source -> nodeName(source.node()))
                .distinct()
                .toList();
    }

    /** Its source nodes, or its input files. */
    List<String> origin(int number) {
        return erd.cases().get(number).origin() instanceof ErdOrigin.InputFiles files
                ? Stream.of(files.inp(), files.msx())
                        .filter(name -> !name.isEmpty())
                        .toList()
                : sourceNodes(number);
    }

    /** The cases of which each word is the number or a part of a name; those with a whole match come first. */
    List<Integer> search(String text) {
        List<String> words = Stream.of(Words.fold(text).split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        List<Integer> whole = new ArrayList<>();
        List<Integer> partial = new ArrayList<>();
        for (int number = 0; number < erd.cases().size(); number++) {
            String digits = String.valueOf(number);
            List<String> names = words.isEmpty()
                    ? List.of()
                    : Stream.concat(
                                    origin(number).stream(),
                                    groups.isEmpty() ? Stream.empty() : Stream.of(groupName(number)))
                            .map(Words::fold)
                            .toList();
            if (words.stream().allMatch(word -> word.equals(digits) || names.contains(word))) {
                whole.add(number);
            } else if (words.stream()
                    .allMatch(word -> word.equals(digits) || names.stream().anyMatch(name -> name.contains(word)))) {
                partial.add(number);
            }
        }
        whole.addAll(partial);
        return whole;
    }
}
