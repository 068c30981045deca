package org.waterloop.desktop.map;

/** What the left mouse button does on the map. With any tool, the wheel zooms and the middle button pans. */
public interface MapTool {
    /** Whether the mouse shows as a cross, for aiming at a place. */
    default boolean aims() {
        return true;
    }

    /** The user has just taken the tool. */
    default void start() {}

    /** Pressed and released in one place. */
    default void click(Pointer pointer) {}

    /** Each move with the button down. */
    default void drag(Pointer start, Pointer previous, Pointer pointer) {}

    /** The end of a drag. */
    default void drop(Pointer start, Pointer pointer) {}

    /** Each move with no button down. */
    default void hover(Pointer pointer) {}

    /** Whether there is work in progress, which Escape drops before it puts the tool down. */
    default boolean isBusy() {
        return false;
    }

    /** Enter, or a right-click during work in progress. */
    default void finish() {
        cancel();
    }

    /** Backspace: takes back the last click. */
    default void back() {}

    /** Drops the work in progress: Escape was pressed, or another tool was chosen. */
    default void cancel() {}
}
