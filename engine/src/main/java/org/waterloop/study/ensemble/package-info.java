/** Many cases of a substance that enters the network, all on one solution of the hydraulics. */
@NullMarked
package org.waterloop.study.ensemble;

import org.jspecify.annotations.NullMarked;
