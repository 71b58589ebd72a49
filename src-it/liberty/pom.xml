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

  <artifactId>it-liberty</artifactId>
  <name>Spoonbill on Open Liberty</name>
  <description>Runs the container contract and the sample on Open Liberty, through Arquillian.</description>

  <properties>
    <contract.container>LIBERTY</contract.container>
    <liberty.version>26.0.0.3</liberty.version>
    <liberty.dir>${project.build.directory}/liberty-${liberty.version}</liberty.dir>
    <liberty.server>${liberty.dir}/wlp/usr/servers/defaultServer</liberty.server>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.ibm.websphere.appserver.spi</groupId>
      <artifactId>com.ibm.websphere.appserver.spi.kernel.embeddable</artifactId>
      <version>1.1.105</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>copy-h2</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.h2database</groupId>
                  <artifactId>h2</artifactId>
                  <destFileName>h2.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>unpack-liberty</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>io.openliberty</groupId>
                  <artifactId>openliberty-runtime</artifactId>
                  <version>${liberty.version}</version>
                  <type>zip</type>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${liberty.dir}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>configure-liberty</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${liberty.server}"/>
                <copy todir="${liberty.server}">
                  <fileset dir="${project.basedir}/src/test/liberty"/>
                </copy>
                <copy file="${project.build.directory}/h2.jar" todir="${liberty.server}/lib/global"/>
                <copy file="${project.build.directory}/postgresql.jar" todir="${liberty.server}/lib"/>
              </target>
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
          <systemPropertyVariables>
            <liberty.home>${liberty.dir}/wlp</liberty.home>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
