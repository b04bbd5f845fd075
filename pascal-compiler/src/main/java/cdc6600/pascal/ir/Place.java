package cdc6600.pascal.ir;

/** A word of memory, or the first of several: a value in a register plus a displacement. */
record Place(Region region, Node base, Displacement displacement) {
  Place plus(long words) {
    return new Place(region, base, displacement.plus(words));
  }
}
