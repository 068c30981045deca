package org.waterloop.study.security;

import java.util.List;

/**
 * A study with its outages done: all that a report needs.
 *
 * @param all whether every one of the parts was taken out, and not only some that were chosen
 * @param maximumDay whether the period is the model's day with the most demand, and not one that was chosen
 * @param consequences come to be worst first
 */
public record Assessment(
        SupplySecurity study, Outages parts, boolean all, boolean maximumDay, List<Consequence> consequences) {
    public Assessment {
        consequences = consequences.stream().sorted(Consequence.WORST_FIRST).toList();
    }

    public long count(Verdict verdict) {
        return consequences.stream().filter(each -> each.verdict() == verdict).count();
    }
}
