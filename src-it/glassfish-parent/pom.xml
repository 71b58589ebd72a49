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

  <artifactId>it-glassfish-parent</artifactId>
  <packaging>pom</packaging>
  <name>Spoonbill on GlassFish or Payara Server</name>
  <description>Adds Payara Micro's tests and data sources, for the servers that have the same transaction manager and pools.</description>

  <properties>
    <payara.tests>${project.basedir}/../payara/src/test</payara.tests>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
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
                    <fileset dir="${project.basedir}/src/test" includes="asadmin.txt"/>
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
          <configuration>
            <systemPropertyVariables>
              <server.has.test.libraries>true</server.has.test.libraries>
              <!-- The server asks for a full garbage collection at each undeployment. -->
              <server.jvm.options>${server.jvm.options} -XX:+DisableExplicitGC</server.jvm.options>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
