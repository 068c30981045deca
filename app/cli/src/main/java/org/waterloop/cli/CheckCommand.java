package org.waterloop.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waterloop.formats.Formats;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Scenario;
import org.waterloop.model.check.Review;
import org.waterloop.model.scenario.Lineage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code waterloop check}. */
@Command(
        name = "check",
        customSynopsis = "waterloop check MODEL [--scenario NAME]",
        description = "Lists every problem of a model without calculating.")
final class CheckCommand extends Subcommand {
    @Mixin
    private ModelChoice choice = new ModelChoice();

    @Override
    public Integer call() {
        Project whole = Formats.read(choice.file);
        if (whole.contents().isEmpty()) {
            throw new ProblemException(whole.problems());
        }
        Project project = new ChosenScenario(whole, choice.scenario);
        List<Problem> problems = new ArrayList<>(project.problems());
        if (choice.scenario == null) {
            problems.addAll(ofScenarios(whole, project.problems()));
        }
        problems.forEach(err()::println);
        Review.of(project.model()).forEach(err()::println);
        long errors = problems.stream().filter(Problem::isError).count();
        String verdict = errors == 0 ? "no errors" : Summary.count(errors, "error");
        out().println(choice.subject() + ": " + Summary.size(project.model()) + "; " + verdict);
        return errors == 0 ? Commands.DONE : Commands.BAD_INPUT;
    }

    /** What is wrong with each scenario, and not already with what it builds on. */
    private List<Problem> ofScenarios(Project whole, List<Problem> ofBase) {
        Map<Optional<String>, Set<Message>> known = new HashMap<>();
        known.put(Optional.empty(), ofBase.stream().map(Problem::message).collect(Collectors.toSet()));
        List<Problem> found = new ArrayList<>();
        for (Scenario each : Lineage.parentsFirst(whole.model())) {
            List<Problem> problems = new ChosenScenario(whole, each.id()).problems();
            known.put(
                    Optional.of(each.id()),
                    problems.stream().map(Problem::message).collect(Collectors.toSet()));
            Set<Message> inherited = known.getOrDefault(
                    Optional.ofNullable(each.parent()).filter(parent -> Lineage.isSound(whole.model(), each)),
                    Set.of());
            Problem.Place place = new Problem.Place(choice.subject(each.id()), 0);
            problems.stream()
                    .filter(problem -> !inherited.contains(problem.message()))
                    .forEach(problem -> found.add(problem.at(place)));
        }
        return found;
    }
}
