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

  <artifactId>it-payara</artifactId>
  <name>Spoonbill on Payara</name>
  <description>Runs the container contract and the sample on Payara, through Arquillian.</description>

  <properties>
    <contract.container>PAYARA</contract.container>
    <payara.java>${java.home}</payara.java>
  </properties>

  <dependencies>
    <dependency>
      <groupId>fish.payara.extras</groupId>
      <artifactId>payara-micro</artifactId>
      <version>${payara.version}</version>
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
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>configure-payara</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <concat destfile="${project.build.directory}/resources.txt">
                  <file name="${sample.dir}/src/payara/shop.txt"/>
                  <file name="${project.basedir}/src/test/payara/contract.txt"/>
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
          <jvm>${payara.java}/bin/java</jvm>
          <systemPropertyVariables>
            <payara.options>--addlibs target/postgresql.jar${path.separator}target/test-libraries --prebootcommandfile ../../sample-war/src/payara/loopback.txt --postbootcommandfile target/resources.txt</payara.options>
            <server.has.test.libraries>true</server.has.test.libraries>
            <!-- Payara asks for a full garbage collection at each undeployment. -->
            <server.jvm.options>${server.jvm.options} -XX:+DisableExplicitGC</server.jvm.options>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Payara 7 needs Java 25: pass its folder as -Dpayara.java. -->
      <id>payara7</id>
      <properties>
        <payara.version>7.2026.11</payara.version>
      </properties>
    </profile>
  </profiles>
</project>
