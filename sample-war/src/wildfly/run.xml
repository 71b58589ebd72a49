<?xml version="1.0" encoding="UTF-8"?>
<!-- What `mvn -Prun` does once the WAR is built: set WildFly up afresh and run it until Ctrl-C. -->
<project name="run" default="run">
  <property name="base" location="${wildfly.home}/standalone"/>
  <property name="scripts" location="http-only.cli"/>
  <property name="deployed" location="${base}/deployments/ROOT.war"/>

  <macrodef name="wildfly">
    <attribute name="module"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${wildfly.home}/jboss-modules.jar" jvm="${java.home}/bin/java" fork="true"
            failonerror="true" inputstring="" taskname="wildfly">
        <env key="JBOSS_HOME" value="${wildfly.home}"/>
        <sysproperty key="jboss.home.dir" value="${wildfly.home}"/>
        <sysproperty key="java.net.preferIPv4Stack" value="true"/>
        <arg value="-mp"/>
        <arg value="${wildfly.home}/modules"/>
        <arg value="@{module}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <!-- Writes shop.xml: WildFly's standard configuration, changed by the CLI scripts. -->
  <target name="configure">
    <delete includeemptydirs="true">
      <fileset dir="${base}" includes="deployments/*,data/**,log/**,tmp/**"/>
    </delete>
    <copy file="${base}/configuration/standalone.xml" tofile="${base}/configuration/shop.xml" overwrite="true"/>
    <concat destfile="${base}/configuration/shop.cli" fixlastline="true">
      <header>embed-server --server-config=shop.xml${line.separator}</header>
      <path path="${basedir}/shop.cli${path.separator}${scripts}"/>
    </concat>
    <wildfly module="org.jboss.as.cli">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg value="--file=${base}/configuration/shop.cli"/>
    </wildfly>
  </target>

  <target name="run">
    <fail message="Port ${http.port} is in use. Choose another: mvn -Prun -Dhttp.port=8081">
      <condition>
        <socket server="127.0.0.1" port="${http.port}"/>
      </condition>
    </fail>

    <antcall target="configure"/>
    <copy file="${war}" tofile="${deployed}"/>

    <parallel failonany="true">
      <wildfly module="org.jboss.as.standalone">
        <arg value="--server-config=shop.xml"/>
        <arg value="-b=127.0.0.1"/>
        <arg value="-Djboss.http.port=${http.port}"/>
      </wildfly>
      <sequential>
        <waitfor maxwait="5" maxwaitunit="minute">
          <or>
            <available file="${deployed}.deployed"/>
            <available file="${deployed}.failed"/>
          </or>
        </waitfor>
        <fail message="The shop did not deploy. The cause is in the log above.">
          <condition>
            <not>
              <available file="${deployed}.deployed"/>
            </not>
          </condition>
        </fail>
        <echo level="info" taskname="shop">The shop is at http://127.0.0.1:${http.port}/ (Ctrl-C stops it)</echo>
      </sequential>
    </parallel>
  </target>
</project>
