package dev.totum.processor.jdk;

import dev.totum.processor.jdk.Table.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds what the table says about a method, constructor or field of the JDK. */
public final class Jdk {
  private record Row(String type, MemberPattern pattern, Entry entry) {}

  private record Use(Element member, TypeElement site) {}

  private record Hit(TypeElement type, Entry entry) {}

  private final Elements elements;
  private final Types types;
  private final Map<String, List<Row>> rowsByName = new HashMap<>();
  private final Map<Use, Optional<JdkMember>> found = new HashMap<>();

  public Jdk(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
    for (Entry entry : Table.ENTRIES) {
      for (MemberPattern pattern : entry.members()) {
        List<Row> rows = rowsByName.computeIfAbsent(pattern.name(), name -> new ArrayList<>());
        entry.types().forEach(type -> rows.add(new Row(type, pattern, entry)));
      }
    }
  }

  /**
   * The description of a member that checked code may use without further ado.
   *
   * @param site the static type of the receiver, or else the member's own class. An instance method
   *     is described by the most specific supertype of it that the table has the method for.
   */
  public Optional<JdkMember> find(Element member, TypeElement site) {
    return findWithProvisos(member, site).filter(described -> described.provisos().isEmpty());
  }

  /** As {@link #find}, for a caller that checks {@link JdkMember#provisos}. */
  public Optional<JdkMember> findWithProvisos(Element member, TypeElement site) {
    return found.computeIfAbsent(new Use(member, site), this::search);
  }

  private Optional<JdkMember> search(Use use) {
    // Only the JDK may define classes under "java", and the table vouches for nobody's overrides.
    if (!elements.getPackageOf(use.member()).getQualifiedName().toString().startsWith("java.")) {
      return Optional.empty();
    }
    var hits = new ArrayList<Hit>();
    for (String name : MemberPattern.namesOf(use.member())) {
      for (Row row : rowsByName.getOrDefault(name, List.of())) {
        TypeElement type = elements.getTypeElement(row.type());
        if (type != null && describes(type, row.pattern(), use)) {
          hits.add(new Hit(type, row.entry()));
        }
      }
    }
    return hits.stream()
        .filter(hit -> hits.stream().noneMatch(other -> isProperSubtype(other.type(), hit.type())))
        .findFirst()
        .map(hit -> new JdkMember(hit.entry(), hasReceiver(use.member())));
  }

  private boolean describes(TypeElement type, MemberPattern pattern, Use use) {
    Element member = use.member();
    var owner = (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    if (!hasReceiver(member)) {
      boolean inherits = pattern.name().equals(MemberPattern.SUBCLASS) && isSubtype(owner, type);
      return (inherits || owner.equals(type)) && pattern.matches(member, types);
    }
    TypeElement site = isSubtype(use.site(), owner) ? use.site() : owner;
    return isSubtype(site, type)
        && ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
            .filter(listed -> hasReceiver(listed) && pattern.matches(listed, types))
            .anyMatch(listed -> overrideEquivalent(listed, (ExecutableElement) member, site));
  }

  private boolean overrideEquivalent(
      ExecutableElement one, ExecutableElement other, TypeElement site) {
    var siteType = (DeclaredType) site.asType();
    var first = (ExecutableType) types.asMemberOf(siteType, one);
    var second = (ExecutableType) types.asMemberOf(siteType, other);
    return types.isSubsignature(first, second) || types.isSubsignature(second, first);
  }

  private static boolean hasReceiver(Element member) {
    return member.getKind() == ElementKind.METHOD
        && !member.getModifiers().contains(Modifier.STATIC);
  }

  private boolean isProperSubtype(TypeElement lower, TypeElement upper) {
    return !lower.equals(upper) && isSubtype(lower, upper);
  }

  private boolean isSubtype(Element lower, Element upper) {
    return types.isSubtype(erased(lower), erased(upper));
  }

  private TypeMirror erased(Element type) {
    return types.erasure(type.asType());
  }
}
