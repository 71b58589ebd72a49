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

  <artifactId>it-tomcat</artifactId>
  <name>Spoonbill on Tomcat</name>
  <description>Runs an application with local transactions on Tomcat with Weld, which have no JTA.</description>

  <properties>
    <!-- The contract needs JTA, so it does not run here. -->
    <contract.container>NONE</contract.container>
    <tomcat.version>10.1.59</tomcat.version>
  </properties>

  <dependencies>
    <!-- To compile the host against. The server runs on the distribution's own jars. -->
    <dependency>
      <groupId>org.apache.tomcat</groupId>
      <artifactId>tomcat-catalina</artifactId>
      <version>${tomcat.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>copy-weld</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.jboss.weld.servlet</groupId>
                  <artifactId>weld-servlet-shaded</artifactId>
                  <version>${weld.version}</version>
                  <destFileName>weld.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>unpack-tomcat</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.tomcat</groupId>
                  <artifactId>tomcat</artifactId>
                  <version>${tomcat.version}</version>
                  <type>zip</type>
                  <includes>*/lib/*.jar,*/bin/tomcat-juli.jar</includes>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/tomcat-jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <dependenciesToScan combine.self="override"/>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
