package dev.spoonbill.differential.results;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns, selects and joins that write the same or dotted properties, in any order. */
@Differential
class GeneratedMappingOrderTest {
  private static final String MAPPINGS =
      """
      <resultMap id='leaf' type='Node'><id property='id' column='id'/></resultMap>
      <resultMap id='other' type='Node' extends='leaf'><result property='text' column='id'/></resultMap>
      <resultMap id='either' type='Node' extends='leaf'>
        <discriminator column='id' javaType='int'><case value='2' resultMap='other'/></discriminator></resultMap>
      <select id='node' resultMap='leaf'>select cast(#{id} as int) + 100 id</select>
      <select id='text' resultType='string'>select 'selected ' || #{id}</select>
      <resultMap id='all' type='Node'>
        <id property='id' column='id'/>
        <result property='text' column='a_id'/><result property='text' column='b_id'/>
        <result property='one.text' column='b_id'/><result property='one.one.text' column='a_id'/>
        <association property='text' column='id' select='text'/>
        <association property='one' column='a_id' select='node'/>
        <association property='one' column='b_id' select='node' fetchType='lazy'/>
        <association property='one.one' column='id' select='node'/>
        <association property='one' resultMap='leaf' columnPrefix='d_'/>
        <association property='last' resultMap='leaf' columnPrefix='e_'/>
        <association property='last' resultMap='either' columnPrefix='f_'/>
        <collection property='many' resultMap='leaf' columnPrefix='a_'/>
        <collection property='many' resultMap='leaf' columnPrefix='b_'/>
        <collection property='many' resultMap='either' columnPrefix='c_'/>
        <collection property='many' column='id' select='node'/>
      </resultMap>""";
  private static final String ROWS =
      """
      select t.*, b_id d_id, a_id e_id, b_id f_id, 'automatic' text from (values
        (1, 1, 2, null), (1, null, 1, 2), (2, null, null, 3), (1, 3, null, 1), (2, 2, 2, 2), (1, 1, 4, 2)) t(id, a_id, b_id, c_id)""";

  public static class Node {
    Integer id;
    String text;
    Node one;
    Node last;
    List<Node> many;

    public Node getOne() {
      return one;
    }

    public void setOne(Node one) {
      this.one = one;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLaterMappingWins(boolean callSettersOnNulls, Lab lab) {
    lab.alias(Node.class);
    lab.configuration().setCallSettersOnNulls(callSettersOnNulls);
    lab.configuration().setLazyLoadTriggerMethods(Set.of());
    lab.load(MAPPINGS);
    List<ResultMapping> all = lab.configuration().getResultMap("lab.all").getResultMappings();
    Random random = new Random(callSettersOnNulls ? 1 : 2);
    for (int i = 0; i < 40; i++) {
      List<ResultMapping> chosen = new ArrayList<>(all.subList(1, all.size()));
      Collections.shuffle(chosen, random);
      chosen = withoutPathsAfterTheirJoin(chosen.subList(0, 2 + random.nextInt(5)));
      chosen.add(0, all.get(0));
      lab.configuration()
          .addResultMap(
              new ResultMap.Builder(
                      lab.configuration(), "lab.r" + i, Node.class, chosen, i % 2 == 0)
                  .build());
      String id = "s" + i;
      lab.load(
          "<select id='%s' resultMap='r%d' resultOrdered='%b'>%s</select>"
              .formatted(id, i, i % 5 == 0, ROWS));
      lab.attempt(
          chosen.stream().map(GeneratedMappingOrderTest::describe).toList().toString(),
          () -> {
            List<Node> nodes = lab.open().selectList(id);
            nodes.forEach(Node::getOne);
            return nodes;
          });
      // Lazy selects are the last to be prepared here, which changes no result.
      lab.get().removeIf(line -> line.startsWith("prepare") || line.startsWith("set"));
    }
  }

  /** MyBatis loses what these write. */
  private static List<ResultMapping> withoutPathsAfterTheirJoin(List<ResultMapping> mappings) {
    List<ResultMapping> kept = new ArrayList<>();
    boolean joined = false;
    for (ResultMapping mapping : mappings) {
      if (!joined || !mapping.getProperty().startsWith("one.")) {
        kept.add(mapping);
      }
      joined |= mapping.getProperty().equals("one") && mapping.getNestedResultMapId() != null;
    }
    return kept;
  }

  private static String describe(ResultMapping mapping) {
    if (mapping.getNestedResultMapId() != null) {
      return mapping.getProperty() + " joins " + mapping.getColumnPrefix();
    }
    String verb =
        mapping.getNestedQueryId() == null
            ? " = "
            : mapping.isLazy() ? " lazily selects " : " selects ";
    return mapping.getProperty() + verb + mapping.getColumn();
  }
}
