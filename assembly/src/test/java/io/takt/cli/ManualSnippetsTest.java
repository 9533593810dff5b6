package io.takt.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each {@code java} block of the manual as the body of a method. Takt's exported
 * packages and the commonest of the JDK's are imported.
 */
class ManualSnippetsTest {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private static final List<String> MODULES =
      List.of(
          "scheduling-api",
          "support/scheduling-io",
          "flowshop-blocking",
          "shop-bounds",
          "tardiness-metric",
          "twoproc-deadlines",
          "resource-dp");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everySnippetCompilesAndRuns() throws IOException {
    Files.createDirectories(Path.of("target"));
    List<CodeBlock> blocks = CodeBlock.inManual("java");
    compile(blocks);
    return blocks.stream().map(block -> dynamicTest(block.place(), () -> run(block)));
  }

  /** Writes each snippet on the lines that it has in its page, so that errors point there. */
  private void compile(List<CodeBlock> blocks) throws IOException {
    String imports = imports();
    List<Path> sources = new ArrayList<>();
    for (CodeBlock block : blocks) {
      String source =
          "%s public class %s { public static void run() throws Exception {%s%s}}"
              .formatted(imports, name(block), "\n".repeat((int) block.line()), block.text());
      sources.add(Files.writeString(folder.resolve(name(block) + ".java"), source));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter errors = new StringWriter();
    List<String> options = List.of("-proc:none", "--release", "17", "-d", folder.toString());
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      var units = files.getJavaFileObjectsFromPaths(sources);
      assertTrue(javac.getTask(errors, files, null, options, null, units).call(), errors::toString);
    }
  }

  private void run(CodeBlock block) throws Exception {
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass(name(block)).getMethod("run").invoke(null);
    } catch (InvocationTargetException e) {
      throw new AssertionError(block.place() + " throws " + e.getCause(), e.getCause());
    } finally {
      System.setOut(out);
    }
  }

  private static String name(CodeBlock block) {
    return block.place().replaceAll("\\W", "_");
  }

  private static String imports() throws IOException {
    List<String> packages =
        new ArrayList<>(List.of("java.math", "java.nio.file", "java.time", "java.util"));
    for (String module : MODULES) {
      String descriptor = Files.readString(Path.of(module, "src/main/java/module-info.java"));
      EXPORT.matcher(descriptor).results().forEach(export -> packages.add(export.group(1)));
    }
    return packages.stream().map(name -> "import " + name + ".*;").collect(joining());
  }
}
