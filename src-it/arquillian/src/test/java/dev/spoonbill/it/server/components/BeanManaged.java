package dev.spoonbill.it.server.components;

import dev.spoonbill.it.contract.app.Step;
import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.transaction.UserTransaction;

@Stateless
@TransactionManagement(TransactionManagementType.BEAN)
public class BeanManaged {
  @Resource UserTransaction user;

  public void withoutTransaction(Step step) throws Exception {
    step.run();
  }

  public void inTransaction(Step step) throws Exception {
    step.runIn(user);
  }
}
