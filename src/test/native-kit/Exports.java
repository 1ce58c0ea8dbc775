// Prints the options that open the JDK's internals to the builder.
import java.lang.module.*;
void main() {
  var builder = String.join(",", ModuleFinder.of(Path.of("builder")).findAll().stream().map(m -> m.descriptor().name()).toList());
  for (var module : List.of("java.base", "jdk.internal.vm.ci", "java.management", "jdk.management", "jdk.jfr"))
    for (var name : ModuleFinder.ofSystem().find(module).orElseThrow().descriptor().packages())
      IO.println("--add-exports=" + module + "/" + name + "=" + builder);
}
