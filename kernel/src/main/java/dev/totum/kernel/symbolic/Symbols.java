package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Effort;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes the symbols and unknowns of one analysis, and knows what each unknown stands for. */
public final class Symbols {
  private static final int MOST_SOURCES = 6;

  private final Types types;
  private final List<Norm> structural;
  private Budget budget;
  private final boolean wraps;
  private final List<Meaning> meanings = new ArrayList<>();
  private final Map<Meaning, Unknown> unknowns = new HashMap<>();
  private final IdentityHashMap<Term, Integer> places = new IdentityHashMap<>();
  private final NavigableMap<Integer, Integer> heads = new TreeMap<>();
  private final Map<List<Object>, Map<Probe.Sum, BigInteger>> essentials = new HashMap<>();
  private int clock;

  Effort effort = Effort.FULL;

  /** How many callees are being run in place. Their variables hold nothing that effects know of. */
  int unfolded;

  /** Without {@code wraps} no integer overflows, which serves only to explain a refusal. */
  public Symbols(Types types, Budget budget, boolean wraps, List<Norm> structural) {
    this.structural = structural;
    this.types = types;
    this.budget = budget;
    this.wraps = wraps;
  }

  public Program program() {
    return types.program();
  }

  public Types types() {
    return types;
  }

  public Budget budget() {
    return budget;
  }

  /** Allows more work, to explain a verdict that may have used up the budget. */
  public void renew(Budget fresh) {
    budget = fresh;
  }

  /** The norms beyond the size that this analysis follows through constructors. */
  public List<Norm> structural() {
    return structural;
  }

  /** The norms that may say something about the values of a type. */
  public List<Norm> norms(Term type) {
    if (type instanceof Term.ScalarType) {
      return Types.isIntegral(type) || Types.isBoolean(type) ? List.of(Norm.VALUE) : List.of();
    }
    if (type instanceof Term.Universe || types.asFunction(type).isPresent()) {
      return List.of();
    }
    List<Norm> norms = new ArrayList<>(types.isWeightless(type) ? List.of() : List.of(Norm.SIZE));
    if (types.isOpaque(type)) {
      norms.add(Norm.LENGTH);
      if (norms.size() == 1) {
        norms.add(Norm.VALUE);
      }
      structural.stream().filter(Norm.Height.class::isInstance).forEach(norms::add);
    } else {
      norms.addAll(structural);
    }
    return norms;
  }

  /** The same summaries are assumed again and again, so their essential bounds are kept. */
  Map<Probe.Sum, BigInteger> essential(
      Map<Probe.Sum, BigInteger> bounds, Map<Probe.Sum, BigInteger> known) {
    return essentials.computeIfAbsent(
        List.of(bounds, known), key -> Redundancy.essential(bounds, known));
  }

  boolean wraps() {
    return wraps;
  }

  /** A time later than that of every symbol and write so far. The times between stay free. */
  int tick() {
    clock += 2;
    return clock;
  }

  /** A value that depends only on what was there at some time, and so is hardly younger. */
  Symbol derived(Term type, int time) {
    Map.Entry<Integer, Integer> head = heads.floorEntry(time);
    return new Symbol(
        tick(), (head == null ? time : Math.max(time, head.getValue())) | 1, type, null);
  }

  /** Notes that what came about between two times is new at each visit of a head. */
  void markHead(int from, int to) {
    heads.merge(from, to, Math::max);
  }

  public Symbol fresh(Term type) {
    int now = tick();
    return new Symbol(now, now, type, null);
  }

  public List<Symbol> fresh(List<Binder> binders) {
    return binders.stream().map(binder -> fresh(binder.type())).toList();
  }

  /** A number for a term, which is the same whenever that very term is run. */
  int place(Term term) {
    return places.computeIfAbsent(term, key -> places.size());
  }

  /** A new symbol for the value of a constant, which is older than all else. */
  Symbol constant(Declaration.Callable constant) {
    return new Symbol(tick(), 0, constant.result(), null);
  }

  List<Symbol> fields(Symbol owner, Name constructor) {
    return owner.fields.computeIfAbsent(
        constructor,
        name -> {
          List<Symbol> fields = new ArrayList<>();
          for (Term type : types.ofFields(owner.type(), name)) {
            fields.add(
                new Symbol(tick(), owner.birth, type, new Symbol.Part(owner, name, fields.size())));
          }
          return fields;
        });
  }

  public Meaning meaning(Unknown unknown) {
    return meanings.get(unknown.id());
  }

  Linear quantity(Symbol symbol, Norm norm, int since) {
    if (norm instanceof Norm.Height && symbol.type() instanceof Term.ScalarType) {
      return Linear.ZERO;
    }
    if (norm == Norm.SIZE
        ? types.isWeightless(symbol.type())
        : norm instanceof Norm.Structural counted && !types.mayCount(counted, symbol.type())) {
      return Linear.ZERO;
    }
    symbol.inspected.add(norm);
    Range range =
        norm == Norm.VALUE
            ? Types.range(symbol.type())
            : norm == Norm.NULLNESS ? Range.unsigned(1) : Range.NATURAL;
    return Linear.of(unknown(new Meaning.Quantity(symbol, norm, since), range, List.of()));
  }

  Unknown result(Meaning.Result result) {
    List<Unknown> sources =
        result.operands().stream()
            .flatMap(operand -> operand.unknowns().stream())
            .flatMap(unknown -> Stream.concat(Stream.of(unknown), unknown.sources().stream()))
            .distinct()
            .limit(MOST_SOURCES)
            .toList();
    return unknown(result, result.range(), sources);
  }

  private Unknown unknown(Meaning meaning, Range range, List<Unknown> sources) {
    return unknowns.computeIfAbsent(
        meaning,
        key -> {
          meanings.add(key);
          return new Unknown(meanings.size() - 1, range, sources);
        });
  }
}
