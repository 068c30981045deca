/**
 * Many cases of a substance that enters the network, all on one solution of the hydraulics. Start at {@link
 * org.waterloop.study.ensemble.SolvedFlows}.
 */
@NullMarked
package org.waterloop.study.ensemble;

import org.jspecify.annotations.NullMarked;
