package dev.totum.kernel.logic;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Term;
import java.util.regex.Pattern;

/** What the logic makes of an external function. The first kind that fits applies. */
enum HostFunction {
  /** Gives its argument, unless that is null. */
  IDENTITY("java\\.util\\.Objects#requireNonNull\\(java\\.lang\\.Object\\).*"),
  MAXIMUM("java\\.lang\\.Math#max\\((int,int|long,long)\\).*"),
  MINIMUM("java\\.lang\\.Math#min\\((int,int|long,long)\\).*"),
  LENGTH("java\\.lang\\.String#length\\(\\).*"),
  IS_EMPTY("java\\.lang\\.String#isEmpty\\(\\).*"),
  /** Compares by structure, if the types of both sides do. */
  EQUALS("java\\.lang\\.(Object|String|Integer|Long|Character|Boolean)#equals\\(.*"),
  /** A function of immutable values that never throws. */
  TOTAL(
      "java\\.lang\\.(Math#(abs|signum|max|min)|(Integer|Long|Character|Boolean)#compare(To)?"
          + "|Character#is\\w+|String#(concat|compareTo|startsWith|endsWith))\\(.*"
          + "|CONCATENATION#.*"),
  /** A function of immutable values. Equal NaNs can differ in the sign that copySign shows. */
  PURE(
      "java\\.lang\\.(Math|Integer|Long|Character|String)#(?!random|copySign|get|format|to\\w+Case).*"),
  /** Does nothing, and only speaks to the check of refinements. */
  MARK("#(place|local .*)"),
  /** Only looks at its arguments, which may be mutable, and never throws. */
  QUERY("java\\.util\\.\\w+#(equals|size|isEmpty)\\(.*"),
  /** Only looks at its arguments. */
  READER(".*"),
  /** Writes, makes a mutable object, or is not described. */
  OTHER(".*");

  private static final Pattern IMMUTABLE =
      Pattern.compile("java\\.lang\\.(String|Integer|Long|Character|Boolean)");

  private final Pattern ids;

  HostFunction(String ids) {
    this.ids = Pattern.compile(ids);
  }

  static HostFunction of(Declaration.External external) {
    Model model = external.model();
    if (!model.known()
        || model.fresh()
        || model.uses().values().stream().anyMatch(uses -> uses.contains(Model.Use.WRITE))) {
      return OTHER;
    }
    boolean immutable =
        isImmutable(external.result())
            && external.parameters().stream()
                .allMatch(parameter -> parameter.bindsType() || isImmutable(parameter.type()));
    for (HostFunction kind : values()) {
      if ((immutable || (kind != TOTAL && kind != PURE))
          && kind.ids.matcher(external.name().id()).matches()) {
        return kind;
      }
    }
    return OTHER;
  }

  private static boolean isImmutable(Term type) {
    return type instanceof Term.ScalarType || isImmutableReference(type);
  }

  static boolean isImmutableReference(Term type) {
    return type instanceof Term.NamedType named && IMMUTABLE.matcher(named.name().id()).matches();
  }

  boolean mayThrow() {
    return this == PURE || this == READER || this == OTHER;
  }
}
