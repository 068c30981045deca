package org.waterloop.formats.ensemble;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.waterloop.formats.erd.ErdData;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.formats.erd.ErdWriter;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;
import org.waterloop.study.ensemble.Incident;
import org.waterloop.study.ensemble.SolvedFlows;

/** The cases of a list, run on one or more sets of hydraulics and streamed into an ERD. */
public final class Ensemble {
    /** Of a group's progress, the part that is set aside for its hydraulics. */
    private static final double HYDRAULICS_SHARE = 0.05;

    private final List<Group> groups;
    private final CaseList cases;
    private final ErdHeader header;

    /** One hydraulic group, with what messages call it. */
    public record Group(String name, Simulation simulation) {}

    /**
     * A database that is complete.
     *
     * @param cases of all groups together
     * @param problems warnings, and an error for hydraulic steps that were passed without being solved
     */
    public record Written(Path file, int cases, List<Problem> problems) {}

    /** Runs the cases of one group. */
    @FunctionalInterface
    public interface GroupRunner {
        /** Hands over what a {@link CaseEncoder} makes of each, in their order and on the calling thread. */
        void run(SolvedFlows flows, List<Incident> incidents, Progress progress, Consumer<byte[]> records);
    }

    /**
     * Every group gets all cases, which must have been read for the first. Throws a {@link ProblemException} if the groups
     * differ in their nodes, links, times or units.
     */
    public Ensemble(List<Group> groups, CaseList cases, ErdHeader.Compression compression) {
        this.groups = List.copyOf(groups);
        this.cases = cases;
        Likeness.require(groups);
        if ((long) groups.size() * cases.size() > CaseList.MOST_CASES) {
            throw new ProblemException(
                    Problem.error("the groups together have more than {0} cases", CaseList.MOST_CASES));
        }
        List<Model> models =
                groups.stream().map(group -> group.simulation().model()).toList();
        header = new ErdHeader(StoredNetwork.of(models), compression, ErdHeader.Application.TEVA, ErdData.all());
    }

    public ErdHeader header() {
        return header;
    }

    /** The bytes are the same for any number of threads. After a failure, or if it is cancelled, nothing has changed on disk. */
    public Written write(Path name, Cases threads) {
        return write(
                name,
                threads.progress(),
                (flows, incidents, progress, records) -> new CaseEncoder(flows, header)
                        .stream(incidents, new Cases(threads.threads(), progress), records));
    }

    /** The same, with the cases run elsewhere. */
    public Written write(Path name, Progress progress, GroupRunner runner) {
        try (ErdWriter writer = ErdWriter.create(name, header)) {
            List<Problem> problems = new ArrayList<>(writer.warnings());
            for (int number = 0; number < groups.size(); number++) {
                Group group = groups.get(number);
                SolvedFlows flows = solve(group, part(progress, number, HYDRAULICS_SHARE));
                problems.addAll(named(flows.problems(), group));
                writer.addGroup(new StoredHydraulics(flows, header.network()).tables());
                writer.startQualityFile();
                AtomicInteger next = new AtomicInteger();
                Map<String, Integer> numbers = StoredNetwork.nodeNumbers(header.network());
                runner.run(
                        flows,
                        cases.incidents(flows.timing().start()),
                        part(progress, number + HYDRAULICS_SHARE, 1 - HYDRAULICS_SHARE),
                        record -> writer.append(cases.origin(next.getAndIncrement(), numbers), record));
            }
            return new Written(writer.commit(), groups.size() * cases.size(), List.copyOf(problems));
        }
    }

    private Progress part(Progress whole, double from, double share) {
        return fraction -> whole.proceed((from + share * fraction) / groups.size());
    }

    private static SolvedFlows solve(Group group, Progress progress) {
        try {
            return SolvedFlows.of(group.simulation(), progress);
        } catch (ProblemException refused) {
            throw new ProblemException(named(refused.problems(), group));
        }
    }

    private static List<Problem> named(List<Problem> problems, Group group) {
        return problems.stream()
                .map(problem -> problem.place() == null ? problem.at(new Problem.Place(group.name(), 0)) : problem)
                .toList();
    }
}
