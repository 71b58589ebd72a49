<?xml version="1.0" encoding="UTF-8"?>
<Context>
  <Resource name="jdbc/notes" auth="Container" type="javax.sql.DataSource"
            driverClassName="org.postgresql.Driver" url="DATABASE_URL" username="postgres"
            maxTotal="2" maxWaitMillis="5000"/>
</Context>
