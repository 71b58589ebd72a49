<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spoonbill</groupId>
    <artifactId>it-server-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../server-parent</relativePath>
  </parent>

  <artifactId>it-glassfish</artifactId>
  <name>Spoonbill on GlassFish</name>
  <description>Runs the container contract and the sample on embedded GlassFish, through Arquillian.</description>

  <properties>
    <contract.container>GLASSFISH</contract.container>
    <payara.tests>${project.basedir}/../payara/src/test</payara.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.glassfish.main.extras</groupId>
      <artifactId>glassfish-embedded-all</artifactId>
      <version>7.0.25</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>add-payara-tests</id>
            <goals>
              <goal>add-test-source</goal>
              <goal>add-test-resource</goal>
            </goals>
            <configuration>
              <sources>
                <source>${payara.tests}/java</source>
              </sources>
              <resources>
                <resource>
                  <directory>${payara.tests}/resources</directory>
                  <includes>
                    <include>*.xml</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <testExcludes>
            <testExclude>**/payara/container/**</testExclude>
          </testExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>collect-commands</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <concat destfile="${project.build.directory}/resources.txt">
                  <file name="${sample.dir}/src/payara/shop.txt"/>
                  <file name="${payara.tests}/payara/contract.txt"/>
                  <file name="${project.basedir}/src/test/glassfish/default.txt"/>
                  <filterchain>
                    <replacestring from="POSTGRES_PORT" to="${postgres.port}"/>
                  </filterchain>
                </concat>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
