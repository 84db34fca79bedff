package org.w3id.oaap.edc.connector;

import org.eclipse.edc.runtime.metamodel.annotation.Inject;
import org.eclipse.edc.spi.system.ServiceExtension;
import org.eclipse.edc.spi.system.ServiceExtensionContext;
import org.eclipse.edc.web.jetty.JettyService;

/** Keeps a connector that believes any identity off the network. EDC has no setting for that. */
public class LoopbackExtension implements ServiceExtension {
  @Inject private JettyService jetty;

  @Override
  public void initialize(ServiceExtensionContext context) {
    jetty.addConnectorConfigurationCallback(connector -> connector.setHost("127.0.0.1"));
  }
}
