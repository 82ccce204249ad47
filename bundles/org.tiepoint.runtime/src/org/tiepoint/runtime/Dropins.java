package org.tiepoint.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;

/** Installs jars into the running framework. A broken one costs a warning, and nothing else. */
final class Dropins {
  private static final String LOCATION = "dropin:";

  private final BundleContext context;
  private final Diagnostics diagnostics;

  private record Dropin(Path file, DropinJar jar, Bundle bundle) {}

  Dropins(BundleContext context, Diagnostics diagnostics) {
    this.context = context;
    this.diagnostics = diagnostics;
  }

  /** Returns the symbolic names of the jars that work, in the order given. */
  List<String> replaceWith(List<Path> jars) {
    // A framework that keeps its state, as the workbench's does, still has those of its last run.
    remove(
        Arrays.stream(context.getBundles())
            .filter(bundle -> bundle.getLocation().startsWith(LOCATION))
            .toList());
    // All are installed before any starts, since one may need another.
    List<Dropin> installed = new ArrayList<>();
    jars.forEach(file -> install(file).ifPresent(installed::add));
    Map<Boolean, List<Dropin>> works =
        installed.stream().collect(Collectors.partitioningBy(this::start));
    remove(works.get(false).stream().map(Dropin::bundle).toList());
    return works.get(true).stream().map(dropin -> dropin.jar().name()).toList();
  }

  static String rootCause(Throwable failure) {
    return failure.getCause() == null ? failure.toString() : rootCause(failure.getCause());
  }

  private Optional<Dropin> install(Path file) {
    try {
      DropinJar jar = DropinJar.read(file);
      if (Arrays.stream(context.getBundles())
          .anyMatch(bundle -> jar.name().equals(bundle.getSymbolicName()))) {
        throw new BundleException(
            "the bundle " + jar.name() + " is installed already; remove or rename one of the two");
      }
      Bundle bundle =
          context.installBundle(LOCATION + file.toAbsolutePath(), Files.newInputStream(file));
      return Optional.of(new Dropin(file, jar, bundle));
    } catch (IOException | BundleException | IllegalArgumentException | SecurityException e) {
      leaveOut(file, e.getMessage());
      return Optional.empty();
    }
  }

  private boolean start(Dropin dropin) {
    Bundle bundle = dropin.bundle();
    if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null) {
      return true;
    }
    try {
      // Starting resolves the bundle, which is what puts its plugin.xml into the registry.
      bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
    } catch (BundleException e) {
      leaveOut(
          dropin.file(),
          e.getType() == BundleException.RESOLVE_ERROR
              ? unresolved(dropin, e)
              : "it cannot start: " + rootCause(e));
      return false;
    }
    for (String name : dropin.jar().classes()) {
      try {
        bundle.loadClass(name);
      } catch (ClassNotFoundException | LinkageError e) {
        leaveOut(dropin.file(), "its class " + name + " cannot be loaded: " + rootCause(e));
        return false;
      }
    }
    return true;
  }

  private static String unresolved(Dropin dropin, BundleException failure) {
    String need = failure.getMessage().replaceFirst("(?s).*?Unresolved requirement: ", "");
    return need.matches("(?s)[\\w-]+: org\\.tiepoint\\..*version=.*")
        ? "the bundle %s needs another version of Tiepoint than this one: %s"
            .formatted(dropin.jar().name(), need)
        : "it needs something that is not installed: "
            + need
            + " (for the bundle "
            + dropin.jar().name()
            + ")";
  }

  private void remove(List<Bundle> bundles) {
    if (bundles.isEmpty()) {
      return;
    }
    for (Bundle bundle : bundles) {
      try {
        bundle.uninstall();
      } catch (BundleException e) {
        diagnostics.warning(Source.NONE, "cannot remove " + bundle + ": " + e.getMessage());
      }
    }
    CompletableFuture<Object> refreshed = new CompletableFuture<>();
    context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(bundles, refreshed::complete);
    refreshed.join();
  }

  private void leaveOut(Path file, String reason) {
    diagnostics.warning(
        new Source(file.toString(), 0),
        "this drop-in is left out: " + String.valueOf(reason).strip().replaceAll("\\s+", " "));
  }
}
