package dev.totum.processor.generate.write;

import com.palantir.javapoet.CodeBlock;
import dev.totum.processor.generate.flow.Routine;
import org.jspecify.annotations.Nullable;

/** A caller in another class than the stack versions, which passes on a given room. */
record FromOutside(CodeBlock room) implements ExpressionWriter.Caller {
  @Override
  public @Nullable Layout neighbours() {
    return null;
  }

  @Override
  public CodeBlock roomFor(Routine callee) {
    return room;
  }

  @Override
  public CodeBlock roomForClosures() {
    return room;
  }
}
