package org.tiepoint.runtime;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.FrameworkUtil;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.core.DropinFolders;
import org.tiepoint.core.ExtensionElement;
import org.tiepoint.core.Extensions;

/** The extensions of a running Equinox product: the command line's or the workbench's. */
public final class Installation {
  private Installation() {}

  /**
   * Makes these jars the framework's drop-ins, and reads Eclipse's extension registry. A jar that
   * cannot be used is left out with a warning. The product's own extensions keep their ids.
   *
   * @param jars as {@link DropinFolders#jars} finds them
   */
  public static Extensions extensions(List<Path> jars, Diagnostics diagnostics) {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    List<String> dropins =
        new Dropins(FrameworkUtil.getBundle(Installation.class).getBundleContext(), diagnostics)
            .replaceWith(jars);
    Comparator<ExtensionElement> order =
        Comparator.comparing((ExtensionElement element) -> dropins.indexOf(element.bundle()))
            .thenComparing(ExtensionElement::bundle);
    return new Extensions(
        point -> {
          IConfigurationElement[] elements = registry.getConfigurationElementsFor(point.id());
          return RegistryElement.of(elements).stream().sorted(order).toList();
        },
        diagnostics);
  }
}
