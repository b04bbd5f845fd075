package cdc6600.emulator.translator;

/** A step at which a compiled region can be entered. */
record Entrance(Region region, int step, Code code) {}
