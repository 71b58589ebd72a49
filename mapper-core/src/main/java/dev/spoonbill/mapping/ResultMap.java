package dev.spoonbill.mapping;

import dev.spoonbill.internal.link.ConstructorChoice;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a row, or the rows of a join, become one object. */
public class ResultMap {
  private final String id;
  private final Class<?> type;
  private final List<ResultMapping> resultMappings;
  private final List<ResultMapping> idResultMappings;
  private final List<ResultMapping> constructorResultMappings;
  private final List<ResultMapping> propertyResultMappings;
  private final Set<String> mappedColumns = new HashSet<>();
  private final Set<String> mappedProperties = new HashSet<>();
  private final @Nullable Discriminator discriminator;
  private final @Nullable Boolean autoMapping;
  private final boolean hasNestedQueries;
  private boolean hasNestedResultMaps;

  private ResultMap(Builder builder) {
    id = builder.id;
    type = builder.type;
    discriminator = builder.discriminator;
    autoMapping = builder.autoMapping;
    resultMappings = List.copyOf(builder.resultMappings);
    List<ResultMapping> ids = new ArrayList<>();
    List<ResultMapping> arguments = new ArrayList<>();
    List<ResultMapping> properties = new ArrayList<>();
    boolean selects = false;
    for (ResultMapping mapping : resultMappings) {
      (mapping.getFlags().contains(ResultFlag.CONSTRUCTOR) ? arguments : properties).add(mapping);
      if (mapping.getFlags().contains(ResultFlag.ID)) {
        ids.add(mapping);
      }
      if (mapping.getProperty() != null) {
        mappedProperties.add(mapping.getProperty());
      }
      noteColumns(mapping);
      selects |= mapping.getNestedQueryId() != null;
      hasNestedResultMaps |=
          mapping.getNestedResultMapId() != null
              && mapping.getResultSet() == null
              && mapping.getJdbcType() != JdbcType.CURSOR;
    }
    hasNestedQueries = selects;
    idResultMappings = ids.isEmpty() ? resultMappings : List.copyOf(ids);
    propertyResultMappings = List.copyOf(properties);
    constructorResultMappings =
        ConstructorChoice.inParameterOrder(builder.configuration, id, type, arguments);
  }

  private void noteColumns(ResultMapping mapping) {
    if (mapping.getColumn() != null) {
      mappedColumns.add(mapping.getColumn().toUpperCase(Locale.ROOT));
    } else {
      mapping.getComposites().forEach(this::noteColumns);
    }
  }

  public String getId() {
    return id;
  }

  public Class<?> getType() {
    return type;
  }

  /** Whether results are put together from the rows of a join. */
  public boolean hasNestedResultMaps() {
    return hasNestedResultMaps;
  }

  public boolean hasNestedQueries() {
    return hasNestedQueries;
  }

  public List<ResultMapping> getResultMappings() {
    return resultMappings;
  }

  /** In the order of the constructor's parameters. */
  public List<ResultMapping> getConstructorResultMappings() {
    return constructorResultMappings;
  }

  public List<ResultMapping> getPropertyResultMappings() {
    return propertyResultMappings;
  }

  /** The mappings that tell rows apart: the ids, or all when there is no id. */
  public List<ResultMapping> getIdResultMappings() {
    return idResultMappings;
  }

  /** In upper case. */
  public Set<String> getMappedColumns() {
    return mappedColumns;
  }

  public Set<String> getMappedProperties() {
    return mappedProperties;
  }

  public @Nullable Discriminator getDiscriminator() {
    return discriminator;
  }

  /** Treats the rows as a join's, as a discriminator needs when one of its cases has a join. */
  public void forceNestedResultMaps() {
    hasNestedResultMaps = true;
  }

  /** Null leaves it to the {@code autoMappingBehavior} setting. */
  public @Nullable Boolean getAutoMapping() {
    return autoMapping;
  }

  /** Collects the parts of a result map. */
  public static class Builder {
    private final Configuration configuration;
    private final String id;
    private final Class<?> type;
    private final List<ResultMapping> resultMappings;
    private final @Nullable Boolean autoMapping;
    private @Nullable Discriminator discriminator;

    public Builder(
        Configuration configuration, String id, Class<?> type, List<ResultMapping> resultMappings) {
      this(configuration, id, type, resultMappings, null);
    }

    public Builder(
        Configuration configuration,
        String id,
        Class<?> type,
        List<ResultMapping> resultMappings,
        @Nullable Boolean autoMapping) {
      this.configuration = configuration;
      this.id = id;
      this.type = type;
      this.resultMappings = resultMappings;
      this.autoMapping = autoMapping;
    }

    public Builder discriminator(@Nullable Discriminator discriminator) {
      this.discriminator = discriminator;
      return this;
    }

    public Class<?> type() {
      return type;
    }

    public ResultMap build() {
      if (id == null) {
        throw new IllegalArgumentException("The result map for " + type + " needs an id.");
      }
      return new ResultMap(this);
    }
  }
}
