package dev.totum.processor.translate.flow;

import java.util.Map;

/**
 * A place to go on from, with the current value of each local.
 *
 * @param locals never changed; keyed by a Java variable, or by anything else that stands for one
 * @param depth how many loops and try blocks are around it
 */
record Point(Hole hole, Map<Object, Atom> locals, int depth) {
  Point at(Hole next) {
    return new Point(next, locals, depth);
  }

  Point inside(Hole next) {
    return new Point(next, locals, depth + 1);
  }

  Hole newHole() {
    return new Hole(hole.isReachable());
  }
}
