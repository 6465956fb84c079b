package org.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClass.Predicates;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Internal;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;

/** Java programs rely on every line under public-api/. Lines may be added, but none changed or removed. */
class PublicApiTest {
    private static final String LIST = "public-api";
    private static final List<String> AUTOMATIC = List.of("equals", "hashCode", "toString", "values", "valueOf");

    @Test
    void nothingPromisedHasChangedOrGone() throws IOException {
        assertThat(Pins.lines(LIST)).isSubsetOf(declared());
    }

    @Test
    void nothingIsPublicByAccident() throws IOException {
        List<String> listed = Pins.lines(LIST);
        List<String> unlisted =
                declared().stream().filter(line -> !listed.contains(line)).toList();
        assertThat(unlisted)
                .withFailMessage(
                        "Hide, or add to a file in src/test/resources/%s:%n%s", LIST, String.join("\n", unlisted))
                .isEmpty();
    }

    private static List<String> declared() {
        Stream<Class<?>> methods =
                ArchitectureTest.CLASSES.that(Predicates.resideInAnyPackage(ArchitectureTest.METHODS)).stream()
                        .map(JavaClass::reflect);
        return Stream.concat(methods, Stream.of(Estimate.class, InputException.class))
                .filter(PublicApiTest::isVisible)
                .flatMap(PublicApiTest::lines)
                .sorted()
                .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null
                || (Modifier.isPublic(type.getModifiers())
                        && !type.isAnnotationPresent(Internal.class)
                        && isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> lines(Class<?> type) {
        String name = type.getName().substring("org.verdict.".length());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !AUTOMATIC.contains(member.getName()) && !isInternal(member))
                .map(member -> name + ": " + signature(member));
        return Stream.concat(Stream.of(name), members);
    }

    /** A method is internal if it is marked so, or takes a type that is. */
    private static boolean isInternal(Member member) {
        return member instanceof Method method
                && (method.isAnnotationPresent(Internal.class)
                        || Arrays.stream(method.getParameterTypes())
                                .anyMatch(type -> type.isAnnotationPresent(Internal.class)));
    }

    private static String signature(Member member) {
        String text = member instanceof Method method
                ? method.toGenericString()
                : member instanceof Field field ? field.toGenericString() : member.toString();
        return text.replaceAll("public |final |(\\w+[.$])+(?=\\w)", "");
    }
}
