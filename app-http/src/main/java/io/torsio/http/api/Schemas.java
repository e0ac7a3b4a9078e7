package io.torsio.http.api;

import com.fasterxml.classmate.ResolvedType;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.victools.jsonschema.generator.CustomDefinition;
import com.github.victools.jsonschema.generator.CustomDefinitionProviderV2;
import com.github.victools.jsonschema.generator.CustomPropertyDefinition;
import com.github.victools.jsonschema.generator.FieldScope;
import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaBuilder;
import com.github.victools.jsonschema.generator.SchemaGenerationContext;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import com.github.victools.jsonschema.module.jackson.JacksonModule;
import io.torsio.http.exchange.Problems;
import io.torsio.services.usecase.Vocabulary;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.OneOf;
import io.torsio.services.view.catalog.EquivalentsView;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.catalog.FamilyView;
import io.torsio.services.view.catalog.OrderCodeView;
import io.torsio.services.view.check.CheckView;
import io.torsio.services.view.drive.ChannelsView;
import io.torsio.services.view.drive.DutyView;
import io.torsio.services.view.drive.MotorsView;
import io.torsio.services.view.selection.LoadView;
import io.torsio.services.view.selection.SelectionView;
import io.torsio.services.view.selection.VerdictsView;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Generates the schemas from the records and declarations themselves, so that they cannot differ.
 * They refer to each other as OpenAPI's components.
 */
final class Schemas {
  private static final String PLACE = "components/schemas";
  private static final List<Class<?>> VIEWS =
      List.of(
          SelectionView.class,
          VerdictsView.class,
          EquivalentsView.class,
          MotorsView.class,
          LoadView.class,
          DutyView.class,
          ChannelsView.class,
          OrderCodeView.class,
          FamiliesView.class,
          FamilyView.class,
          Problems.Problem.class);

  private Schemas() {}

  /** Of every record that a route writes, each by its name without "View". */
  static ObjectNode ofViews() {
    SchemaGeneratorConfigBuilder config =
        new SchemaGeneratorConfigBuilder(SchemaVersion.DRAFT_2020_12, OptionPreset.PLAIN_JSON)
            .with(new JacksonModule())
            .with(
                Option.DEFINITIONS_FOR_ALL_OBJECTS,
                Option.INLINE_NULLABLE_SCHEMAS,
                Option.MAP_VALUES_AS_ADDITIONAL_PROPERTIES)
            .without(Option.SCHEMA_VERSION_INDICATOR);
    config
        .forTypesInGeneral()
        .withCustomDefinitionProvider(new Maps())
        .withPropertySorter(Comparator.comparingInt(member -> 0))
        .withDefinitionNamingStrategy(
            (key, context) ->
                key.getType().getErasedType().getSimpleName().replaceFirst("View$", ""));
    config
        .forFields()
        .withIgnoreCheck(field -> field.getAnnotation(JsonAnyGetter.class) != null)
        .withNullableCheck(
            field -> !field.isFakeContainerItemScope() && mayLack(field) && !leavesNullsOut(field))
        .withRequiredCheck(
            field ->
                owner(field) != CheckView.Comparison.class
                    && !(mayLack(field) && leavesNullsOut(field)))
        .withEnumResolver(Schemas::ids)
        .withCustomDefinitionProvider(
            (field, context) ->
                field.getName().equals("application")
                    ? new CustomPropertyDefinition(
                        context
                            .getGeneratorConfig()
                            .createObjectNode()
                            .put("$ref", "#/" + PLACE + "/Application"))
                    : null);

    SchemaBuilder schemas = new SchemaGenerator(config.build()).buildMultipleSchemaDefinitions();
    VIEWS.forEach(schemas::createSchemaReference);
    ObjectNode all = schemas.collectDefinitions(PLACE);
    // These views write their figures from a map. A generated client needs each one named.
    Map.of("Size", Vocabulary.sizeFigures(), "Motor", Vocabulary.motorFigures())
        .forEach(
            (view, keys) ->
                keys.forEach(
                    key ->
                        all.withObject("/" + view + "/properties")
                            .putObject(key)
                            .put("type", "number")));
    // Nor can it tell two objects apart by their keys, so a trace is one object with those of both.
    all.putObject("Trace")
        .put("type", "object")
        .put("description", "A Duty, or else Channels")
        .putObject("properties")
        .<ObjectNode>setAll(all.withObject("/Duty/properties"))
        .setAll(all.withObject("/Channels/properties"));
    return all;
  }

  /** Fills in the schema of an application's field. */
  static void describe(FieldView field, ObjectNode schema) {
    String unit = field.unit().isEmpty() ? "" : " A bare number is in " + field.unit() + ".";
    schema.put("title", field.label()).put("description", (field.hint() + unit).strip());
    FieldView.Bounds bounds = field.bounds();
    switch (field.kind()) {
      case QUANTITY -> {
        schema.putArray("type").add("number").add("string");
        if (Double.isFinite(bounds.min())) {
          schema.put(bounds.minIncluded() ? "minimum" : "exclusiveMinimum", bounds.min());
        }
        if (Double.isFinite(bounds.max())) {
          schema.put("maximum", bounds.max());
        }
      }
      case CHOICE ->
          field.choices().keySet().forEach(schema.put("type", "string").putArray("enum")::add);
      case YES_NO -> schema.put("type", "boolean");
      case TEXT -> schema.put("type", "string");
    }
  }

  private static @Nullable List<@Nullable String> ids(FieldScope field) {
    OneOf ids = field.getAnnotation(OneOf.class);
    return ids == null
        ? null
        : Arrays.asList(Arrays.copyOf(ids.value(), ids.value().length + (mayLack(field) ? 1 : 0)));
  }

  private static boolean mayLack(FieldScope field) {
    return field.getRawMember().getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  private static boolean leavesNullsOut(FieldScope field) {
    return owner(field).isAnnotationPresent(JsonInclude.class)
        || field.getAnnotation(JsonInclude.class) != null;
  }

  private static Class<?> owner(FieldScope field) {
    return field.getRawMember().getDeclaringClass();
  }

  /** A map stands in its place, with no name of its own. */
  private static final class Maps implements CustomDefinitionProviderV2 {
    @Override
    public @Nullable CustomDefinition provideCustomSchemaDefinition(
        ResolvedType type, SchemaGenerationContext context) {
      return type.isInstanceOf(Map.class)
          ? new CustomDefinition(context.createStandardDefinition(type, this), true)
          : null;
    }
  }
}
