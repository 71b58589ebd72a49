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

  <artifactId>it-payara</artifactId>
  <name>Spoonbill on Payara</name>
  <description>Runs the container contract and the sample on Payara, through Arquillian.</description>

  <properties>
    <sample.dir>${project.basedir}/../../sample-war</sample.dir>
    <payara.java>${java.home}</payara.java>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.spoonbill</groupId>
      <artifactId>mapper-cdi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.spoonbill</groupId>
      <artifactId>it-contract</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.spoonbill</groupId>
      <artifactId>it-arquillian</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- Only so that the WAR is built first. -->
    <dependency>
      <groupId>dev.spoonbill</groupId>
      <artifactId>sample-war</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.parsson</groupId>
      <artifactId>parsson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jboss.arquillian.junit5</groupId>
      <artifactId>arquillian-junit5-container</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>fish.payara.extras</groupId>
      <artifactId>payara-micro</artifactId>
      <version>${payara.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jboss.arquillian.protocol</groupId>
      <artifactId>arquillian-protocol-servlet-jakarta</artifactId>
      <version>10.0.0.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jboss.arquillian.testenricher</groupId>
      <artifactId>arquillian-testenricher-cdi-jakarta</artifactId>
      <version>10.0.0.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jboss.arquillian.testenricher</groupId>
      <artifactId>arquillian-testenricher-initialcontext</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.opentelemetry</groupId>
      <artifactId>opentelemetry-sdk</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.opentelemetry</groupId>
      <artifactId>opentelemetry-sdk-extension-autoconfigure-spi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.spoonbill</groupId>
      <artifactId>database-servers</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>copy-driver</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.postgresql</groupId>
                  <artifactId>postgresql</artifactId>
                  <version>${postgresql.version}</version>
                  <destFileName>postgresql.jar</destFileName>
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
            <phase>pre-integration-test</phase>
            <goals>
              <goal>reserve-network-port</goal>
            </goals>
            <configuration>
              <portNames>
                <portName>server.http.port</portName>
                <portName>postgres.port</portName>
              </portNames>
            </configuration>
          </execution>
        </executions>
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
          <dependenciesToScan>
            <dependency>dev.spoonbill:it-arquillian</dependency>
          </dependenciesToScan>
          <!-- The default leaves out nested classes, which run the contract on the other stores. -->
          <excludes>
            <exclude>none</exclude>
          </excludes>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <jvm>${payara.java}/bin/java</jvm>
          <systemPropertyVariables>
            <bank.transfers>${bank.transfers}</bank.transfers>
            <contract.container>PAYARA</contract.container>
            <server.http.port>${server.http.port}</server.http.port>
            <server.jvm.options>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:SoftRefLRUPolicyMSPerMB=0 -Dh2.bindAddress=127.0.0.1 -Djava.net.preferIPv4Stack=true -Dcontract.container=PAYARA</server.jvm.options>
            <payara.options>--addlibs target/postgresql.jar --prebootcommandfile ../../sample-war/src/payara/loopback.txt --postbootcommandfile target/resources.txt</payara.options>
            <server.log>${project.build.directory}/server.log</server.log>
            <postgres.port>${postgres.port}</postgres.port>
            <sample.war>${sample.dir}/target/shop.war</sample.war>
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
