package dev.totum.processor.generate.flow;

import java.util.List;

/** Where a {@link Statement.Goto} leads. Points are compared by identity. */
public final class Point {
  private final String name;
  private final List<Local> parameters;
  private final boolean loop;

  public Point(String name, List<Local> parameters, boolean loop) {
    this.name = name;
    this.parameters = parameters;
    this.loop = loop;
  }

  /** Not unique. */
  public String name() {
    return name;
  }

  public List<Local> parameters() {
    return parameters;
  }

  /** Whether its own target may go to it again. */
  public boolean isLoop() {
    return loop;
  }
}
