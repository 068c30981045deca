/** Which views can be printed and copied, and which of them the user is working in. */
@NullMarked
package org.waterloop.desktop.views;

import org.jspecify.annotations.NullMarked;
