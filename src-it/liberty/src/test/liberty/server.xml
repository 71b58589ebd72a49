<?xml version="1.0" encoding="UTF-8"?>
<server>
  <featureManager>
    <feature>webProfile-10.0</feature>
    <feature>concurrent-3.0</feature>
    <feature>mpConfig-3.1</feature>
    <feature>mpTelemetry-2.0</feature>
  </featureManager>

  <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="${server.http.port}" httpsPort="-1"/>

  <!-- LibertyHost says when a file has changed. WARs stay packed. -->
  <config updateTrigger="mbean"/>
  <applicationMonitor updateTrigger="mbean"/>
  <applicationManager autoExpand="false" startTimeout="3m"/>

  <!-- Applications see the jars of lib/global too. One of them has a pool of its own on H2. -->
  <jdbcDriver id="h2" libraryRef="global"/>
  <jdbcDriver id="postgresql">
    <library>
      <file name="${server.config.dir}/lib/postgresql.jar"/>
    </library>
  </jdbcDriver>

  <!-- What the sample and the contract expect in JNDI. -->
  <jndiEntry jndiName="greeting" value="hello"/>
  <dataSource jndiName="jdbc/shop" jdbcDriverRef="h2" type="javax.sql.ConnectionPoolDataSource">
    <properties URL="jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1" user="shop" password="shop"/>
  </dataSource>
  <dataSource id="DefaultDataSource" jndiName="jdbc/default" jdbcDriverRef="h2" type="javax.sql.ConnectionPoolDataSource">
    <properties URL="jdbc:h2:mem:test;DB_CLOSE_DELAY=-1" user="test" password="test"/>
  </dataSource>
  <dataSource jndiName="jdbc/enlisted" jdbcDriverRef="h2" type="javax.sql.ConnectionPoolDataSource">
    <properties URL="jdbc:h2:mem:notes;DB_CLOSE_DELAY=-1" user="notes" password="notes"/>
  </dataSource>
  <dataSource jndiName="jdbc/xa" jdbcDriverRef="h2" type="javax.sql.XADataSource">
    <properties URL="jdbc:h2:mem:notes;DB_CLOSE_DELAY=-1" user="notes" password="notes"/>
  </dataSource>
  <dataSource jndiName="jdbc/plain" jdbcDriverRef="h2" type="javax.sql.ConnectionPoolDataSource" transactional="false">
    <properties URL="jdbc:h2:mem:notes;DB_CLOSE_DELAY=-1" user="notes" password="notes"/>
  </dataSource>
  <dataSource jndiName="jdbc/observer" jdbcDriverRef="h2" type="javax.sql.ConnectionPoolDataSource" transactional="false">
    <properties URL="jdbc:h2:mem:notes;DB_CLOSE_DELAY=-1" user="notes" password="notes"/>
  </dataSource>
  <!-- With the check interval, PostgreSQL ends a statement whose connection Liberty has aborted. -->
  <dataSource jndiName="jdbc/pg" jdbcDriverRef="postgresql" type="javax.sql.ConnectionPoolDataSource"
              validationTimeout="10s">
    <connectionManager maxPoolSize="5"/>
    <properties.postgresql serverName="127.0.0.1" portNumber="${postgres.port}" databaseName="postgres" user="postgres"
                           options="-c client_connection_check_interval=200"/>
  </dataSource>
  <dataSource jndiName="jdbc/pgXa" jdbcDriverRef="postgresql" type="javax.sql.XADataSource"
              validationTimeout="10s">
    <connectionManager maxPoolSize="5"/>
    <properties.postgresql serverName="127.0.0.1" portNumber="${postgres.port}" databaseName="postgres" user="postgres"
                           options="-c client_connection_check_interval=200"/>
  </dataSource>
  <dataSource jndiName="jdbc/pgPlain" jdbcDriverRef="postgresql" type="javax.sql.ConnectionPoolDataSource" transactional="false"
              validationTimeout="10s">
    <connectionManager maxPoolSize="5"/>
    <properties.postgresql serverName="127.0.0.1" portNumber="${postgres.port}" databaseName="postgres" user="postgres"
                           options="-c client_connection_check_interval=200"/>
  </dataSource>
  <dataSource jndiName="jdbc/pgObserver" jdbcDriverRef="postgresql" type="javax.sql.ConnectionPoolDataSource" transactional="false"
              validationTimeout="10s">
    <connectionManager maxPoolSize="5"/>
    <properties.postgresql serverName="127.0.0.1" portNumber="${postgres.port}" databaseName="postgres" user="postgres"
                           options="-c client_connection_check_interval=200"/>
  </dataSource>
</server>
