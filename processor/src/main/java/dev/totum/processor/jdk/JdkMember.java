package dev.totum.processor.jdk;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Model.Use;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.jdk.Clause.Verb;
import dev.totum.processor.jdk.Table.Entry;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the table says about one member of the JDK. Its <em>values</em> are the receiver, if there
 * is one, and then the arguments; those of a varargs parameter are one array.
 */
public final class JdkMember {
  private final Entry entry;
  private final boolean hasReceiver;

  JdkMember(Entry entry, boolean hasReceiver) {
    this.entry = entry;
    this.hasReceiver = hasReceiver;
  }

  /** The description for the kernel, in terms of these values and a result of the given type. */
  public Model model(List<Binder> values, Term resultType) {
    var result = Binder.of("result", resultType);
    var uses = new LinkedHashMap<Variable, Set<Use>>();
    var named = new LinkedHashMap<String, Binder>();
    for (int index = 0; index < values.size(); index++) {
      named.put(nameOf(index), values.get(index));
      Set<Use> use = uses(index);
      if (!use.isEmpty()) {
        uses.put(values.get(index).variable(), use);
      }
    }
    named.put("result", result);
    List<Binder> arguments = values.subList(hasReceiver ? 1 : 0, values.size());
    List<String> facts = clauses(Verb.FACT).stream().map(Clause::text).toList();
    Term ensures = FactParser.parseAll(facts, named, arguments);
    return new Model(result.variable(), ensures, uses, !clauses(Verb.FRESH).isEmpty(), true);
  }

  /** What it may call on this value, on things inside it, or, for a callback, on its results. */
  public Set<Observed> observes(int valueIndex) {
    return observed(verb -> says(verb, valueIndex));
  }

  /** What its result, a comparator or a collector, may call on values of its type arguments. */
  public Set<Observed> observesInResult() {
    return observed(verb -> clauses(verb).stream().anyMatch(c -> c.subjects().contains("result")));
  }

  /** Whether every reference that it gives to this callback is one from inside the receiver. */
  public boolean callsWithElements(int valueIndex) {
    return says(Verb.FEEDS, valueIndex);
  }

  /**
   * The earlier argument that it always gives to this callback, counted without the receiver. It
   * has that same position among the callback's arguments.
   */
  public OptionalInt handedTo(int valueIndex) {
    return clauses(Verb.HANDS).stream()
        .filter(clause -> clause.subjects().getLast().equals(nameOf(valueIndex)))
        .mapToInt(clause -> clause.subjects().getFirst().charAt(0) - 'a')
        .findFirst();
  }

  /** What must be checked at each call. */
  public List<Proviso> provisos() {
    var provisos = new ArrayList<Proviso>();
    clauses(Verb.PROVIDED_CAST).forEach(clause -> provisos.add(new Proviso.Cast()));
    clauses(Verb.PROVIDED_INTERNAL).forEach(clause -> provisos.add(new Proviso.Internal()));
    clauses(Verb.PROVIDED_PLAIN).forEach(clause -> provisos.add(new Proviso.PlainComparator()));
    clauses(Verb.PROVIDED_FOUND).forEach(clause -> provisos.add(new Proviso.KeysAreFound()));
    clauses(Verb.PROVIDED_READ).forEach(clause -> provisos.add(new Proviso.ReadOnlyView()));
    for (Clause clause : clauses(Verb.PROVIDED_NEW)) {
      int argument = clause.subjects().getFirst().charAt(0) - 'a';
      provisos.add(new Proviso.NewContainer(hasReceiver ? argument + 1 : argument));
    }
    return provisos;
  }

  Entry entry() {
    return entry;
  }

  String nameOf(int valueIndex) {
    int argument = hasReceiver ? valueIndex - 1 : valueIndex;
    return argument < 0 ? "this" : Character.toString('a' + argument);
  }

  private Set<Use> uses(int valueIndex) {
    var uses = EnumSet.noneOf(Use.class);
    for (Use use : Use.values()) {
      boolean applies =
          switch (use) {
            case WRITE -> says(Verb.WRITES, valueIndex);
            case KEEP -> says(Verb.KEEPS, valueIndex);
            case ELEMENTS -> says(Verb.COPIES, valueIndex);
            case VIEW -> says(Verb.VIEWS, valueIndex);
            case WALK -> says(Verb.WALKS, valueIndex);
            case CAST ->
                !clauses(Verb.PROVIDED_CAST).isEmpty()
                    && (says(Verb.COPIES, valueIndex) || says(Verb.VIEWS, valueIndex));
          };
      if (applies) {
        uses.add(use);
      }
    }
    return uses;
  }

  /** Comparing for equality may look up keys in sets and maps, hashed or sorted, on the way. */
  private static Set<Observed> observed(Predicate<Verb> said) {
    var observed = EnumSet.noneOf(Observed.class);
    if (said.test(Verb.COMPARES)) {
      observed.addAll(List.of(Observed.EQUALS, Observed.HASH_CODE, Observed.COMPARE_TO));
    }
    if (said.test(Verb.HASHES)) {
      observed.add(Observed.HASH_CODE);
    }
    if (said.test(Verb.PRINTS)) {
      observed.add(Observed.TO_STRING);
    }
    if (said.test(Verb.ORDERS)) {
      observed.add(Observed.COMPARE_TO);
    }
    return observed;
  }

  private boolean says(Verb verb, int valueIndex) {
    String name = nameOf(valueIndex);
    return clauses(verb).stream()
        .flatMap(clause -> clause.subjects().stream())
        .anyMatch(
            subject -> subject.equals(name) || (subject.equals("args") && !name.equals("this")));
  }

  private List<Clause> clauses(Verb verb) {
    return entry.clauses().stream().filter(clause -> clause.verb() == verb).toList();
  }
}
