<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="jbossHome">${wildfly.home}</property>
      <property name="serverConfig">shop.xml</property>
      <property name="managementAddress">127.0.0.1</property>
      <property name="managementPort">${wildfly.management.port}</property>
      <property name="startupTimeoutInSeconds">180</property>
      <property name="javaVmArguments">
        -XX:TieredStopAtLevel=1
        -XX:ReservedCodeCacheSize=256m
        -XX:+UseSerialGC
        -XX:SoftRefLRUPolicyMSPerMB=0
        -Djava.net.preferIPv4Stack=true
        -Dcontract.container=WILDFLY
        -Dotel.traces.exporter=none
        -Dotel.metrics.exporter=none
        -Dotel.logs.exporter=none
        -Djboss.bind.address=127.0.0.1
        -Djboss.http.port=${wildfly.http.port}
        -Djboss.management.http.port=${wildfly.management.port}
      </property>
    </configuration>
  </container>
</arquillian>
