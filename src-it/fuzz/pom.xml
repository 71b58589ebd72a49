<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spoonbill</groupId>
    <artifactId>src-it</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>fuzz</artifactId>
  <name>Spoonbill hostile input</name>
  <description>Gives the parsers oversized and generated input, in a small heap.</description>

  <dependencies>
    <dependency>
      <groupId>dev.spoonbill</groupId>
      <artifactId>mapper-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <argLine>${argLine} -Xmx128m</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Jazzer fuzzes one test in a JVM, so each has an execution. -->
      <id>fuzz</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <jazzer.instrument>dev.spoonbill.**</jazzer.instrument>
                <jazzer.internal.basedir>${project.build.directory}</jazzer.internal.basedir>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <id>expression</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>ParsersTest#anExpressionIsReadOrRefused</test>
                  <environmentVariables>
                    <JAZZER_FUZZ>1</JAZZER_FUZZ>
                  </environmentVariables>
                </configuration>
              </execution>
              <execution>
                <id>parameter</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>ParsersTest#aParameterIsReadOrRefused</test>
                  <environmentVariables>
                    <JAZZER_FUZZ>1</JAZZER_FUZZ>
                  </environmentVariables>
                </configuration>
              </execution>
              <execution>
                <id>mapper</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>ParsersTest#aMapperFileIsReadOrRefused</test>
                  <environmentVariables>
                    <JAZZER_FUZZ>1</JAZZER_FUZZ>
                  </environmentVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
