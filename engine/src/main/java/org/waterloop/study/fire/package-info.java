/**
 * Fire flow: how much a junction or hydrant gives at a pressure, or what pressure a flow leaves. Start at {@link
 * org.waterloop.study.fire.FireFlow}.
 */
@NullMarked
package org.waterloop.study.fire;

import org.jspecify.annotations.NullMarked;
