package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.Routine;
import org.jspecify.annotations.Nullable;

/** A caller in another class than the stack versions, which passes on a given room. */
record FromOutside(Fragment room) implements ExpressionWriter.Caller {
  @Override
  public @Nullable Layout neighbours() {
    return null;
  }

  @Override
  public Fragment roomFor(Routine callee) {
    return room;
  }

  @Override
  public Fragment roomForClosures() {
    return room;
  }
}
