/** What one user has chosen, kept from one start to the next. */
@NullMarked
package org.waterloop.workspace.settings;

import org.jspecify.annotations.NullMarked;
