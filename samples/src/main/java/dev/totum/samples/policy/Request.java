package dev.totum.samples.policy;

import dev.totum.Data;
import java.time.LocalDateTime;
import java.util.Set;

/** Someone with these roles asks for the resource at a path such as {@code wiki/home}. */
@Data
public record Request(Set<String> roles, String path, LocalDateTime time) {
  public Request {
    roles = Set.copyOf(roles);
  }
}
