package dev.totum.processor.read;

import dev.totum.processor.library.Description;
import dev.totum.processor.library.Descriptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * Shows the private compilation whatever the user's can see, as one flat class path. No public API
 * gives a processor the user's paths, but the elements know their files.
 */
final class BorrowingFileManager extends ForwardingJavaFileManager<JavaFileManager> {
  private final Elements elements;
  private final UserSources sources;
  private final Descriptions descriptions;

  BorrowingFileManager(JavaFileManager platform, Elements elements, UserSources sources) {
    super(platform);
    this.elements = elements;
    this.sources = sources;
    this.descriptions = new Descriptions(elements);
  }

  Descriptions descriptions() {
    return descriptions;
  }

  @Override
  public void close() throws IOException {
    descriptions.close();
    super.close();
  }

  BorrowedFile borrow(TypeElement type) {
    JavaFileObject file = elements.getFileObjectOf(type);
    return new BorrowedFile(
        file,
        file.getKind(),
        elements.getBinaryName(type).toString(),
        () -> sources.of(type).orElseThrow().abridged());
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> files = new ArrayList<>();
    for (PackageElement found : elements.getAllPackageElements(packageName)) {
      if (!isPlatform(elements.getModuleOf(found))) {
        ElementFilter.typesIn(found.getEnclosedElements()).forEach(t -> add(t, kinds, files));
      }
    }
    return files;
  }

  private void add(TypeElement type, Set<JavaFileObject.Kind> kinds, List<JavaFileObject> files) {
    JavaFileObject file = elements.getFileObjectOf(type);
    if (file == null || !kinds.contains(file.getKind())) {
      return;
    }
    if (file.getKind() == JavaFileObject.Kind.CLASS
        && type.getNestingKind() == NestingKind.TOP_LEVEL) {
      Optional<Description> description = descriptions.load(type);
      if (description.isPresent()) {
        String name = elements.getBinaryName(type).toString();
        files.add(
            new BorrowedFile(file, JavaFileObject.Kind.SOURCE, name, description.get()::source));
        return;
      }
    }
    files.add(borrow(type));
    if (file.getKind() == JavaFileObject.Kind.CLASS) {
      ElementFilter.typesIn(type.getEnclosedElements()).forEach(t -> add(t, kinds, files));
    }
  }

  private static boolean isPlatform(ModuleElement module) {
    return ModuleLayer.boot().findModule(module.getQualifiedName().toString()).isPresent()
        && module.getQualifiedName().toString().matches("(java|jdk)\\..*");
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof BorrowedFile borrowed
        ? borrowed.binaryName()
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.toUri().equals(second.toUri());
  }
}
