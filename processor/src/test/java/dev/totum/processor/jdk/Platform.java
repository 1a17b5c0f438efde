package dev.totum.processor.jdk;

import com.sun.source.util.JavacTask;
import dev.totum.processor.jdk.Table.Entry;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/** The JDK as javac sees it, and the way from there to reflection. */
final class Platform {
  /** A member with the type through which it is used. */
  record Site(TypeElement type, Element member, JdkMember described) {
    @Override
    public String toString() {
      return type.getSimpleName() + "." + member;
    }
  }

  final Elements elements;
  final Types types;
  final Jdk jdk;

  Platform(String... options) {
    var task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of(options), null, null);
    elements = task.getElements();
    types = task.getTypes();
    jdk = new Jdk(elements, types);
  }

  TypeElement type(String name) {
    return Objects.requireNonNull(elements.getTypeElement(name), name);
  }

  List<Element> members(String type) {
    return List.copyOf(elements.getAllMembers(type(type)));
  }

  /** The members of the entry's types for which this entry is the one that counts. */
  List<Site> sites(Entry entry) {
    var sites = new ArrayList<Site>();
    for (String name : entry.types()) {
      for (Element member : members(name)) {
        if (entry.members().stream().anyMatch(pattern -> pattern.matches(member, types))) {
          jdk.findWithProvisos(member, type(name))
              .filter(described -> described.entry().equals(entry))
              .ifPresent(described -> sites.add(new Site(type(name), member, described)));
        }
      }
    }
    return sites;
  }

  Class<?> reflect(TypeElement type) throws ClassNotFoundException {
    return Class.forName(elements.getBinaryName(type).toString());
  }

  Executable reflect(TypeElement type, ExecutableElement member) throws ClassNotFoundException {
    Class<?> owner = reflect(type);
    List<String> parameters =
        member.getParameters().stream()
            .map(parameter -> types.erasure(parameter.asType()).toString().replace("...", "[]"))
            .toList();
    Stream<? extends Executable> candidates =
        member.getKind() == ElementKind.CONSTRUCTOR
            ? Arrays.stream(owner.getConstructors())
            : Stream.of(owner, Object.class)
                .flatMap(declaring -> Arrays.stream(declaring.getMethods()))
                .filter(method -> member.getSimpleName().contentEquals(method.getName()));
    return candidates
        .filter(
            candidate ->
                Arrays.stream(candidate.getParameterTypes())
                    .map(Class::getCanonicalName)
                    .toList()
                    .equals(parameters))
        .findFirst()
        .orElseThrow();
  }
}
