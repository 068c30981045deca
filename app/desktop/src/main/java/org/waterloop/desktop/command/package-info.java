/** Commands, declared once for the menus, the toolbar, the keyboard and the finder. */
@NullMarked
package org.waterloop.desktop.command;

import org.jspecify.annotations.NullMarked;
