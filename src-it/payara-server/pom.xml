<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spoonbill</groupId>
    <artifactId>it-glassfish-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../glassfish-parent</relativePath>
  </parent>

  <artifactId>it-payara-server</artifactId>
  <name>Spoonbill on Payara Server</name>
  <description>Runs the container contract, the sample and an EAR on the full Payara Server, through Arquillian.</description>

  <properties>
    <contract.container>PAYARA</contract.container>
    <payara-server.version>6.2025.9</payara-server.version>
    <payara.home>${project.build.directory}/payara6</payara.home>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-payara</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>fish.payara.distributions</groupId>
                  <artifactId>payara</artifactId>
                  <version>${payara-server.version}</version>
                  <type>zip</type>
                  <excludes>**/phonehome-bootstrap.jar</excludes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>reserve-admin-port</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>reserve-network-port</goal>
            </goals>
            <configuration>
              <portNames>
                <portName>payara.admin.port</portName>
              </portNames>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <!-- The server saves its resources and applications, so each run takes a new copy. -->
            <id>copy-domain</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${payara.home}/glassfish/domains/suite"/>
                <copy todir="${payara.home}/glassfish/domains/suite">
                  <fileset dir="${payara.home}/glassfish/domains/domain1"/>
                </copy>
                <copy todir="${payara.home}/glassfish/domains/suite/lib" flatten="true">
                  <fileset dir="${project.build.directory}" includes="postgresql.jar,test-libraries/*"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <payara.home>${payara.home}</payara.home>
            <payara.admin.port>${payara.admin.port}</payara.admin.port>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
