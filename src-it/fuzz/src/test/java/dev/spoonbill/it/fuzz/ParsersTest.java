package dev.spoonbill.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.expression.Parser;
import dev.spoonbill.internal.read.ParameterToken;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Tokens;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever a parser is given, it answers with a result or a {@link BuilderException}. Without the
 * profile {@code fuzz}, only the seeds run. Add each finding to them.
 */
class ParsersTest {
  private static Stream<byte[]> seeds(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(StandardCharsets.UTF_8));
  }

  static Stream<byte[]> expressions() {
    return seeds(
        "a != null and a.b[0] != '' or c in {1, 2L, 0x1F, 1.5B}",
        "x.{? #this > 1}.size() gte 2 ? @java.lang.Math@max(1, 2) : #{'k': \"\\u0041\"}",
        "new int[] {1}[^] instanceof a.B, #v = ~1");
  }

  static Stream<byte[]> parameters() {
    return seeds(
        "a = #{b.c[0], jdbcType=VARCHAR, mode=INOUT, numericScale=2} and #{d:INTEGER} \\#{e} ${f}",
        "#{a,javaType=int,resultMap=r");
  }

  static Stream<byte[]> mappers() {
    return seeds(
        """
        <?xml version='1.0' encoding='UTF-8'?><!DOCTYPE mapper [<!ENTITY c 'id'>]><mapper namespace='m'><cache size='1' eviction='FIFO'/><cache-ref namespace='n'/>
        <parameterMap id='p' type='map'><parameter property='a' mode='IN'/></parameterMap><sql id='f'>&c; ${x}</sql>
        <resultMap id='r' type='map' extends='q'><id property='a' column='b'/><collection property='c' ofType='map' columnPrefix='d'><result property='e' column='f'/></collection>
        <association property='g' column='{a=b}' select='s'/><discriminator column='h' javaType='int'><case value='1' resultType='map'/></discriminator></resultMap>
        <resultMap id='q' type='date'><constructor><arg column='a' javaType='_long'/></constructor></resultMap>
        <select id='s' resultMap='r' timeout='1'><include refid='f'><property name='x' value='y'/></include><![CDATA[<]]><!-- c --><where><if test='a'>#{a}</if></where></select>
        <update id='u' parameterType='date'><selectKey keyProperty='time'>1</selectKey><set><bind name='b' value='1'/></set><trim prefixOverrides='a|b'><foreach collection='c' item='i'>#{i}</foreach></trim>
        <choose><when test='a'/><otherwise/></choose></update></mapper>""");
  }

  @MethodSource("expressions")
  @FuzzTest(maxDuration = "30s")
  void anExpressionIsReadOrRefused(byte[] text) {
    acceptsOrRefuses(() -> Parser.parse(new String(text, StandardCharsets.UTF_8)));
  }

  @MethodSource("parameters")
  @FuzzTest(maxDuration = "30s")
  void aParameterIsReadOrRefused(byte[] text) {
    acceptsOrRefuses(
        () ->
            Tokens.split(new String(text, StandardCharsets.UTF_8), "#{").stream()
                .filter(Tokens.Piece::token)
                .forEach(token -> ParameterToken.read(token.text(), Location.of("script"))));
  }

  @MethodSource("mappers")
  @FuzzTest(maxDuration = "30s")
  void aMapperFileIsReadOrRefused(byte[] file) {
    acceptsOrRefuses(() -> Mappers.load(file));
  }

  private static void acceptsOrRefuses(Runnable parse) {
    try {
      parse.run();
    } catch (BuilderException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
