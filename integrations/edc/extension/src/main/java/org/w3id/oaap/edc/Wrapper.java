package org.w3id.oaap.edc;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.eclipse.edc.spi.EdcException;

/** Replaces one method of one of EDC's services, and passes every other call on. */
final class Wrapper {
  /** What runs in place of the method. */
  interface Replacement {
    Object call(Object[] arguments);
  }

  private Wrapper() {}

  static <T> T replacing(Class<T> type, T service, String name, Replacement replacement) {
    if (Arrays.stream(type.getMethods()).map(Method::getName).filter(name::equals).count() != 1) {
      throw new EdcException("This version of EDC has no single " + type.getName() + "." + name);
    }
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getName().equals(name)) {
            return replacement.call(arguments);
          }
          try {
            return method.invoke(service, arguments);
          } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
          }
        }));
  }
}
