package dev.totum.benchmarks.workloads;

/** One computation on one input. All four ways give equal results. */
public interface Workload {
  /** How large an input is. A deep one recurses once for each unit; any other is bushy. */
  record Shape(int size, boolean deep) {}

  /** The workloads. */
  enum Kind {
    TREE_FOLD,
    TREE_REBUILD,
    MAP_AND_APPEND,
    MUTUAL_RECURSION,
    STREAM,
    INTEGERS,
    SORTING,
    JSON_PRINTING;

    public Workload on(Shape shape) {
      return switch (this) {
        case TREE_FOLD -> new TreeFold(Tree.of(shape));
        case TREE_REBUILD -> new TreeRebuild(Tree.of(shape));
        case MAP_AND_APPEND -> new MapAndAppend(Items.nearlySorted(shape.size()));
        case MUTUAL_RECURSION -> new MutualRecursion(Tree.of(shape));
        case STREAM -> new ThroughStream(shape);
        case INTEGERS -> new Integers(shape);
        case SORTING -> new Sorting(Items.nearlySorted(shape.size()));
        case JSON_PRINTING -> new JsonPrinting(shape);
      };
    }
  }

  /** The checked method itself. */
  Object source();

  Object evaluator();

  /** With Functional Java's {@code Trampoline}. */
  Object trampoline();

  /** With a loop and a stack that were written for this computation. */
  Object explicitStack();
}
