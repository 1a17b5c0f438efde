package dev.totum.processor.generate.write;

import com.palantir.javapoet.ClassName;
import dev.totum.processor.generate.flow.CallGraph;
import dev.totum.processor.generate.flow.Footprint;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The names and state numbers within one evaluator. Other evaluators call it by these. */
final class Layout {
  /** A state's number, divided by this, is the index of its section. */
  static final int STATES_PER_SECTION = 1000;

  static final String STEPS = "STEPS";
  static final String VALUE = "VALUE";

  /** Methods that the two nested classes inherit, and a word that cannot start a call. */
  private static final Set<String> RESERVED_METHODS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "run",
          "yield");

  /**
   * Routines whose states share a method. Each has two states to start in: the first pops its
   * arguments, and the second finds them in variables.
   */
  record Section(int index, String method, List<Routine> routines) {
    int firstFreeState() {
      return index * STATES_PER_SECTION + 2 * routines.size();
    }
  }

  final ClassName onStack;
  final ClassName onHeap;
  final List<Routine> routines;
  final List<Section> sections = new ArrayList<>();

  /** The routines whose heap versions need no machine. */
  final List<Routine> alone = new ArrayList<>();

  private final Names methodNames = new Names(RESERVED_METHODS);
  private final Map<Routine, String> methods = new HashMap<>();
  private final Map<Routine, ClassName> classes = new HashMap<>();
  private final Map<Routine, Integer> entryStates = new HashMap<>();

  Layout(TypeElement holder, List<Routine> routines, CallGraph graph, Names typeNames) {
    ClassName evaluator = Context.evaluator(holder);
    this.onStack = evaluator.nestedClass(typeNames.fresh("OnStack"));
    this.onHeap = evaluator.nestedClass(typeNames.fresh("OnHeap"));
    this.routines = routines;
    for (Routine routine : routines) {
      String suffix =
          switch (routine.kind()) {
            case FUNCTION -> "";
            case CONSTANT -> "Value";
            case LAMBDA -> "Lambda";
            case PART -> "Part";
          };
      String method =
          methodNames.fresh(
              stem(routine.source())
                  + (routine.mode() == Routine.Mode.TRACED ? "Traced" : "")
                  + suffix);
      methods.put(routine, method);
      if (routine.kind() == Routine.Kind.LAMBDA || routine.kind() == Routine.Kind.CONSTANT) {
        classes.put(routine, onStack.nestedClass(typeNames.fresh(Names.capitalized(method))));
      }
    }
    arrange(graph);
  }

  /** Puts routines that call each other in one section, as far as they fit. */
  private void arrange(CallGraph graph) {
    var open = new IdentityHashMap<CallGraph.Group, Section>();
    Map<Integer, Integer> bytes = new HashMap<>();
    for (Routine routine : routines) {
      if (graph.standsAlone(routine)) {
        alone.add(routine);
      } else if (graph.runsOnHeap(routine)) {
        int size = new Footprint(routine, graph).bytes();
        Section section = open.get(graph.group(routine));
        if (section == null
            || bytes.getOrDefault(section.index(), 0) + size > Footprint.METHOD_LIMIT) {
          String method = methodNames.fresh(method(routine) + "Steps");
          section = new Section(sections.size(), method, new ArrayList<>());
          sections.add(section);
          open.put(graph.group(routine), section);
        }
        bytes.merge(section.index(), size, Integer::sum);
        entryStates.put(routine, section.firstFreeState());
        section.routines().add(routine);
      }
    }
  }

  /** The name of its stack version, and of the method that hands it over to the heap. */
  String method(Routine routine) {
    return Objects.requireNonNull(methods.get(routine));
  }

  /** A name for a method that stands for no routine. */
  String freshMethod(String hint) {
    return methodNames.fresh(hint);
  }

  /** The class of a closure, or the one that keeps a constant. */
  ClassName classOf(Routine routine) {
    return Objects.requireNonNull(classes.get(routine));
  }

  int entryState(Routine routine) {
    return Objects.requireNonNull(entryStates.get(routine));
  }

  Fragment steps() {
    return Fragment.of("$T.$L", onHeap, STEPS);
  }

  private static String stem(Element source) {
    String owner = Hierarchy.owner(source).getSimpleName().toString();
    if (source.getKind() == ElementKind.CONSTRUCTOR) {
      return "new" + owner;
    }
    boolean isOverride =
        !source.getModifiers().contains(Modifier.STATIC)
            && Hierarchy.owner(source).getKind() == ElementKind.RECORD;
    return source.getSimpleName() + (isOverride ? "Of" + owner : "");
  }
}
