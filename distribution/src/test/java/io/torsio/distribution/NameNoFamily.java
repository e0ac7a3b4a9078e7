package io.torsio.distribution;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import io.torsio.catalog.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * No name or string of a class holds a family's code or name. The sample calls that help shows,
 * which stand in annotations, may.
 */
final class NameNoFamily extends ArchCondition<JavaClass> {
  private final Pattern family;

  NameNoFamily(Catalog catalog) {
    super("name no family");
    family =
        Pattern.compile(
            catalog.families().stream()
                .flatMap(each -> Stream.of(each.code(), each.name()))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?i)(?<![a-z])(", ")(?![a-z])")));
  }

  @Override
  public void check(JavaClass type, ConditionEvents events) {
    List<String> names = new ArrayList<>(List.of(type.getName()));
    type.getMembers().forEach(member -> names.add(member.getName()));
    Stream.concat(
            names.stream().map(name -> name.replaceAll("(?<=[a-z])(?=[A-Z])", " ")),
            strings(type).stream())
        .filter(text -> family.matcher(text).find())
        .forEach(
            text ->
                events.add(SimpleConditionEvent.violated(type, type.getName() + " says " + text)));
  }

  /** ArchUnit does not keep string constants, so they come from the class file. */
  private static List<String> strings(JavaClass type) {
    List<String> strings = new ArrayList<>();
    MethodVisitor collector =
        new MethodVisitor(Opcodes.ASM9) {
          @Override
          public void visitLdcInsn(Object constant) {
            if (constant instanceof String text) {
              strings.add(text);
            }
          }
        };
    ClassVisitor methods =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return collector;
          }
        };
    try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
      new ClassReader(in).accept(methods, ClassReader.SKIP_DEBUG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return strings;
  }
}
