<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <environments default="main">
    <environment id="main">
      <transactionManager type="JDBC"/>
      <dataSource type="JNDI">
        <property name="initial_context" value="java:comp/env"/>
        <property name="data_source" value="jdbc/notes"/>
      </dataSource>
    </environment>
  </environments>
</configuration>
