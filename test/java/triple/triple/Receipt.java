package triple;

import java.io.Serializable;
import java.math.BigDecimal;

public class Receipt implements Serializable {
  public long id;
  public BigDecimal total;
  public String note;
}
